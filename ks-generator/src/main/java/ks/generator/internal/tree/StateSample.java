package ks.generator.internal.tree;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import ks.api.spi.PartialDiagram;

/**
 * Up to 64 states of a diagram, side by side: a set of them is one word, and each vertex has the
 * set of those that give it a 1. They can be carried on through further edges.
 */
final class StateSample {
  private final long[] states = new long[Long.SIZE];
  private final long[] onesAt = new long[PartialDiagram.MAX_VERTICES];
  private long all;

  /** The vertices that the diagram does not have. */
  private long outside;

  /** Takes states evenly from a list, of a diagram with these vertices. */
  void take(Masks list, long vertices) {
    outside = ~vertices;
    Arrays.fill(onesAt, 0);
    int count = Math.min(Long.SIZE, list.size());
    for (int i = 0; i < count; i++) {
      states[i] = list.get(count < Long.SIZE ? i : (int) ((long) i * list.size() / Long.SIZE));
      for (long rest = states[i]; rest != 0; rest &= rest - 1) {
        onesAt[numberOfTrailingZeros(rest)] |= 1L << i;
      }
    }
    all = Masks.lowest(count);
  }

  long all() {
    return all;
  }

  /** Gives some vertices outside the diagram a 0 in every state. */
  void clear(long vertices) {
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      onesAt[numberOfTrailingZeros(rest)] = 0;
    }
  }

  /**
   * Returns the states that an edge leaves. Those without a 1 on its old vertices put one on its
   * highest new vertex, if it has any. The other new vertices must have been {@linkplain #clear
   * cleared}.
   */
  long through(long old, long fresh) {
    long once = 0;
    long twice = 0;
    for (long rest = old; rest != 0; rest &= rest - 1) {
      long ones = onesAt[numberOfTrailingZeros(rest)];
      twice |= once & ones;
      once |= ones;
    }
    if (fresh == 0) {
      return once & ~twice;
    }
    onesAt[Long.SIZE - 1 - Long.numberOfLeadingZeros(fresh)] = ~once;
    return ~twice;
  }

  /** Picks a state from a set, with few 1s on some vertices, and returns those 1s. */
  long fewestOnes(long among, long vertices) {
    long one = 0;
    long two = 0;
    long three = 0;
    long four = 0;
    for (long rest = vertices; rest != 0; rest &= rest - 1) {
      long ones = onesAt[numberOfTrailingZeros(rest)];
      four |= three & ones;
      three |= two & ones;
      two |= one & ones;
      one |= ones;
    }
    if ((among & ~one) != 0) {
      return 0;
    }
    long more = (among & ~two) != 0 ? two : (among & ~three) != 0 ? three : four;
    int index = numberOfTrailingZeros((among & ~more) != 0 ? among & ~more : among);
    long state = states[index];
    for (long rest = vertices & outside; rest != 0; rest &= rest - 1) {
      int vertex = numberOfTrailingZeros(rest);
      state |= (onesAt[vertex] >>> index & 1) << vertex;
    }
    return state & vertices;
  }
}

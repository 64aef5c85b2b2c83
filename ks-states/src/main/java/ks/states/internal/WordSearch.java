package ks.states.internal;

import java.util.Arrays;
import java.util.BitSet;
import ks.api.Diagram;
import ks.api.StateRule;

/**
 * Backtracking for diagrams of at most 64 vertices, where a set of vertices is one word. Each level
 * holds the edges that still need a 1, cut down to the vertices that can still be 1. An edge with
 * one such vertex forces it; otherwise the search branches on a smallest edge.
 *
 * <p>The nodes are exponentially many at worst. Each takes two passes over the open edges for each
 * round of forcing. Those passes avoid branches, which the processor could not predict.
 */
final class WordSearch implements Engine {
  static final int MAX_VERTICES = Long.SIZE;

  private static final int INDEX_BITS = 32;
  private static final int INTERRUPT_CHECK_MASK = 0xFFFF;

  private final StateRule rule;
  private final long[] masks;

  /** By vertex: the vertices it shares an edge with, itself included. */
  private final long[] around;

  /** The open edges of each level of the search, end to end. */
  private long[] levels;

  private long allowance;
  private long state;

  WordSearch(Diagram diagram, StateRule rule) {
    this.rule = rule;
    masks = diagram.edgeMasks();
    around = new long[diagram.vertexCount()];
    levels = new long[4 * masks.length];
  }

  @Override
  public SearchEnd solve(BitSet edges, long deadEnds) {
    Arrays.fill(around, 0);
    int count = 0;
    for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
      long mask = masks[e];
      for (long rest = mask; rest != 0; rest &= rest - 1) {
        around[Long.numberOfTrailingZeros(rest)] |= mask;
      }
      if (rule.needsOne(Long.bitCount(mask))) {
        levels[count++] = mask;
      }
    }
    allowance = deadEnds;
    state = 0;
    if (count == 0 || branch(0, count, levels[0])) {
      return SearchEnd.STATE;
    }
    return allowance < 0 ? SearchEnd.GAVE_UP : SearchEnd.NONE;
  }

  @Override
  public BitSet state() {
    return BitSet.valueOf(new long[] {state});
  }

  /** Tries each of the choices as the 1 of its edge; the open edges lie between from and to. */
  private boolean branch(int from, int to, long choices) {
    if (levels.length < 2 * to - from) {
      levels = Arrays.copyOf(levels, 2 * to);
    }
    for (long rest = choices; rest != 0 && allowance >= 0; rest &= rest - 1) {
      if (assume(from, to, Long.lowestOneBit(rest))) {
        return true;
      }
    }
    return false;
  }

  /** Sets a vertex to 1, and all that this forces; writes the edges left open after the others. */
  private boolean assume(int from, int to, long vertex) {
    long[] open = levels;
    long chosen = 0;
    long ones = vertex;
    int source = from;
    int end = to;
    while (true) {
      // One round: all the vertices in "ones" become 1, and their neighbours can no longer.
      long excluded = 0;
      for (long rest = ones; rest != 0; rest &= rest - 1) {
        // If an earlier one of them excludes this one, two forced ones share an edge.
        if ((excluded & Long.lowestOneBit(rest)) != 0) {
          return deadEnd();
        }
        excluded |= around[Long.numberOfTrailingZeros(rest)];
      }
      chosen |= ones;
      // Every edge is written at the top, but the top moves on only if the edge got no 1. After the
      // first round this packs the level in place, which is safe since top never passes i.
      int top = to;
      for (int i = source; i < end; i++) {
        long edge = open[i];
        open[top] = edge & ~excluded;
        top += isZero(edge & ones);
      }
      if (top == to) {
        state |= chosen;
        return true;
      }
      // The size stands above the index in one word, so the least word names a smallest edge.
      long smallest = Long.MAX_VALUE;
      ones = 0;
      for (int i = to; i < top; i++) {
        long edge = open[i];
        long size = Long.bitCount(edge);
        ones |= edge & allIfBelowTwo(size);
        smallest = Math.min(smallest, size << INDEX_BITS | i);
      }
      if (smallest >>> INDEX_BITS == 0) {
        return deadEnd(); // An edge needs a 1, and has no vertex left for it.
      }
      if (ones == 0) {
        boolean found = branch(to, top, open[(int) smallest]);
        state |= found ? chosen : 0;
        return found;
      }
      source = to;
      end = top;
    }
  }

  /**
   * Returns all bits for a size of 0 or 1, and else none: the shift spreads the sign of size − 2.
   * An edge masked with this is the vertex that it forces, or nothing.
   */
  private static long allIfBelowTwo(long size) {
    return (size - 2) >> 63;
  }

  /** Returns 1 for 0 and else 0. Only 0 has 64 trailing zeros, and only 64 has bit 6 set. */
  private static int isZero(long word) {
    return Long.numberOfTrailingZeros(word) >>> 6;
  }

  private boolean deadEnd() {
    if ((--allowance & INTERRUPT_CHECK_MASK) == 0) {
      Engine.checkInterrupt();
    }
    return false;
  }
}

package ks.generator.internal.rays;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * Numbers up to 128 pairs, so that a set of them is two words, and knows which of them clash. Word
 * 0 holds the numbers below 64.
 *
 * <p>A new pair uv brings x and y within 3 steps just when they are within 1 and 1, 0 and 2, or 2
 * and 0 steps of u and v. Since u and v are 4 steps apart, no ray is on both sides. So the pairs
 * that uv closes are those that touch both sides: an intersection of two sets for each case.
 */
final class PackedPairs {
  static final int CAPACITY = 2 * Long.SIZE;

  // Where a ray's sets lie in a frame: the pairs that touch a ray within so many steps of it.
  private static final int ONE_STEP = 0;
  private static final int TWO_STEPS = 2;
  private static final int STRIDE = 4;

  private final RayGraph graph;
  private final int[] pairOf = new int[CAPACITY];
  private final byte[] numberOf = new byte[Pairs.CODES];
  private final long[] touching = new long[2 * Pairs.RAYS];
  private final long[][] frames = new long[RayGraph.MAX_EDGES + 1][];
  private int rays;

  PackedPairs(RayGraph graph) {
    this.graph = graph;
  }

  /** Numbers the open pairs of the graph's current node, and returns how many there are. */
  int load(int depth, long[] open) {
    rays = graph.vertexCount();
    Arrays.fill(touching, 0, 2 * rays, 0);
    int count = 0;
    for (int u = 0; u < rays; u++) {
      for (long rest = open[u] & Pairs.above(u); rest != 0; rest &= rest - 1) {
        int v = numberOfTrailingZeros(rest);
        pairOf[count] = Pairs.of(u, v);
        numberOf[Pairs.of(u, v)] = (byte) count;
        touching[2 * u + (count >> 6)] |= 1L << count;
        touching[2 * v + (count >> 6)] |= 1L << count;
        count++;
      }
    }
    long[] frame = frame(depth);
    spread(touching, 2, 0, frame, ONE_STEP);
    spread(frame, STRIDE, ONE_STEP, frame, TWO_STEPS);
    return count;
  }

  /** Gives each ray the union of its own set and those of its neighbours. */
  private void spread(long[] from, int stride, int offset, long[] frame, int to) {
    for (int v = 0; v < rays; v++) {
      long low = 0;
      long high = 0;
      for (long rest = graph.neighbours(v) | 1L << v; rest != 0; rest &= rest - 1) {
        int at = stride * numberOfTrailingZeros(rest) + offset;
        low |= from[at];
        high |= from[at + 1];
      }
      frame[STRIDE * v + to] = low;
      frame[STRIDE * v + to + 1] = high;
    }
  }

  private long[] frame(int depth) {
    if (frames[depth] == null) {
      frames[depth] = new long[STRIDE * Pairs.RAYS];
    }
    return frames[depth];
  }

  /** Derives the child's distances from its parent's, after the graph was given a pair. */
  void descend(int parent, int pair) {
    long[] frame = frame(parent + 1);
    System.arraycopy(frames[parent], 0, frame, 0, STRIDE * rays);
    link(frames[parent], frame, Pairs.first(pair), Pairs.second(pair));
    link(frames[parent], frame, Pairs.second(pair), Pairs.first(pair));
  }

  private void link(long[] before, long[] frame, int u, int v) {
    long low = touching[2 * v];
    long high = touching[2 * v + 1];
    frame[STRIDE * u + ONE_STEP] |= low;
    frame[STRIDE * u + ONE_STEP + 1] |= high;
    frame[STRIDE * u + TWO_STEPS] |= before[STRIDE * v + ONE_STEP];
    frame[STRIDE * u + TWO_STEPS + 1] |= before[STRIDE * v + ONE_STEP + 1];
    for (long rest = graph.neighbours(u); rest != 0; rest &= rest - 1) {
      int at = STRIDE * numberOfTrailingZeros(rest) + TWO_STEPS;
      frame[at] |= low;
      frame[at + 1] |= high;
    }
  }

  /** Returns a word of the pairs that an open pair would close, itself among them. */
  long closedBy(int depth, int pair, int word) {
    return closed(frames[depth], touching, Pairs.first(pair), Pairs.second(pair), word);
  }

  private static long closed(long[] frame, long[] touching, int u, int v, int word) {
    return (frame[STRIDE * u + ONE_STEP + word] & frame[STRIDE * v + ONE_STEP + word])
        | (touching[2 * u + word] & frame[STRIDE * v + TWO_STEPS + word])
        | (touching[2 * v + word] & frame[STRIDE * u + TWO_STEPS + word]);
  }

  /**
   * Writes by its number, for each pair in a word, both words of the others that it would close.
   */
  void writeClashes(int depth, long word, int firstNumber, long[] low, long[] high) {
    long[] frame = frames[depth];
    long[] at = touching;
    long ownHigh = -(firstNumber >> 6);
    for (long rest = word; rest != 0; rest &= rest - 1) {
      int number = firstNumber + numberOfTrailingZeros(rest);
      int u = Pairs.first(pairOf[number]);
      int v = Pairs.second(pairOf[number]);
      low[number] = closed(frame, at, u, v, 0) ^ (rest & -rest & ~ownHigh);
      high[number] = closed(frame, at, u, v, 1) ^ (rest & -rest & ownHigh);
    }
  }

  /** Returns a word of the pairs that hold a ray. */
  long touching(int ray, int word) {
    return touching[2 * ray + word];
  }

  int pair(int number) {
    return pairOf[number];
  }

  /** Returns a word of the set that holds one pair, whose lower ray must come first. */
  long singleton(int pair, int word) {
    int number = numberOf[pair];
    return (long) ((number >> 6) ^ word ^ 1) << number;
  }
}

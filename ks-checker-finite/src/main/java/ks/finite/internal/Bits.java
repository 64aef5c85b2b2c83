package ks.finite.internal;

import java.util.Arrays;

/** Sets of small numbers as bare arrays of words, for inner loops. */
final class Bits {
  private Bits() {}

  static long[] empty(int size) {
    return new long[(size + Long.SIZE - 1) / Long.SIZE];
  }

  static long[] full(int size) {
    long[] set = empty(size);
    Arrays.fill(set, -1L);
    if (size % Long.SIZE != 0) {
      set[set.length - 1] = (1L << size) - 1;
    }
    return set;
  }

  static boolean has(long[] set, int member) {
    return (set[member >>> 6] & (1L << member)) != 0;
  }

  static void add(long[] set, int member) {
    set[member >>> 6] |= 1L << member;
  }

  static void remove(long[] set, int member) {
    set[member >>> 6] &= ~(1L << member);
  }

  /** The least member that is at least {@code from}, or -1. */
  static int next(long[] set, int from) {
    long mask = -1L << from;
    for (int w = from >>> 6; w < set.length; w++) {
      if ((set[w] & mask) != 0) {
        return w * Long.SIZE + Long.numberOfTrailingZeros(set[w] & mask);
      }
      mask = -1L;
    }
    return -1;
  }

  static int countCommon(long[] a, long[] b) {
    int count = 0;
    for (int w = 0; w < a.length; w++) {
      count += Long.bitCount(a[w] & b[w]);
    }
    return count;
  }

  static void intersect(long[] a, long[] b, long[] result) {
    for (int w = 0; w < a.length; w++) {
      result[w] = a[w] & b[w];
    }
  }
}

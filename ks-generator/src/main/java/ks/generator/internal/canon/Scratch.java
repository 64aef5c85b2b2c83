package ks.generator.internal.canon;

import java.util.Arrays;

/** Helpers for work arrays that are reused from call to call. */
final class Scratch {
  private Scratch() {}

  /** Returns the array, or a longer copy if it has fewer elements than asked for. */
  static int[] atLeast(int[] array, int length) {
    return array.length >= length
        ? array
        : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
  }

  /** As {@link #atLeast(int[], int)}. */
  static long[] atLeast(long[] array, int length) {
    return array.length >= length
        ? array
        : Arrays.copyOf(array, Math.max(length, array.length + array.length / 2));
  }
}

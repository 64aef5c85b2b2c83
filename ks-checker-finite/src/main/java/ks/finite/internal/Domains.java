package ks.finite.internal;

import java.util.Arrays;

/** The rays that each vertex can still take, as bit rows whose changes can be undone. */
final class Domains {
  private final int words;
  private final long[] bits;
  private int[] changedAt = new int[256];
  private long[] changedFrom = new long[256];
  private int changes;

  Domains(int vertices, int rays) {
    long[] all = Bits.full(rays);
    words = all.length;
    bits = new long[vertices * words];
    for (int vertex = 0; vertex < vertices; vertex++) {
      System.arraycopy(all, 0, bits, vertex * words, words);
    }
  }

  /** Counts a vertex's rays among some. */
  int count(int vertex, long[] among) {
    int count = 0;
    for (int w = 0; w < words; w++) {
      count += Long.bitCount(bits[vertex * words + w] & among[w]);
    }
    return count;
  }

  /** A vertex's least ray among some, or -1. */
  int first(int vertex, long[] among) {
    for (int w = 0; w < words; w++) {
      long word = bits[vertex * words + w] & among[w];
      if (word != 0) {
        return w * Long.SIZE + Long.numberOfTrailingZeros(word);
      }
    }
    return -1;
  }

  void keep(int vertex, long[] rays) {
    for (int w = 0; w < words; w++) {
      mask(vertex * words + w, rays[w]);
    }
  }

  void drop(int vertex, long[] rays) {
    for (int w = 0; w < words; w++) {
      mask(vertex * words + w, ~rays[w]);
    }
  }

  private void mask(int index, long kept) {
    if ((bits[index] & ~kept) != 0) {
      if (changes == changedAt.length) {
        changedAt = Arrays.copyOf(changedAt, 2 * changes);
        changedFrom = Arrays.copyOf(changedFrom, 2 * changes);
      }
      changedAt[changes] = index;
      changedFrom[changes++] = bits[index];
      bits[index] &= kept;
    }
  }

  /** A point to {@link #undo} to. */
  int mark() {
    return changes;
  }

  void undo(int mark) {
    while (changes > mark) {
      changes--;
      bits[changedAt[changes]] = changedFrom[changes];
    }
  }
}

package ks.states.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Objects;
import ks.api.Diagram;
import ks.api.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * Parity proofs among the edges of one diagram, by Gaussian elimination over GF(2), on one thread.
 * An edge is the equation "its vertices sum to 1"; a proof is a set of them that adds up to 0 = 1.
 *
 * <p>A row is a sum of edges. Its first half has a bit for each vertex that the sum covers oddly.
 * Its second half says which edges were added, each by the pivot of the row that it started.
 *
 * <p>With V vertices and E edges it takes O(E V²/64) operations on words, and V²/32 words.
 */
final class ParityElimination {
  private final int[][] edges;
  private final StateRule rule;
  private final int words;
  private final boolean allOdd;

  // By vertex.
  private final int[] degree;
  private final int[] xorOfEdges;
  private final int[] startedBy;
  private final long[] @Nullable [] rows;

  private final int[] pending;
  private final BitSet usable = new BitSet();

  ParityElimination(Diagram diagram, StateRule rule) {
    this.rule = rule;
    edges = diagram.edges();
    int vertices = diagram.vertexCount();
    words = (vertices + Long.SIZE - 1) / Long.SIZE;
    boolean odd = true;
    for (int[] edge : edges) {
      odd &= edge.length % 2 == 1 || !rule.needsOne(edge.length);
    }
    allOdd = odd;
    degree = new int[vertices];
    xorOfEdges = new int[vertices];
    startedBy = new int[vertices];
    rows = new long[vertices][];
    pending = new int[vertices];
  }

  /** Returns the edges of a proof among these, or null if there is none. */
  @Nullable BitSet prove(BitSet chosen) {
    if (allOdd) {
      return null; // An odd number of odd edges covers some vertex oddly.
    }
    findUsable(chosen);
    Arrays.fill(startedBy, -1);
    long[] row = new long[2 * words];
    for (int e = usable.nextSetBit(0); e >= 0; e = usable.nextSetBit(e + 1)) {
      Arrays.fill(row, 0);
      for (int v : edges[e]) {
        row[v / Long.SIZE] |= 1L << v;
      }
      int pivot = reduce(row);
      if (pivot >= 0) {
        row[words + pivot / Long.SIZE] |= 1L << pivot;
        long[] spare = rows[pivot];
        rows[pivot] = row;
        startedBy[pivot] = e;
        row = spare == null ? new long[2 * words] : spare;
      } else if (hasEvenWeight(row)) {
        BitSet proof = new BitSet();
        proof.set(e);
        for (int v = 0; v < startedBy.length; v++) {
          if ((row[words + v / Long.SIZE] >>> v & 1) != 0) {
            proof.set(startedBy[v]);
          }
        }
        return proof;
      }
    }
    return null;
  }

  /**
   * Returns the highest vertex that earlier rows cannot remove from this one; -1 if none is left.
   */
  private int reduce(long[] row) {
    for (int w = words - 1; w >= 0; w--) {
      while (row[w] != 0) {
        int pivot = (w + 1) * Long.SIZE - 1 - Long.numberOfLeadingZeros(row[w]);
        if (startedBy[pivot] < 0) {
          return pivot;
        }
        long[] other = Objects.requireNonNull(rows[pivot]);
        for (int i = 0; i <= w; i++) {
          row[i] ^= other[i];
        }
        for (int i = words; i < row.length; i++) {
          row[i] ^= other[i];
        }
      }
    }
    return -1;
  }

  private static boolean hasEvenWeight(long[] row) {
    long folded = 0;
    for (long word : row) {
      folded ^= word;
    }
    return Long.bitCount(folded) % 2 == 0;
  }

  /** An edge with a vertex that no other usable edge covers is in no proof. */
  private void findUsable(BitSet chosen) {
    usable.clear();
    Arrays.fill(degree, 0);
    Arrays.fill(xorOfEdges, 0);
    for (int e = chosen.nextSetBit(0); e >= 0; e = chosen.nextSetBit(e + 1)) {
      if (rule.needsOne(edges[e].length)) {
        usable.set(e);
        for (int v : edges[e]) {
          degree[v]++;
          xorOfEdges[v] ^= e;
        }
      }
    }
    int count = 0;
    for (int v = 0; v < degree.length; v++) {
      if (degree[v] == 1) {
        pending[count++] = v;
      }
    }
    while (count > 0) {
      int lone = pending[--count];
      if (degree[lone] == 1) {
        int edge = xorOfEdges[lone];
        usable.clear(edge);
        for (int v : edges[edge]) {
          xorOfEdges[v] ^= edge;
          if (--degree[v] == 1) {
            pending[count++] = v;
          }
        }
      }
    }
  }
}

package ks.generator.internal.filter;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import ks.api.spi.PartialDiagram;

/**
 * What is known about the coordinates of every ray once one edge is the basis: which may be
 * non-zero, and which must be. Each rule holds over ℝ and ℂ, and only adds to what is known.
 *
 * <p>For each edge, a pass takes O(V d²) operations on words, for V rays with at most d neighbours.
 * Passes repeat until nothing is learnt.
 */
final class ZeroTable {
  private final long[] neighbours = new long[PartialDiagram.MAX_VERTICES];
  private final long[] possible = new long[PartialDiagram.MAX_VERTICES];
  private final long[] certain = new long[PartialDiagram.MAX_VERTICES];
  private boolean changed;

  /** Tells whether no choice of basis edge leads to a contradiction. */
  boolean consistent(PartialDiagram diagram) {
    Arrays.fill(neighbours, 0, diagram.vertexCount(), 0);
    for (int e = 0; e < diagram.edgeCount(); e++) {
      long edge = diagram.edgeMask(e);
      for (long rest = edge; rest != 0; rest &= rest - 1) {
        neighbours[numberOfTrailingZeros(rest)] |= edge ^ Long.lowestOneBit(rest);
      }
    }
    long all = -1L >>> -diagram.vertexCount();
    for (int e = diagram.edgeCount() - 1; e >= 0; e--) {
      if (!consistent(diagram.edgeMask(e), all & ~diagram.edgeMask(e))) {
        return false;
      }
    }
    return true;
  }

  /** A coordinate is named by its basis vertex, and is zero in that vertex's neighbours. */
  private boolean consistent(long basis, long others) {
    for (long rest = others; rest != 0; rest &= rest - 1) {
      int v = numberOfTrailingZeros(rest);
      possible[v] = basis & ~neighbours[v];
      certain[v] = 0;
    }
    do {
      changed = false;
      for (long rest = others; rest != 0; rest &= rest - 1) {
        if (!revise(numberOfTrailingZeros(rest), others)) {
          return false;
        }
      }
    } while (changed);
    return true;
  }

  private boolean revise(int v, long others) {
    // With one non-zero coordinate the ray would be a basis ray; so with two, neither is zero.
    if (bitCount(possible[v]) < 2 || (certain[v] & ~possible[v]) != 0) {
      return false;
    }
    if (bitCount(possible[v]) == 2) {
      markNonZero(v, possible[v]);
    }
    for (long rest = neighbours[v] & others; rest != 0; rest &= rest - 1) {
      if (!reviseProduct(v, numberOfTrailingZeros(rest))) {
        return false;
      }
    }
    // Two rays of one coordinate plane span it: a common neighbour has zeros in that plane.
    for (long rest = neighbours[v] & others; rest != 0; rest &= rest - 1) {
      long plane = possible[numberOfTrailingZeros(rest)];
      for (long later = bitCount(plane) == 2 ? rest & (rest - 1) : 0;
          later != 0;
          later &= later - 1) {
        if (possible[numberOfTrailingZeros(later)] == plane) {
          markZero(v, plane);
        }
      }
    }
    return true;
  }

  /** The terms of ⟨u|v⟩ sum to zero, so it cannot be that exactly one is non-zero. */
  private boolean reviseProduct(int v, int u) {
    long terms = possible[u] & possible[v];
    long nonZeroTerms = certain[u] & certain[v] & terms;
    if (bitCount(terms) == 1) {
      markZero(v, terms & certain[u]);
      return nonZeroTerms == 0;
    }
    if (bitCount(terms) == 2 && nonZeroTerms != 0) {
      markNonZero(v, terms);
    }
    return true;
  }

  private void markZero(int v, long coordinates) {
    changed |= (possible[v] & coordinates) != 0;
    possible[v] &= ~coordinates;
  }

  private void markNonZero(int v, long coordinates) {
    changed |= (coordinates & ~certain[v]) != 0;
    certain[v] |= coordinates;
  }
}

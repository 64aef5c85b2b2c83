package ks.generator.internal.filter;

import ks.api.spi.PartialDiagram;

/**
 * Linear equations with whole coefficients, kept exactly in reduced echelon form.
 *
 * <p>Every method throws {@link ArithmeticException} rather than overflow.
 *
 * <p>With N unknowns, adding an equation takes O(N²) operations.
 */
final class EchelonSystem {
  private static final int MAX = PartialDiagram.MAX_VERTICES;

  /** Each row has a coefficient for every unknown, then the right-hand side. */
  private final long[][] rows = new long[MAX + 1][MAX + 1];

  private final int[] pivots = new int[MAX];
  private int unknowns;
  private int rank;

  void clear(int unknownCount) {
    unknowns = unknownCount;
    rank = 0;
  }

  /** Adds that the unknowns in a mask sum to a fraction; false if that contradicts the rest. */
  boolean add(long mask, long numerator, long denominator) {
    long[] row = rows[rank];
    for (int i = 0; i < unknowns; i++) {
      row[i] = (mask >>> i & 1) * denominator;
    }
    row[unknowns] = numerator;
    for (int r = 0; r < rank; r++) {
      eliminate(row, rows[r], pivots[r]);
    }
    int pivot = 0;
    while (pivot < unknowns && row[pivot] == 0) {
      pivot++;
    }
    if (pivot == unknowns) {
      return row[unknowns] == 0;
    }
    for (int i = unknowns; i >= pivot && row[pivot] < 0; i--) {
      row[i] = Math.negateExact(row[i]);
    }
    for (int r = 0; r < rank; r++) {
      eliminate(rows[r], row, pivot);
    }
    pivots[rank++] = pivot;
    return true;
  }

  int rank() {
    return rank;
  }

  /** Returns the unknown whose value a row fixes, or −1 if the row holds several. */
  int fixedBy(int row) {
    for (int i = pivots[row] + 1; i < unknowns; i++) {
      if (rows[row][i] != 0) {
        return -1;
      }
    }
    return pivots[row];
  }

  /** Returns the numerator of the value that a row fixes. */
  long numerator(int row) {
    return rows[row][unknowns];
  }

  /** Returns the positive denominator of the value that a row fixes. */
  long denominator(int row) {
    return rows[row][pivots[row]];
  }

  private void eliminate(long[] target, long[] source, int pivot) {
    long factor = target[pivot];
    if (factor == 0) {
      return;
    }
    long scale = source[pivot];
    for (int i = 0; i <= unknowns; i++) {
      target[i] =
          Math.subtractExact(
              Math.multiplyExact(target[i], scale), Math.multiplyExact(source[i], factor));
    }
    long divisor = scale == 1 ? 1 : 0;
    for (int i = 0; i <= unknowns && divisor != 1; i++) {
      divisor = gcd(divisor, Math.absExact(target[i]));
    }
    for (int i = 0; i <= unknowns && divisor > 1; i++) {
      target[i] /= divisor;
    }
  }

  private static long gcd(long a, long b) {
    return b == 0 ? a : gcd(b, a % b);
  }
}

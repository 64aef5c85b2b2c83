package ks.api.number;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;

/**
 * Guesses integers c with Σ c[i] x[i] = 0, by the lattice reduction of Lenstra, Lenstra and Lovász.
 * The digits of the numbers are fed in a few at a time, so that each reduction fits in doubles.
 */
final class IntegerRelation {
  private static final int BITS_PER_ROUND = 14;
  private static final int CONFIRMING_BITS = 96;
  private static final int MAX_SWAPS_PER_ROUND = 100_000;
  private static final double LOVASZ = 0.9;

  private final int size;

  /** Each row has the coefficients, then their sum with the numbers in fixed point. */
  private final BigInteger[][] rows;

  private IntegerRelation(List<Real> numbers, int bits) {
    size = numbers.size();
    rows = new BigInteger[size][size + 1];
    for (int i = 0; i < size; i++) {
      Arrays.fill(rows[i], BigInteger.ZERO);
      rows[i][i] = BigInteger.ONE;
      rows[i][size] = numbers.get(i).enclose(bits + 1024).withBits(bits).low();
    }
  }

  /**
   * Returns a likely relation with coefficients of up to about this many bits, or an empty list.
   */
  static List<BigInteger> guess(List<Real> numbers, int coefficientBits) {
    for (int bits = 128; ; bits *= 4) {
      int tried = Math.min(bits, coefficientBits);
      List<BigInteger> relation =
          new IntegerRelation(numbers, tried * numbers.size() + 2 * CONFIRMING_BITS).search();
      if (!relation.isEmpty() || tried == coefficientBits) {
        return relation;
      }
    }
  }

  private List<BigInteger> search() {
    int hidden = Stream.of(rows).mapToInt(row -> row[size].bitLength()).max().orElse(0);
    for (; hidden > CONFIRMING_BITS; hidden -= BITS_PER_ROUND) {
      reduce(hidden);
      for (BigInteger[] row : rows) {
        // The sum is no more than the rounding of the numbers explains.
        if (row[size].bitLength() <= height(row) + 10) {
          return List.of(row).subList(0, size);
        }
      }
    }
    return List.of();
  }

  private int height(BigInteger[] row) {
    return Arrays.stream(row, 0, size).mapToInt(BigInteger::bitLength).max().orElse(0);
  }

  /** Reduces the rows, with this many last bits of the sums left out. */
  private void reduce(int hidden) {
    int shift = Stream.of(rows).mapToInt(this::height).max().orElse(0) - Long.SIZE;
    double[][] basis = new double[size][size + 1];
    long[][] change = new long[size][size];
    for (int i = 0; i < size; i++) {
      change[i][i] = 1;
      for (int j = 0; j <= size; j++) {
        basis[i][j] = rows[i][j].shiftRight(j < size ? shift : shift + hidden).doubleValue();
      }
    }
    reduce(basis, change);
    BigInteger[][] old = rows.clone();
    for (int i = 0; i < size; i++) {
      rows[i] = new BigInteger[size + 1];
      Arrays.fill(rows[i], BigInteger.ZERO);
      for (int k = 0; k < size; k++) {
        for (int j = 0; change[i][k] != 0 && j <= size; j++) {
          rows[i][j] = rows[i][j].add(old[k][j].multiply(BigInteger.valueOf(change[i][k])));
        }
      }
    }
  }

  private void reduce(double[][] basis, long[][] change) {
    double[][] orthogonal = new double[size][];
    double[] norm = new double[size];
    for (int k = 0, swaps = 0; k < size && swaps < MAX_SWAPS_PER_ROUND; ) {
      for (int j = k - 1; j >= 0; j--) {
        long multiple = Math.round(dot(basis[k], orthogonal[j]) / norm[j]);
        subtract(basis[k], (double) multiple, basis[j]);
        for (int i = 0; i < size; i++) {
          change[k][i] -= multiple * change[j][i];
        }
      }
      orthogonal[k] = basis[k].clone();
      double last = 0;
      for (int j = 0; j < k; j++) {
        last = dot(orthogonal[k], orthogonal[j]) / norm[j];
        subtract(orthogonal[k], last, orthogonal[j]);
      }
      norm[k] = dot(orthogonal[k], orthogonal[k]);
      if (k > 0 && norm[k] < (LOVASZ - last * last) * norm[k - 1]) {
        Collections.swap(Arrays.asList(basis), k, k - 1);
        Collections.swap(Arrays.asList(change), k, k - 1);
        swaps++;
        k--;
      } else {
        k++;
      }
    }
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  private static void subtract(double[] from, double multiple, double[] row) {
    for (int i = 0; i < from.length; i++) {
      from[i] -= multiple * row[i];
    }
  }
}

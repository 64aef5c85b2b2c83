package ks.solver.interval.internal.confirmation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/**
 * Guesses an integer relation among real numbers, by lattice reduction in integers: Lenstra,
 * Lenstra and Lovász, Math. Ann. 261, 515 (1982).
 */
final class IntegerRelation {
  /** A relation counts only if it is this many digits too good to be chance. */
  private static final int MARGIN_DIGITS = 12;

  private final BigInteger[][] basis;

  /** The Gram determinant of the first k vectors, at k. */
  private final BigInteger[] determinants;

  /** The Gram-Schmidt coefficients, each times the determinant that makes it an integer. */
  private final BigInteger[][] mu;

  private IntegerRelation(List<BigDecimal> numbers, int decimals) {
    int size = numbers.size();
    basis = new BigInteger[size][size + 1];
    determinants = new BigInteger[size + 1];
    mu = new BigInteger[size][size];
    determinants[0] = BigInteger.ONE;
    for (int k = 0; k < size; k++) {
      Arrays.fill(basis[k], BigInteger.ZERO);
      basis[k][k] = BigInteger.ONE;
      basis[k][size] = numbers.get(k).setScale(decimals, RoundingMode.HALF_EVEN).unscaledValue();
      for (int j = 0; j <= k; j++) {
        BigInteger u = basis[k][size].multiply(basis[j][size]).add(basis[k][j]);
        for (int i = 0; i < j; i++) {
          u = determinants[i + 1].multiply(u).subtract(mu[k][i].multiply(mu[j][i]));
          u = u.divide(determinants[i]);
        }
        mu[k][j] = u;
      }
      determinants[k + 1] = mu[k][k];
    }
  }

  /** Returns small integers whose combination of the numbers vanishes to that many decimals. */
  static Optional<List<BigInteger>> among(
      List<BigDecimal> numbers, int decimals, OperationMeter meter) {
    IntegerRelation lattice = new IntegerRelation(numbers, decimals);
    lattice.reduce(meter);
    List<BigInteger> shortest = Arrays.asList(lattice.basis[0]);
    int bits = shortest.stream().mapToInt(BigInteger::bitLength).max().orElseThrow();
    return bits * Math.log10(2) * numbers.size() < decimals - MARGIN_DIGITS - numbers.size()
        ? Optional.of(shortest.subList(0, numbers.size()))
        : Optional.empty();
  }

  private void reduce(OperationMeter meter) {
    int k = 1;
    while (k < basis.length) {
      meter.work((long) basis.length * (OperationMeter.REVISION + determinants[k].bitLength()));
      shorten(k, k - 1);
      BigInteger swapped =
          determinants[k + 1].multiply(determinants[k - 1]).add(mu[k][k - 1].pow(2));
      if (swapped.shiftLeft(2).compareTo(determinants[k].pow(2).multiply(BigInteger.valueOf(3)))
          < 0) {
        swap(k, swapped.divide(determinants[k]));
        k = Math.max(1, k - 1);
      } else {
        for (int j = k - 2; j >= 0; j--) {
          shorten(k, j);
        }
        k++;
      }
    }
  }

  private void shorten(int k, int j) {
    BigInteger divisor = determinants[j + 1];
    BigInteger multiple = mu[k][j].abs().add(divisor.shiftRight(1)).divide(divisor);
    if (multiple.signum() == 0) {
      return;
    }
    multiple = mu[k][j].signum() < 0 ? multiple.negate() : multiple;
    for (int i = 0; i < basis[k].length; i++) {
      basis[k][i] = basis[k][i].subtract(multiple.multiply(basis[j][i]));
    }
    mu[k][j] = mu[k][j].subtract(multiple.multiply(divisor));
    for (int i = 0; i < j; i++) {
      mu[k][i] = mu[k][i].subtract(multiple.multiply(mu[j][i]));
    }
  }

  private void swap(int k, BigInteger determinant) {
    Collections.swap(Arrays.asList(basis), k, k - 1);
    for (int j = 0; j < k - 1; j++) {
      BigInteger kept = mu[k][j];
      mu[k][j] = mu[k - 1][j];
      mu[k - 1][j] = kept;
    }
    BigInteger link = mu[k][k - 1];
    for (int i = k + 1; i < basis.length; i++) {
      BigInteger old = mu[i][k];
      mu[i][k] =
          determinants[k + 1]
              .multiply(mu[i][k - 1])
              .subtract(link.multiply(old))
              .divide(determinants[k]);
      mu[i][k - 1] =
          determinant.multiply(old).add(link.multiply(mu[i][k])).divide(determinants[k + 1]);
    }
    determinants[k] = determinant;
  }
}

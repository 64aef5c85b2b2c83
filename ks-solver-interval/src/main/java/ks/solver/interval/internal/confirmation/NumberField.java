package ks.solver.interval.internal.confirmation;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ks.api.guess.IntegerRelation;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/**
 * Guesses the algebraic numbers that decimals stand for. It starts as the rationals and grows by a
 * square root, or a root of higher degree, whenever a number lies outside. A guess proves nothing.
 *
 * <p>A number takes a few lattice reductions, of at most 9 numbers each.
 */
final class NumberField {
  private static final int MAX_DEGREE = 8;

  /** A relation counts only if it is about this many bits too good to be chance. */
  private static final int SPARE_BITS = 32;

  /** The decimals given are right to at least this many places beyond those used. */
  static final int GUARD_DIGITS = 15;

  private final int decimals;
  private final OperationMeter meter;

  /** A basis over the rationals, and its decimals. */
  private final List<Exact> basis = new ArrayList<>(List.of(Exact.ONE));

  private final List<BigDecimal> basisValues = new ArrayList<>(List.of(BigDecimal.ONE));

  NumberField(int decimals, OperationMeter meter) {
    this.decimals = decimals;
    this.meter = meter;
  }

  int degree() {
    return basis.size();
  }

  Optional<Exact> recognise(BigDecimal value) {
    return polynomial(value, 1, 1)
        .or(() -> degree() == 1 ? Optional.empty() : polynomial(value, 1, degree()))
        .map(linear -> linear.get(0).negate())
        .or(() -> bySquareRoot(value))
        .or(() -> byRoot(value));
  }

  /**
   * Guesses the lower coefficients, the constant first, of a monic polynomial with this root. They
   * are combinations of the first few numbers of the basis.
   */
  private Optional<List<Exact>> polynomial(BigDecimal root, int degree, int span) {
    List<BigDecimal> numbers = new ArrayList<>();
    for (int power = 0; power < degree; power++) {
      for (BigDecimal factor : basisValues.subList(0, span)) {
        numbers.add(factor.multiply(root.pow(power)));
      }
    }
    numbers.add(root.pow(degree));
    List<BigInteger> relation = relation(numbers).orElse(null);
    if (relation == null || relation.get(degree * span).signum() == 0) {
      return Optional.empty();
    }
    List<Exact> coefficients = new ArrayList<>();
    for (int power = 0; power < degree; power++) {
      Exact sum = Exact.ZERO;
      for (int i = 0; i < span; i++) {
        Rational share = Rational.of(relation.get(power * span + i), relation.get(degree * span));
        sum = sum.add(basis.get(i).multiply(Exact.of(share)));
      }
      coefficients.add(sum);
    }
    return Optional.of(coefficients);
  }

  private Optional<Exact> bySquareRoot(BigDecimal value) {
    if (2 * degree() > MAX_DEGREE) {
      return Optional.empty();
    }
    List<Exact> quadratic =
        polynomial(value, 2, 1)
            .or(() -> degree() == 1 ? Optional.empty() : polynomial(value, 2, degree()))
            .orElse(null);
    if (quadratic == null) {
      return Optional.empty();
    }
    Exact middle = quadratic.get(1).divide(Exact.of(-2));
    Exact radicand = middle.multiply(middle).subtract(quadratic.get(0));
    if (radicand.signum() <= 0) {
      return Optional.empty();
    }
    Exact root = radicand.sqrt();
    adjoin(root, 2);
    return Optional.of(
        value.compareTo(decimal(middle)) > 0 ? middle.add(root) : middle.subtract(root));
  }

  private Optional<Exact> byRoot(BigDecimal value) {
    List<BigDecimal> powers = new ArrayList<>(List.of(BigDecimal.ONE, value, value.pow(2)));
    for (int degree = 3; degree() == 1 && degree <= MAX_DEGREE; degree++) {
      powers.add(value.pow(degree));
      Optional<List<BigInteger>> relation = relation(powers);
      // The roots come in ascending order, and the search ends at the value's own.
      for (int index = 1; relation.isPresent() && index <= degree; index++) {
        Exact root = Exact.root(relation.get(), index);
        if (Math.abs(root.doubleValue() - value.doubleValue()) < 1e-9) {
          adjoin(root, degree);
          return Optional.of(root);
        }
      }
    }
    return Optional.empty();
  }

  private Optional<List<BigInteger>> relation(List<BigDecimal> numbers) {
    List<BigInteger> scaled =
        numbers.stream()
            .map(x -> x.setScale(decimals, RoundingMode.HALF_EVEN).unscaledValue())
            .toList();
    return IntegerRelation.among(scaled, SPARE_BITS, meter::work);
  }

  private void adjoin(Exact root, int degree) {
    int size = degree();
    for (int i = 0; i < size * (degree - 1); i++) {
      basis.add(basis.get(i).multiply(root));
      basisValues.add(decimal(basis.get(size + i)));
    }
  }

  private BigDecimal decimal(Exact number) {
    return number.toBigDecimal(decimals + GUARD_DIGITS);
  }
}

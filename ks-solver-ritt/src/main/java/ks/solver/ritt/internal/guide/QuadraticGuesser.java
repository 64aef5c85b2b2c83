package ks.solver.ritt.internal.guide;

import java.util.HashSet;
import java.util.Set;
import ks.api.number.Exact;
import ks.api.number.Rational;
import org.jspecify.annotations.Nullable;

/**
 * Guesses the rational or quadratic number behind a double. A wrong guess fails the exact check.
 *
 * <p>It takes two continued fractions, and at most 20,100 trials of a quadratic.
 */
final class QuadraticGuesser {
  private static final double TOLERANCE = 1e-11;
  private static final int MAX_DENOMINATOR = 40_000;
  private static final int MAX_COEFFICIENT = 100;
  private static final int MAX_RADICANDS = 3;

  /** Arithmetic slows down with each independent square root, so only a few are allowed. */
  private final Set<Long> radicands = new HashSet<>();

  /** Returns the number, or null if it is none of the simple ones. */
  @Nullable Exact guess(double x) {
    Rational plain = fraction(x);
    if (plain != null) {
      return Exact.of(plain);
    }
    Rational square = fraction(x * x);
    if (square != null) {
      long radicand = square.numerator().multiply(square.denominator()).longValue();
      return quadratic(0, x > 0, radicand, square.denominator().longValue());
    }
    for (long a = 1; a <= MAX_COEFFICIENT; a++) {
      for (long b = -MAX_COEFFICIENT; b <= MAX_COEFFICIENT; b++) {
        double c = -(a * x + b) * x;
        if (Math.abs(c - Math.rint(c)) < 100 * TOLERANCE) {
          return quadratic(-b, 2 * a * x + b > 0, b * b - 4 * a * Math.round(c), 2 * a);
        }
      }
    }
    return null;
  }

  private @Nullable Exact quadratic(long shift, boolean plus, long radicand, long denominator) {
    if (radicand <= 0 || radicand > Integer.MAX_VALUE) {
      return null;
    }
    long squareFree = radicand;
    for (long p = 2; p * p <= squareFree; p++) {
      while (squareFree % (p * p) == 0) {
        squareFree /= p * p;
      }
    }
    radicands.add(squareFree);
    if (radicands.size() > MAX_RADICANDS) {
      return null;
    }
    Exact root = Exact.of(radicand).sqrt();
    return Exact.of(shift).add(plus ? root : root.negate()).divide(Exact.of(denominator));
  }

  private static @Nullable Rational fraction(double x) {
    return Math.abs(x) < MAX_DENOMINATOR
        ? Rational.near(x, TOLERANCE * Math.max(1, Math.abs(x)), MAX_DENOMINATOR).orElse(null)
        : null;
  }
}

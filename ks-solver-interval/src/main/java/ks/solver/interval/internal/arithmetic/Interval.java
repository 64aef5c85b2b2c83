package ks.solver.interval.internal.arithmetic;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import java.math.BigDecimal;

/**
 * A closed interval whose operations round outward. After an overflow a bound is infinite or NaN,
 * so every test here is written to be false for NaN.
 */
public record Interval(double lo, double hi) {
  public static final Interval ZERO = of(0);

  public static Interval of(double point) {
    return new Interval(point, point);
  }

  /** Returns an interval that holds a decimal. */
  public static Interval of(BigDecimal value) {
    double lo = value.doubleValue();
    double hi = lo;
    while (new BigDecimal(lo).compareTo(value) > 0) {
      lo = down(lo);
    }
    while (new BigDecimal(hi).compareTo(value) < 0) {
      hi = up(hi);
    }
    return new Interval(lo, hi);
  }

  public static Interval weightedSum(double[] weights, Interval[] values) {
    Interval sum = ZERO;
    for (int i = 0; i < weights.length; i++) {
      sum = sum.plus(values[i].times(weights[i]));
    }
    return sum;
  }

  public Interval plus(Interval other) {
    return new Interval(down(lo + other.lo), up(hi + other.hi));
  }

  public Interval minus(Interval other) {
    return new Interval(down(lo - other.hi), up(hi - other.lo));
  }

  public Interval times(Interval other) {
    return new Interval(
        Outward.productLo(lo, hi, other.lo, other.hi),
        Outward.productHi(lo, hi, other.lo, other.hi));
  }

  Interval times(double factor) {
    return new Interval(
        down(Math.min(lo * factor, hi * factor)), up(Math.max(lo * factor, hi * factor)));
  }

  /** Divides by an interval that {@link #excludesZero}. */
  public Interval over(Interval divisor) {
    return times(new Interval(down(1 / divisor.hi), up(1 / divisor.lo)));
  }

  /** Returns the interval widened by a radius on both sides. */
  public Interval widened(double radius) {
    return new Interval(down(lo - radius), up(hi + radius));
  }

  public boolean excludesZero() {
    return lo > 0 || hi < 0;
  }

  /** Returns the largest absolute value. */
  public double magnitude() {
    return Math.max(Math.abs(lo), Math.abs(hi));
  }

  /** Returns a point near the middle. */
  public double middle() {
    return (lo + hi) / 2;
  }
}

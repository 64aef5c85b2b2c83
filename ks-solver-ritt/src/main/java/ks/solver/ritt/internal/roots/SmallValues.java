package ks.solver.ritt.internal.roots;

import java.util.SplittableRandom;
import ks.api.number.Rational;

/** Values for free parameters, such as a person would choose. */
public final class SmallValues {
  private SmallValues() {}

  /** Returns a non-zero fraction, from a range that widens with the reach, which is at least 0. */
  public static Rational next(SplittableRandom random, int reach, boolean weight) {
    Rational value =
        Rational.of(1L + random.nextInt(reach + 1), 1L + random.nextInt(reach / 2 + 1));
    value = random.nextInt(3) == 0 ? Rational.ONE.divide(value) : value;
    if (weight) {
      // The square root of a weight ends up in the components.
      return random.nextInt(4) == 0 ? value : value.multiply(value);
    }
    return random.nextBoolean() ? value : value.negate();
  }
}

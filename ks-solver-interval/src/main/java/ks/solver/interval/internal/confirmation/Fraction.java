package ks.solver.interval.internal.confirmation;

import java.util.Optional;

/** A small fraction, with a positive denominator. */
record Fraction(int numerator, int denominator) {
  /**
   * Returns the first convergent within a tolerance of a number, unless its terms grow too large.
   */
  static Optional<Fraction> near(double value, double tolerance, int largestTerm) {
    double[] previous = {0, 1};
    double[] current = {1, 0};
    double rest = Math.abs(value);
    while (true) {
      double whole = Math.floor(rest);
      double[] next = {whole * current[0] + previous[0], whole * current[1] + previous[1]};
      boolean small = Math.max(next[0], next[1]) <= largestTerm;
      if (!small) {
        return Optional.empty();
      }
      if (Math.abs(next[0] / next[1] - Math.abs(value)) <= tolerance) {
        return Optional.of(new Fraction((int) Math.copySign(next[0], value), (int) next[1]));
      }
      previous = current;
      current = next;
      rest = 1 / (rest - whole);
    }
  }

  /** Returns the fraction that a double computed to nearly full precision appears to be. */
  static Optional<Fraction> recognise(double value) {
    return near(value, 1e-12, 30_000);
  }

  double value() {
    return (double) numerator / denominator;
  }

  int height() {
    return Math.abs(numerator) + denominator;
  }

  @Override
  public String toString() {
    return denominator == 1 ? Integer.toString(numerator) : numerator + "/" + denominator;
  }
}

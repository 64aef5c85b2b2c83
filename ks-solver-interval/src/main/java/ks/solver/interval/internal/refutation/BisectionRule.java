package ks.solver.interval.internal.refutation;

/** Which variable to split: the one with the highest score. */
enum BisectionRule {
  /** The widest range. */
  WIDEST,
  /** The width times the number of boxes that the variable's constraints have emptied. */
  FAILURES,
  /** The width, discounted for rays late in the core's order, which the early ones determine. */
  ORDER;

  private static final double DISCOUNT = 0.8;

  /** The discount stops here, so that no wide range waits behind a very narrow one. */
  private static final double LEAST_WEIGHT = 0.01;

  /** Returns the fixed part of the score of a ray's inner products with earlier rays. */
  double weight(int ray) {
    return this == ORDER ? Math.max(LEAST_WEIGHT, StrictMath.pow(DISCOUNT, ray)) : 1;
  }

  double score(double weightedWidth, double failures) {
    return this == FAILURES ? weightedWidth * (1 + failures) : weightedWidth;
  }
}

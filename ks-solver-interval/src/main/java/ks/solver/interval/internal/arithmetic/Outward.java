package ks.solver.interval.internal.arithmetic;

/**
 * Turns the result of one rounded operation into a bound on its exact result.
 *
 * <p>Java rounds {@code + - * /} and the square root to nearest, so the exact result lies between
 * the neighbours of the computed one. The step taken here is at least one unit in the last place,
 * and rounding is monotone, so it reaches that neighbour. Unlike {@link Math#nextUp} it has no
 * branch, and it keeps clear of subnormal numbers, which are slow.
 */
public final class Outward {
  private static final double RELATIVE = 0x1p-52;
  private static final double ABSOLUTE = 0x1p-300;

  private Outward() {}

  public static double up(double rounded) {
    return rounded + (Math.abs(rounded) * RELATIVE + ABSOLUTE);
  }

  public static double down(double rounded) {
    return rounded - (Math.abs(rounded) * RELATIVE + ABSOLUTE);
  }

  /** Returns a lower bound of the product of two intervals. */
  public static double productLo(double aLo, double aHi, double bLo, double bHi) {
    return down(Math.min(Math.min(aLo * bLo, aLo * bHi), Math.min(aHi * bLo, aHi * bHi)));
  }

  /** Returns an upper bound of the product of two intervals. */
  public static double productHi(double aLo, double aHi, double bLo, double bHi) {
    return up(Math.max(Math.max(aLo * bLo, aLo * bHi), Math.max(aHi * bLo, aHi * bHi)));
  }
}

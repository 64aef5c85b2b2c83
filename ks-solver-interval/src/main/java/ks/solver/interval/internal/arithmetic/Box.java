package ks.solver.interval.internal.arithmetic;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import java.util.Arrays;
import java.util.BitSet;

/**
 * A range within [-1, 1] for each variable, and a gap: a lower bound on its absolute value. The gap
 * keeps what equations in squares say about a variable whose sign is still open.
 *
 * <p>Every narrowing method returns false if the box has become empty. The box lists the variables
 * that shrank enough for their equations to be worth another look.
 */
public final class Box {
  /** The variable that is always 0. */
  public static final int ZERO = 0;

  /** The variable that is always 1. */
  public static final int ONE = 1;

  private static final double NOTABLE_SHARE = 0.8;
  private static final double NEGLIGIBLE = 1e-10;

  private final double[] lo;
  private final double[] hi;
  private final double[] gap;
  private final double[] widthWhenListed;
  private final BitSet changed;

  /** Makes the full box, with every variable listed as changed. */
  public Box(int variables) {
    lo = new double[variables];
    hi = new double[variables];
    gap = new double[variables];
    widthWhenListed = new double[variables];
    changed = new BitSet();
    Arrays.fill(lo, -1);
    Arrays.fill(hi, 1);
    Arrays.fill(widthWhenListed, 2);
    changed.set(0, variables);
    narrow(ZERO, 0, 0);
    narrow(ONE, 1, 1);
  }

  public Box(Box other) {
    lo = other.lo.clone();
    hi = other.hi.clone();
    gap = other.gap.clone();
    widthWhenListed = other.widthWhenListed.clone();
    changed = (BitSet) other.changed.clone();
  }

  public int size() {
    return lo.length;
  }

  public double lo(int variable) {
    return lo[variable];
  }

  public double hi(int variable) {
    return hi[variable];
  }

  public Interval range(int variable) {
    return new Interval(lo[variable], hi[variable]);
  }

  /** Returns a lower bound on the absolute value. */
  public double gap(int variable) {
    return gap[variable];
  }

  /** Returns an upper bound on the absolute value. */
  public double magnitude(int variable) {
    return Math.max(-lo[variable], hi[variable]);
  }

  /** Returns roughly the length of the range without its gap. It only guides the search. */
  public double width(int variable) {
    double hull = hi[variable] - lo[variable];
    return signIsOpen(variable) ? hull - 2 * gap[variable] : hull;
  }

  public boolean signIsOpen(int variable) {
    return lo[variable] < 0 && hi[variable] > 0;
  }

  /** Requires the variable to lie from one bound to the other. A NaN bound requires nothing. */
  public boolean narrow(int variable, double from, double to) {
    boolean raised = from > lo[variable];
    boolean lowered = to < hi[variable];
    if (raised) {
      lo[variable] = from;
    }
    if (lowered) {
      hi[variable] = to;
    }
    return !(raised || lowered) || settle(variable);
  }

  /** Requires the absolute value to lie from one bound to the other. */
  public boolean narrowMagnitude(int variable, double from, double to) {
    if (from > gap[variable]) {
      gap[variable] = from;
      if (!settle(variable)) {
        return false;
      }
    }
    return narrow(variable, -to, to);
  }

  /** Requires the square to lie from one bound to the other. */
  public boolean narrowSquare(int variable, double from, double to) {
    if (to < 0) {
      return false;
    }
    return narrowMagnitude(variable, from > 0 ? down(Math.sqrt(from)) : 0, up(Math.sqrt(to)));
  }

  /** Requires the product of a variable and a factor, another variable, to lie within bounds. */
  public boolean narrowProduct(int variable, int factor, double from, double to) {
    double least = Math.max(from, -to);
    double factorLo = lo[factor];
    double factorHi = hi[factor];
    if (factorLo > 0 || factorHi < 0) {
      double inverseLo = down(1 / factorHi);
      double inverseHi = up(1 / factorLo);
      return narrow(
          variable,
          Outward.productLo(from, to, inverseLo, inverseHi),
          Outward.productHi(from, to, inverseLo, inverseHi));
    }
    if (least > 0 && !signIsOpen(factor)) {
      boolean positive = (from > 0) == (factorHi > 0);
      if (!narrow(variable, positive ? 0 : -1, positive ? 1 : 0)) {
        return false;
      }
    }
    return narrowMagnitude(
        variable,
        least > 0 ? down(least / magnitude(factor)) : 0,
        gap[factor] > 0 ? up(Math.max(-from, to) / gap[factor]) : 1);
  }

  /** Makes range and gap agree. */
  private boolean settle(int variable) {
    double least = gap[variable];
    double from = lo[variable];
    double to = hi[variable];
    if (from > -least && from < least) {
      from = least;
    }
    if (to < least && to > -least) {
      to = -least;
    }
    if (from > to) {
      return false;
    }
    lo[variable] = from;
    hi[variable] = to;
    gap[variable] = Math.max(least, Math.max(from, -to));
    double width = width(variable);
    if (width < NOTABLE_SHARE * widthWhenListed[variable] - NEGLIGIBLE) {
      widthWhenListed[variable] = width;
      changed.set(variable);
    }
    return true;
  }

  /** Takes a variable off the list of changed ones; -1 if the list is empty. */
  public int pollChanged() {
    int variable = changed.nextSetBit(0);
    if (variable >= 0) {
      changed.clear(variable);
    }
    return variable;
  }

  /** Returns where to split a range: in its gap if that lies inside, or else in the middle. */
  public double splitPoint(int variable) {
    return signIsOpen(variable) && gap[variable] > 0 ? 0 : range(variable).middle();
  }

  /** Keeps the part above a point, or the part below. Both hold the point, so nothing is lost. */
  public boolean cut(int variable, double point, boolean above) {
    changed.set(variable);
    return narrow(variable, above ? point : -1, above ? 1 : point);
  }
}

package ks.solver.interval.internal.contractors;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.Outward;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;

/**
 * A sum of products of two variables, each added or subtracted. As a constraint, it is zero. It
 * keeps the bounds of its last evaluation, so it is for one thread.
 */
public final class ProductSum implements Constraint {
  private final int[] left;
  private final int[] right;
  private final boolean[] negated;
  private final double[] termLo;
  private final double[] termHi;
  private double lo;
  private double hi;

  /** Takes terms with the coefficient 1 or -1. */
  public ProductSum(List<QuadraticTerm> terms) {
    List<QuadraticTerm> kept = new ArrayList<>(terms);
    kept.removeIf(QuadraticTerm::vanishes);
    left = new int[kept.size()];
    right = new int[kept.size()];
    negated = new boolean[kept.size()];
    termLo = new double[kept.size()];
    termHi = new double[kept.size()];
    for (int t = 0; t < left.length; t++) {
      left[t] = kept.get(t).left();
      right[t] = kept.get(t).right();
      negated[t] = kept.get(t).coefficient() < 0;
    }
  }

  public boolean isEmpty() {
    return left.length == 0;
  }

  @Override
  public int[] variables() {
    int[] variables = Arrays.copyOf(left, 2 * left.length);
    System.arraycopy(right, 0, variables, left.length, left.length);
    return variables;
  }

  @Override
  public boolean revise(Box box) {
    evaluate(box);
    return confine(box, 0, 0);
  }

  /** Bounds the sum over a box. */
  void evaluate(Box box) {
    double sumLo = 0;
    double sumHi = 0;
    for (int t = 0; t < left.length; t++) {
      double aLo = negated[t] ? -box.hi(left[t]) : box.lo(left[t]);
      double aHi = negated[t] ? -box.lo(left[t]) : box.hi(left[t]);
      termLo[t] = Outward.productLo(aLo, aHi, box.lo(right[t]), box.hi(right[t]));
      termHi[t] = Outward.productHi(aLo, aHi, box.lo(right[t]), box.hi(right[t]));
      sumLo = down(sumLo + termLo[t]);
      sumHi = up(sumHi + termHi[t]);
    }
    lo = sumLo;
    hi = sumHi;
  }

  /** Returns a lower bound on the absolute value, from the last evaluation of this box. */
  double gap(Box box) {
    double magnitudes = 0;
    double dominant = 0;
    for (int t = 0; t < left.length; t++) {
      // The triangle inequality: the sum is no smaller than one term less all the others.
      double magnitude = Math.max(-termLo[t], termHi[t]);
      magnitudes = up(magnitudes + magnitude);
      dominant = Math.max(dominant, down(down(box.gap(left[t]) * box.gap(right[t])) + magnitude));
    }
    return Math.max(down(dominant - magnitudes), Math.max(0, Math.max(lo, -hi)));
  }

  /** Returns an upper bound on the absolute value, from the last evaluation. */
  double magnitude() {
    return Math.max(-lo, hi);
  }

  /** After {@link #evaluate}, requires the absolute value of the sum to lie within bounds. */
  boolean confineMagnitude(Box box, double least, double most) {
    if (left.length == 1 && right[0] == Box.ONE) {
      return box.narrowMagnitude(left[0], least, most);
    }
    return confine(box, lo > -least ? least : -most, hi < least ? -least : most);
  }

  private boolean confine(Box box, double from, double to) {
    double rise = up(to - lo);
    double fall = up(hi - from);
    if (rise < 0 || fall < 0 || from > to) {
      return false;
    }
    double slack = Math.min(rise, fall);
    for (int t = 0; t < left.length; t++) {
      if (termHi[t] - termLo[t] > slack) {
        double least = down(termHi[t] - fall);
        double most = up(termLo[t] + rise);
        double productLo = negated[t] ? -most : least;
        double productHi = negated[t] ? -least : most;
        if (!box.narrowProduct(left[t], right[t], productLo, productHi)
            || (right[t] != Box.ONE
                && !box.narrowProduct(right[t], left[t], productLo, productHi))) {
          return false;
        }
      }
    }
    return true;
  }
}

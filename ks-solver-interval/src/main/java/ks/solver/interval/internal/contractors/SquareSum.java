package ks.solver.interval.internal.contractors;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.Interval;

/** The condition that a sum of squares of variables lies in an interval. */
public final class SquareSum implements Constraint {
  private final int[] variables;
  private final Interval total;

  public SquareSum(int[] variables, Interval total) {
    this.variables = variables;
    this.total = total;
  }

  @Override
  public int[] variables() {
    return variables;
  }

  @Override
  public boolean revise(Box box) {
    // How far the total may rise above the least sum, and fall below the greatest.
    double rise = total.hi();
    double fall = -total.lo();
    for (int variable : variables) {
      rise = up(rise - leastSquare(box, variable));
      fall = up(fall + greatestSquare(box, variable));
    }
    if (rise < 0 || fall < 0) {
      return false;
    }
    for (int variable : variables) {
      double least = leastSquare(box, variable);
      double greatest = greatestSquare(box, variable);
      if (greatest - least > Math.min(rise, fall)
          && !box.narrowSquare(variable, down(greatest - fall), up(least + rise))) {
        return false;
      }
    }
    return true;
  }

  static double leastSquare(Box box, int variable) {
    return down(box.gap(variable) * box.gap(variable));
  }

  static double greatestSquare(Box box, int variable) {
    return up(box.magnitude(variable) * box.magnitude(variable));
  }
}

package ks.solver.interval.internal.contractors;

import java.util.Arrays;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.GaussJordan;
import ks.solver.interval.internal.arithmetic.Interval;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;

/**
 * One Gauss-Seidel step of the interval Newton method, on the coordinates in one basis.
 *
 * <p>By the mean value theorem, any weighted sum g of the equations has 0 ∈ g(m) + ∇g(box)·(x - m)
 * at a solution x, where m is the middle of the box. That holds for all weights, so the system need
 * not be square, and weights from floating-point elimination are safe.
 *
 * <p>With m equations in N unknowns, a step takes O(m² (m + N)) operations.
 */
public final class IntervalNewton implements Contractor {
  /** On a wider box the gradient varies too much for the step to gain anything. */
  private static final double WIDEST = 0.2;

  private static final double SMALLEST_PIVOT = 1e-12;

  private final QuadraticSystem system;
  private final OperationMeter meter;

  public IntervalNewton(QuadraticSystem system, OperationMeter meter) {
    this.system = system;
    this.meter = meter;
  }

  @Override
  public boolean contract(Box box) {
    int unknowns = system.unknownCount();
    for (int column = 0; column < unknowns; column++) {
      if (box.hi(system.unknown(column)) - box.lo(system.unknown(column)) > WIDEST) {
        return true;
      }
    }
    Interval[] ranges = new Interval[box.size()];
    double[] middle = new double[box.size()];
    Interval[] centre = new Interval[box.size()];
    Arrays.setAll(ranges, box::range);
    Arrays.setAll(middle, variable -> ranges[variable].middle());
    Arrays.setAll(centre, variable -> Interval.of(middle[variable]));
    double[][] jacobian = system.jacobian(middle);
    for (double[] row : jacobian) {
      for (int column = 0; column < unknowns; column++) {
        // Scaled so that the widest variables become the pivots.
        row[column] *= box.width(system.unknown(column));
      }
    }
    GaussJordan elimination = new GaussJordan(jacobian, unknowns, SMALLEST_PIVOT, meter);
    Interval[] values = system.values(centre);
    for (int row = 0; row < system.size(); row++) {
      meter.work((long) OperationMeter.REVISION * system.size());
      double[] weights = elimination.weights(row);
      Interval[] gradient = system.gradient(weights, ranges);
      int pivot = row < elimination.rank() ? elimination.pivot(row) : -1;
      if (pivot >= 0 && !gradient[pivot].excludesZero()) {
        pivot = -1;
      }
      Interval rest = Interval.weightedSum(weights, values);
      for (int column = 0; column < unknowns; column++) {
        if (column != pivot) {
          int variable = system.unknown(column);
          rest = rest.plus(gradient[column].times(box.range(variable).minus(centre[variable])));
        }
      }
      if (pivot >= 0) {
        Interval image = centre[system.unknown(pivot)].minus(rest.over(gradient[pivot]));
        if (!box.narrow(system.unknown(pivot), image.lo(), image.hi())) {
          return false;
        }
      } else if (rest.excludesZero()) {
        return false;
      }
    }
    return true;
  }
}

package ks.solver.interval.internal.confirmation;

import java.util.Optional;
import ks.api.guess.LeastSquares;
import ks.api.guess.LeastSquares.Jacobian;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;
import org.jspecify.annotations.Nullable;

/**
 * Moves a point towards a solution with distinct rays, by {@link LeastSquares}. It finds points
 * worth a proof, and proves nothing itself.
 *
 * <p>An iteration takes O(N³) operations for N unknowns.
 */
final class Descent {
  /** Rays closer than this, as a sine, are taken to coincide. */
  static final double COINCIDENT = 1e-3;

  private static final double SOLVED = 1e-26;
  private static final double ROUNDING_LEVEL = 1e-30;

  private final CoordinateEquations coordinates;
  private final QuadraticSystem system;
  private final OperationMeter meter;

  Descent(CoordinateEquations coordinates, QuadraticSystem system, OperationMeter meter) {
    this.coordinates = coordinates;
    this.system = system;
    this.meter = meter;
  }

  /** Returns a point near the start at which the residual is at the level of rounding. */
  Optional<double[]> solve(double[] start) {
    double[] point = descend(start, 0);
    return cost(point, 0, null) < SOLVED ? Optional.of(point) : Optional.empty();
  }

  /** Lowers the residual, with a penalty on pairs of rays whose angle has less than this sine. */
  double[] descend(double[] start, double sine) {
    return LeastSquares.minimise(new Spread(sine), start, ROUNDING_LEVEL, meter::work);
  }

  /** The equations, with the penalty. */
  private final class Spread implements LeastSquares.Residuals<double[]> {
    private final double sine;

    Spread(double sine) {
      this.sine = sine;
    }

    @Override
    public int unknowns() {
      return system.unknownCount();
    }

    @Override
    public double evaluate(double[] point, @Nullable Jacobian jacobian) {
      return cost(point, sine, jacobian);
    }

    @Override
    public double[] minus(double[] point, double[] step) {
      double[] next = point.clone();
      for (int column = 0; column < step.length; column++) {
        next[system.unknown(column)] -= step[column];
      }
      return next;
    }
  }

  /** Returns the squared residual, and enters its derivatives in the Jacobian if given. */
  private double cost(double[] point, double sine, @Nullable Jacobian jacobian) {
    double cost = 0;
    for (int row = 0; row < system.size(); row++) {
      double residual = system.value(row, point);
      cost += residual * residual;
      if (jacobian != null) {
        for (QuadraticTerm term : system.equation(row)) {
          jacobian.add(system.column(term.left()), term.coefficient() * point[term.right()]);
          jacobian.add(system.column(term.right()), term.coefficient() * point[term.left()]);
        }
        jacobian.endRow(residual);
      }
    }
    meter.work((long) OperationMeter.REVISION * system.size());
    return sine > 0 ? cost + penalty(point, sine, jacobian) : cost;
  }

  private double penalty(double[] point, double least, @Nullable Jacobian jacobian) {
    double[][] units = coordinates.vectors(point);
    for (int v = 0; v < units.length; v++) {
      units[v] = Rays.unit(units[v]);
    }
    double cost = 0;
    for (int v = 0; v < units.length; v++) {
      meter.work((long) v * units[v].length);
      for (int u = 0; u < v; u++) {
        double overlap = Rays.overlap(units[u], units[v], coordinates.parts());
        if (overlap > 1 - least * least) {
          double sine = Math.sqrt(Math.max(1 - overlap, 1e-16));
          cost += (least - sine) * (least - sine);
          if (jacobian != null) {
            addApproach(jacobian, u, units[u], units[v], sine);
            addApproach(jacobian, v, units[v], units[u], sine);
            jacobian.endRow(least - sine);
          }
        }
      }
    }
    return cost;
  }

  /** Adds the derivative of minus the sine, with respect to one vector of a pair. */
  private void addApproach(
      Jacobian jacobian, int vertex, double[] own, double[] other, double sine) {
    double[] away = Rays.rejection(own, other, coordinates.parts());
    for (int slot = 0; slot < own.length; slot++) {
      jacobian.add(
          system.column(coordinates.slots(vertex)[slot]), sine * own[slot] - away[slot] / sine);
    }
  }
}

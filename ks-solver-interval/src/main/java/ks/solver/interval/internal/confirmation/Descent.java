package ks.solver.interval.internal.confirmation;

import java.util.Optional;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;
import org.jspecify.annotations.Nullable;

/** The Levenberg-Marquardt method. It finds points worth a proof, and proves nothing itself. */
final class Descent {
  /** Rays closer than this, as a sine, are taken to coincide. */
  static final double COINCIDENT = 1e-3;

  private static final double SOLVED = 1e-26;
  private static final double ROUNDING_LEVEL = 1e-30;
  private static final int ITERATIONS = 100;

  /** The descent gives up when this many iterations fail to lower the squared residual enough. */
  private static final int WINDOW = 8;

  private static final double PROGRESS = 0.8;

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
    double[] point = start;
    NormalEquations normal = new NormalEquations(system.unknownCount());
    double cost = cost(point, sine, normal);
    double earlier = cost;
    double damping = Math.min(1, Math.sqrt(cost));
    for (int i = 1; i <= ITERATIONS && cost > ROUNDING_LEVEL; i++) {
      double[] step = normal.solve(Math.max(damping, 1e-14), meter);
      double[] next = point.clone();
      for (int column = 0; column < step.length; column++) {
        next[system.unknown(column)] -= step[column];
      }
      if (cost(next, sine, null) < cost) {
        point = next;
        normal = new NormalEquations(system.unknownCount());
        cost = cost(point, sine, normal);
        damping = Math.min(damping / 4, Math.sqrt(cost));
      } else if (cost < SOLVED) {
        break;
      } else {
        damping = 5 * Math.max(damping, 1e-14);
      }
      if (i % WINDOW == 0) {
        if (cost > PROGRESS * earlier) {
          break;
        }
        earlier = cost;
      }
    }
    return point;
  }

  /** Returns the squared residual, and enters its derivatives in the normal equations if given. */
  private double cost(double[] point, double sine, @Nullable NormalEquations normal) {
    double cost = 0;
    for (int row = 0; row < system.size(); row++) {
      double residual = system.value(row, point);
      cost += residual * residual;
      if (normal != null) {
        for (QuadraticTerm term : system.equation(row)) {
          normal.add(system.column(term.left()), term.coefficient() * point[term.right()]);
          normal.add(system.column(term.right()), term.coefficient() * point[term.left()]);
        }
        normal.endRow(residual);
      }
    }
    meter.work((long) OperationMeter.REVISION * system.size());
    return sine > 0 ? cost + penalty(point, sine, normal) : cost;
  }

  private double penalty(double[] point, double least, @Nullable NormalEquations normal) {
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
          if (normal != null) {
            addApproach(normal, u, units[u], units[v], sine);
            addApproach(normal, v, units[v], units[u], sine);
            normal.endRow(least - sine);
          }
        }
      }
    }
    return cost;
  }

  /** Adds the derivative of minus the sine, with respect to one vector of a pair. */
  private void addApproach(
      NormalEquations normal, int vertex, double[] own, double[] other, double sine) {
    double[] away = Rays.rejection(own, other, coordinates.parts());
    for (int slot = 0; slot < own.length; slot++) {
      normal.add(
          system.column(coordinates.slots(vertex)[slot]), sine * own[slot] - away[slot] / sine);
    }
  }
}

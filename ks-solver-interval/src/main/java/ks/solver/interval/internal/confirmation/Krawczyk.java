package ks.solver.interval.internal.confirmation;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import ks.api.Problem;
import ks.api.Witness;
import ks.solver.interval.internal.arithmetic.GaussJordan;
import ks.solver.interval.internal.arithmetic.Interval;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;
import ks.solver.interval.internal.conditions.OverlapCondition;

/**
 * A box that is proved to hold a solution of every equation, with all rays distinct.
 *
 * <p>As many unknowns as there are equations range over c ± ρ, and the others are fixed at c. For a
 * matrix Y let κ bound ‖I - YF′‖ on the box, in the maximum norm. If ‖YF(c)‖ + κρ < ρ, then x -
 * YF(x) maps the box into itself and contracts, so it has a fixed point. As κ < 1, Y is regular,
 * and the fixed point is a zero of F. See R. Krawczyk, Computing 4, 187 (1969).
 *
 * <p>With m equations in N unknowns, the test takes O(m² (m + N)) operations.
 */
final class Krawczyk {
  private static final double RADIUS = 1e-8;
  private static final double SMALLEST_PIVOT = 1e-6;
  private static final int GUARD_DIGITS = 5;
  private static final int DOUBLE_DIGITS = 17;

  private final CoordinateEquations coordinates;
  private final double[] centre;
  private final GaussJordan elimination;

  /** Bounds ‖Y‖ / (1 - κ): no point of the box is further from the zero than this times ‖F‖. */
  private final double sensitivity;

  private Krawczyk(
      CoordinateEquations coordinates,
      double[] centre,
      GaussJordan elimination,
      double sensitivity) {
    this.coordinates = coordinates;
    this.centre = centre;
    this.elimination = elimination;
    this.sensitivity = sensitivity;
  }

  /** Tests a small box around a point. It fails wherever the equations are dependent. */
  static Optional<Krawczyk> test(
      CoordinateEquations coordinates, double[] centre, OperationMeter meter) {
    QuadraticSystem system = coordinates.system();
    GaussJordan elimination =
        new GaussJordan(system.jacobian(centre), system.unknownCount(), SMALLEST_PIVOT, meter);
    int size = system.size();
    if (elimination.rank() < size) {
      return Optional.empty();
    }
    Interval[] box = new Interval[centre.length];
    Arrays.setAll(
        box,
        v -> coordinates.overlapAt(v).map(OverlapCondition::range).orElse(Interval.of(centre[v])));
    Interval[] values = system.values(box);
    for (int row = 0; row < size; row++) {
      int variable = system.unknown(elimination.pivot(row));
      box[variable] = box[variable].widened(RADIUS);
    }
    double shift = 0;
    double contraction = 0;
    double norm = 0;
    for (int row = 0; row < size; row++) {
      meter.work((long) OperationMeter.REVISION * size);
      double[] weights = elimination.weights(row);
      Interval[] gradient = system.gradient(weights, box);
      double deviation = 0;
      double weight = 0;
      for (int k = 0; k < size; k++) {
        Interval entry = Interval.of(k == row ? 1 : 0).minus(gradient[elimination.pivot(k)]);
        deviation = up(deviation + entry.magnitude());
        weight = up(weight + Math.abs(weights[k]));
      }
      shift = Math.max(shift, Interval.weightedSum(weights, values).magnitude());
      contraction = Math.max(contraction, deviation);
      norm = Math.max(norm, weight);
    }
    return up(shift + up(contraction * RADIUS)) < RADIUS
            && keepsRaysDistinct(coordinates, box, meter)
        ? Optional.of(
            new Krawczyk(coordinates, centre, elimination, up(norm / down(1 - contraction))))
        : Optional.empty();
  }

  /** The solution has unit vectors, and those are collinear only if |⟨u|v⟩|² = 1. */
  private static boolean keepsRaysDistinct(
      CoordinateEquations coordinates, Interval[] box, OperationMeter meter) {
    for (int v = 0; v < coordinates.vertexCount(); v++) {
      meter.work((long) OperationMeter.REVISION * v);
      for (int u = 0; u < v; u++) {
        Interval overlap = Interval.ZERO;
        for (int part = 0; part < coordinates.parts(); part++) {
          Interval sum = QuadraticSystem.enclose(coordinates.innerProduct(u, v, part), box);
          overlap = overlap.plus(sum.times(sum));
        }
        boolean distinct = overlap.hi() < 1;
        if (!distinct) {
          return false;
        }
      }
    }
    return true;
  }

  /** Narrows the box to the digits that the problem asks for, and a few more. */
  Optional<Witness.Enclosure> enclosure(Problem problem, OperationMeter meter) {
    int decimals = Math.addExact(Math.max(problem.digits(), DOUBLE_DIGITS), GUARD_DIGITS);
    int working = decimals + GUARD_DIGITS + (int) Math.log10(1 + sensitivity);
    BigDecimal[] point =
        Refinement.refine(coordinates, coordinates.system(), centre, elimination, working, meter);
    // The bound is taken in exact decimals, so it does not depend on how the point was found.
    BigDecimal distance = residual(point, working, meter).multiply(new BigDecimal(sensitivity));
    BigDecimal radius = BigDecimal.ONE.scaleByPowerOfTen(-decimals);
    if (!contains(point) || distance.add(distance).compareTo(radius) > 0) {
      return Optional.empty();
    }
    // Rounding takes the other half of the radius.
    Arrays.setAll(point, v -> point[v].setScale(decimals, RoundingMode.HALF_EVEN));
    return Optional.of(
        new Witness.Enclosure(
            coordinates.approximation(problem.diagram(), point), radius, "Krawczyk"));
  }

  /** Bounds ‖F‖ at a point whose overlap values are right to a number of decimals. */
  private BigDecimal residual(BigDecimal[] point, int decimals, OperationMeter meter) {
    BigDecimal[] values = point.clone();
    for (int v = 0; v < values.length; v++) {
      values[v] =
          coordinates.overlapAt(v).map(c -> c.value().toBigDecimal(decimals)).orElse(point[v]);
    }
    BigDecimal largest = BigDecimal.ZERO;
    for (int row = 0; row < coordinates.system().size(); row++) {
      meter.work((long) OperationMeter.REVISION * decimals);
      BigDecimal sum = BigDecimal.ZERO;
      for (QuadraticTerm term : coordinates.system().equation(row)) {
        BigDecimal product = values[term.left()].multiply(values[term.right()]);
        sum = sum.add(product.multiply(BigDecimal.valueOf(term.coefficient())));
      }
      largest = largest.max(sum.abs());
    }
    return largest.add(BigDecimal.ONE.scaleByPowerOfTen(-decimals));
  }

  private boolean contains(BigDecimal[] point) {
    double[] radii = new double[point.length];
    for (int row = 0; row < elimination.rank(); row++) {
      radii[coordinates.system().unknown(elimination.pivot(row))] = RADIUS;
    }
    for (int v = 0; v < point.length; v++) {
      BigDecimal offset = point[v].subtract(new BigDecimal(centre[v])).abs();
      if (coordinates.overlapAt(v).isEmpty() && offset.compareTo(new BigDecimal(radii[v])) > 0) {
        return false;
      }
    }
    return true;
  }
}

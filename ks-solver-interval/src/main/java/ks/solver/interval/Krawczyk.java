package ks.solver.interval;

import static ks.solver.interval.Outward.down;
import static ks.solver.interval.Outward.up;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.Optional;
import ks.api.Problem;
import ks.api.Witness;

/**
 * A box that is proved to hold a solution of every equation, with all rays distinct.
 *
 * <p>As many unknowns as there are equations range over c ± ρ, and the others are fixed at c. For a
 * matrix Y let κ bound ‖I - YF′‖ on the box, in the maximum norm. If ‖YF(c)‖ + κρ < ρ, then x -
 * YF(x) maps the box into itself and contracts, so it has a fixed point. As κ < 1, Y is regular,
 * and the fixed point is a zero of F. See R. Krawczyk, Computing 4, 187 (1969).
 */
final class Krawczyk {
  private static final double RADIUS = 1e-8;
  private static final double SMALLEST_PIVOT = 1e-6;
  private static final int GUARD_DIGITS = 5;
  private static final int DOUBLE_DIGITS = 17;

  private final Frame frame;
  private final double[] centre;
  private final Elimination elimination;

  /** Bounds ‖Y‖ / (1 - κ): no point of the box is further from the zero than this times ‖F‖. */
  private final double sensitivity;

  private Krawczyk(Frame frame, double[] centre, Elimination elimination, double sensitivity) {
    this.frame = frame;
    this.centre = centre;
    this.elimination = elimination;
    this.sensitivity = sensitivity;
  }

  /** Tests a small box around a point. It fails wherever the equations are dependent. */
  static Optional<Krawczyk> test(Frame frame, double[] centre, Effort effort) {
    QuadraticSystem system = frame.system();
    Elimination elimination =
        new Elimination(system.jacobian(centre), system.unknownCount(), SMALLEST_PIVOT, effort);
    int size = system.size();
    if (elimination.rank() < size) {
      return Optional.empty();
    }
    Interval[] box = new Interval[centre.length];
    Arrays.setAll(
        box, v -> frame.overlapAt(v).map(Condition::range).orElse(Interval.of(centre[v])));
    Interval[] values = system.values(box);
    for (int row = 0; row < size; row++) {
      int variable = system.unknown(elimination.pivot(row));
      box[variable] = box[variable].widened(RADIUS);
    }
    double shift = 0;
    double contraction = 0;
    double norm = 0;
    for (int row = 0; row < size; row++) {
      effort.work((long) Effort.REVISION * size);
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
    return up(shift + up(contraction * RADIUS)) < RADIUS && keepsRaysDistinct(frame, box, effort)
        ? Optional.of(new Krawczyk(frame, centre, elimination, up(norm / down(1 - contraction))))
        : Optional.empty();
  }

  /** The solution has unit vectors, and those are collinear only if |⟨u|v⟩|² = 1. */
  private static boolean keepsRaysDistinct(Frame frame, Interval[] box, Effort effort) {
    for (int v = 0; v < frame.vertexCount(); v++) {
      effort.work((long) Effort.REVISION * v);
      for (int u = 0; u < v; u++) {
        Interval overlap = Interval.ZERO;
        for (int part = 0; part < frame.parts(); part++) {
          Interval sum = QuadraticSystem.enclose(frame.innerProduct(u, v, part), box);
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
  Optional<Witness.Enclosure> enclosure(Problem problem, Effort effort) {
    int decimals = Math.addExact(Math.max(problem.digits(), DOUBLE_DIGITS), GUARD_DIGITS);
    int working = decimals + GUARD_DIGITS + (int) Math.log10(1 + sensitivity);
    BigDecimal[] point =
        Refinement.refine(frame, frame.system(), centre, elimination, working, effort);
    // The bound is taken in exact decimals, so it does not depend on how the point was found.
    BigDecimal distance = residual(point, working, effort).multiply(new BigDecimal(sensitivity));
    BigDecimal radius = BigDecimal.ONE.scaleByPowerOfTen(-decimals);
    if (!contains(point) || distance.add(distance).compareTo(radius) > 0) {
      return Optional.empty();
    }
    // Rounding takes the other half of the radius.
    Arrays.setAll(point, v -> point[v].setScale(decimals, RoundingMode.HALF_EVEN));
    return Optional.of(
        new Witness.Enclosure(frame.approximation(problem.diagram(), point), radius, "Krawczyk"));
  }

  /** Bounds ‖F‖ at a point whose overlap values are right to a number of decimals. */
  private BigDecimal residual(BigDecimal[] point, int decimals, Effort effort) {
    BigDecimal[] values = point.clone();
    for (int v = 0; v < values.length; v++) {
      values[v] = frame.overlapAt(v).map(c -> c.value().toBigDecimal(decimals)).orElse(point[v]);
    }
    BigDecimal largest = BigDecimal.ZERO;
    for (int row = 0; row < frame.system().size(); row++) {
      effort.work((long) Effort.REVISION * decimals);
      BigDecimal sum = BigDecimal.ZERO;
      for (Term term : frame.system().equation(row)) {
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
      radii[frame.system().unknown(elimination.pivot(row))] = RADIUS;
    }
    for (int v = 0; v < point.length; v++) {
      BigDecimal offset = point[v].subtract(new BigDecimal(centre[v])).abs();
      if (frame.overlapAt(v).isEmpty() && offset.compareTo(new BigDecimal(radii[v])) > 0) {
        return false;
      }
    }
    return true;
  }
}

package ks.states.internal.inequality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import ks.api.Budget;
import ks.api.number.Exact;
import ks.api.number.Rational;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Proposes multiples of quantum states that do no better than an {@link Optimum} against any
 * weights. Such a state lies in the eigenspace of the least eigenvalue, and on the rays with a
 * weight its probabilities are a combination of the tight sets.
 */
final class WorstStates {
  private static final long SCALE = 1_000_000_000L;

  private final Projectors projectors;
  private final Optimum optimum;
  private final Budget.Meter meter;
  private final DMatrixRMaj state;
  private final int order;

  WorstStates(Projectors projectors, Optimum optimum, Budget.Meter meter) {
    this.projectors = projectors;
    this.optimum = optimum;
    this.meter = meter;
    order = projectors.dimension;
    state = optimum.state.copy();
    CommonOps_DDRM.divide(state, CommonOps_DDRM.elementMaxAbs(state));
  }

  /** Returns the proposals, the cheapest first. The last is semidefinite, and only comes close. */
  List<Supplier<Hermitian>> proposals() {
    Hermitian identity = Hermitian.identity(order);
    boolean anyState = optimum.eigenspace().traceWith(identity).equals(Exact.of(order));
    List<Supplier<Hermitian>> proposals =
        List.of(
            () -> identity,
            this::onTheFace,
            () ->
                Hermitian.rounded(
                    state, order, x -> Rational.near(x, 1e-4, 1000).orElse(Rational.ZERO)),
            () -> fine().plus(Rational.of(order, SCALE), identity));
    return proposals.subList(anyState ? 0 : 1, proposals.size());
  }

  private Hermitian fine() {
    return Hermitian.rounded(state, order, x -> Rational.of(Math.round(x * (double) SCALE), SCALE));
  }

  /** The unknowns are a factor for each tight set, then the state's real coordinates. */
  private Hermitian onTheFace() {
    List<BitSet> sets = optimum.tightSets();
    int first = sets.size();
    RationalEquations face = new RationalEquations(first + order * order, meter);
    for (int v = 0; v < projectors.count(); v++) {
      if (optimum.hasWeight(v)) {
        int ray = v;
        Hermitian projector = projectors.exact.get(v);
        face.add(
            equation(
                sets.stream().map(set -> set.get(ray) ? Exact.ONE : Exact.ZERO),
                (r, c) ->
                    (r >= c ? projector.get(r, c).re() : projector.get(c, r).im())
                        .multiply(Exact.of(r == c ? -1 : -2))));
      }
    }
    Hermitian rest = Hermitian.identity(order).plus(Rational.ONE.negate(), optimum.eigenspace());
    for (int k = 0; k < order * order; k++) {
      int row = k / order;
      int column = k % order;
      List<Exact> entries =
          equation(
              sets.stream().map(set -> Exact.ZERO),
              (r, c) -> {
                Exact unit = r >= c ? Exact.ONE : Exact.I.negate();
                Exact entry = column == c ? rest.get(row, r).multiply(unit) : Exact.ZERO;
                return column == r && r != c ? rest.get(row, c).multiply(unit.conjugate()) : entry;
              });
      face.add(entries.stream().map(Exact::re).toList());
      face.add(entries.stream().map(Exact::im).toList());
    }
    Hermitian near = fine();
    double[] point =
        equation(
                sets.stream().map(set -> Exact.ZERO),
                (r, c) -> r >= c ? near.get(r, c).re() : near.get(c, r).im())
            .stream()
            .mapToDouble(Exact::doubleValue)
            .toArray();
    Rational[] x = face.solutionNear(point, SCALE);
    return new Hermitian(
        order,
        (r, c) ->
            Exact.of(x[first + r * order + c])
                .add(Exact.I.multiply(Exact.of(x[first + c * order + r]))));
  }

  /**
   * Coordinate (r, c) is the real part of that entry if r ≥ c, and else the imaginary of (c, r).
   */
  private List<Exact> equation(Stream<Exact> ofSets, Hermitian.Entries ofCoordinates) {
    List<Exact> equation = new ArrayList<>(ofSets.toList());
    for (int k = 0; k < order * order; k++) {
      equation.add(ofCoordinates.at(k / order, k % order));
    }
    equation.add(Exact.ZERO);
    return equation;
  }
}

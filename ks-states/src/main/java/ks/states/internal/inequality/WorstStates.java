package ks.states.internal.inequality;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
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

  /** Returns the proposals, the simplest first. The last is semidefinite, and only comes close. */
  List<Hermitian> proposals() {
    RationalEquations face = new RationalEquations(order * order, meter);
    addTightSets(face);
    addEigenspace(face);
    Hermitian identity = Hermitian.identity(order);
    Hermitian fine =
        Hermitian.rounded(state, order, x -> Rational.of(Math.round(x * (double) SCALE), SCALE));
    List<Hermitian> proposals = new ArrayList<>();
    if (coordinates(nearest(face, identity)).equals(coordinates(identity))) {
      proposals.add(identity);
    }
    proposals.add(nearest(face, fine));
    proposals.add(fine.plus(Rational.of(order, SCALE), identity));
    return proposals;
  }

  /** A change of the weights that keeps every tight set tight must not change the state's value. */
  private void addTightSets(RationalEquations face) {
    int[] rays = IntStream.range(0, projectors.count()).filter(optimum::hasWeight).toArray();
    RationalEquations tight = new RationalEquations(rays.length, meter);
    for (BitSet set : optimum.tightSets()) {
      tight.add(
          IntStream.rangeClosed(0, rays.length)
              .mapToObj(k -> k < rays.length && set.get(rays[k]) ? Exact.ONE : Exact.ZERO)
              .toList());
    }
    for (int free = 0; free < rays.length; free++) {
      double[] unit = new double[rays.length];
      unit[free] = 1;
      Rational[] change = tight.solutionNear(unit, 1);
      Hermitian sum = new Hermitian(order, (r, c) -> Exact.ZERO);
      for (int k = 0; k < rays.length; k++) {
        sum = change[k].isZero() ? sum : sum.plus(change[k], projectors.exact.get(rays[k]));
      }
      List<Exact> entries = coordinates(sum);
      face.add(equation((r, c) -> entries.get(r * order + c).multiply(Exact.of(r == c ? 1 : 2))));
    }
  }

  private void addEigenspace(RationalEquations face) {
    Hermitian rest = Hermitian.identity(order).plus(Rational.ONE.negate(), optimum.eigenspace());
    for (int k = 0; k < order * order; k++) {
      int row = k / order;
      int column = k % order;
      // This entry of the rest times the state, which is to be 0.
      List<Exact> entries =
          equation(
              (r, c) -> {
                Exact unit = r >= c ? Exact.ONE : Exact.I.negate();
                Exact entry = column == c ? rest.get(row, r).multiply(unit) : Exact.ZERO;
                return column == r && r != c ? rest.get(row, c).multiply(unit.conjugate()) : entry;
              });
      face.add(entries.stream().map(Exact::re).toList());
      face.add(entries.stream().map(Exact::im).toList());
    }
  }

  private Hermitian nearest(RationalEquations face, Hermitian matrix) {
    double[] point = coordinates(matrix).stream().mapToDouble(Exact::doubleValue).toArray();
    Rational[] x = face.solutionNear(point, SCALE);
    return new Hermitian(
        order,
        (r, c) -> Exact.of(x[r * order + c]).add(Exact.I.multiply(Exact.of(x[c * order + r]))));
  }

  /**
   * Coordinate (r, c) is the real part of that entry if r ≥ c, and else the imaginary of (c, r).
   */
  private List<Exact> coordinates(Hermitian matrix) {
    return equation((r, c) -> r >= c ? matrix.get(r, c).re() : matrix.get(c, r).im())
        .subList(0, order * order);
  }

  private List<Exact> equation(Hermitian.Entries ofCoordinates) {
    List<Exact> equation = new ArrayList<>();
    for (int k = 0; k < order * order; k++) {
      equation.add(ofCoordinates.at(k / order, k % order));
    }
    equation.add(Exact.ZERO);
    return equation;
  }
}

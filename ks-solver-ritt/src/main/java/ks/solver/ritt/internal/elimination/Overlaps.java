package ks.solver.ritt.internal.elimination;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.solver.ritt.internal.algebra.LiveVariables;
import ks.solver.ritt.internal.algebra.Monomial;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.proof.Why;
import ks.solver.ritt.internal.roots.RealRoot;

/** Turns conditions on inner products into equations. */
final class Overlaps {
  private Overlaps() {}

  /** Adds |⟨u|v⟩|² = value·⟨u|u⟩⟨v|v⟩ for each condition that a newly placed vertex completes. */
  static void impose(Branch branch, int vertex) {
    for (OrthogonalityGraph.Angle angle : branch.graph.angles()) {
      int u = angle.first();
      int v = angle.second();
      if ((u == vertex || v == vertex) && branch.placed.get(u) && branch.placed.get(v)) {
        Poly squared = branch.inner(u, v).times(branch.inner(v, u));
        Poly norms = branch.inner(u, u).times(branch.inner(v, v));
        Optional<Rational> value = angle.value().asRational();
        branch.requireZero(
            value.isPresent()
                ? difference(squared, norms, value.get())
                : squared.minus(norms.times(variableFor(branch, angle.value()))),
            value.isPresent() ? Why.rule("overlap", angle.index()) : Why.none());
      }
    }
  }

  /** Returns a positive multiple of a − factor·b. */
  private static Poly difference(Poly a, Poly b, Rational factor) {
    return a.times(factor.denominator(), Monomial.ONE)
        .minus(b.times(factor.numerator(), Monomial.ONE));
  }

  /** Adds a variable that a polynomial and an isolating interval tie to a number. */
  private static Poly variableFor(Branch branch, Exact value) {
    int variable = branch.variables.add(LiveVariables.Kind.POSITIVE);
    branch.ledger.script().introduce(variable, 0);
    Poly x = branch.variable(variable);
    Poly one = branch.constant(1);
    Poly multiple = branch.constant(0);
    List<BigInteger> coefficients = value.polynomial();
    for (int k = 0; k < coefficients.size(); k++) {
      multiple = multiple.plus(x.term(coefficients.get(k), Monomial.power(variable, k)));
    }
    for (Poly factor : branch.factoring.factors(multiple)) {
      for (RealRoot root : RealRoot.of(factor)) {
        if (root.degree() > 1 && root.value().equals(value)) {
          branch.requireZero(factor, Why.none());
          branch.bounds.add(
              new Poly[] {
                one, difference(x, one, root.low()), difference(x, one, root.high()).negate()
              });
          return x;
        }
      }
    }
    throw new ArithmeticException("no polynomial was found for the overlap " + value);
  }
}

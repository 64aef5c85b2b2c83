package ks.solver.ritt.internal.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import ks.solver.ritt.internal.algebra.LiveVariables;
import ks.solver.ritt.internal.algebra.LiveVariables.Kind;
import ks.solver.ritt.internal.algebra.Monomial;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.PolyText;
import ks.solver.ritt.internal.algebra.Remainders;
import ks.solver.ritt.internal.algebra.Replacement;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.graph.VertexSets;
import ks.solver.ritt.internal.proof.Script;
import ks.solver.ritt.internal.proof.Why;
import org.jspecify.annotations.Nullable;

/**
 * The steps that bring the equations of a branch into triangular form, after Ritt and Wu.
 *
 * <p>A step is one factorisation, substitution or pseudo-division. Each can multiply the degrees,
 * which is where the cost of elimination lies.
 */
final class Triangulation {
  private Triangulation() {}

  /** Returns the cases of the next step, or none if the equations are triangular. */
  static List<Alternative> step(Branch branch) {
    Chain.Link linear = cheapestLinear(branch);
    if (!branch.fresh.isEmpty()
        && (linear == null || branch.fresh.first().size() < linear.equation().size())) {
      return FactorCases.cases(branch, Objects.requireNonNull(branch.fresh.pollFirst()));
    }
    if (linear != null) {
      return solve(branch, linear.equation(), linear.variable());
    }
    List<Alternative> cases = branch.complex ? RealParts.step(branch) : List.of();
    return cases.isEmpty() ? divide(branch) : cases;
  }

  private static Chain.@Nullable Link cheapestLinear(Branch branch) {
    Chain.Link best = null;
    long lowest = Long.MAX_VALUE;
    for (Poly equation : branch.equations) {
      for (int v : VariableMasks.members(equation.variables() & branch.variables.parameters())) {
        if (canSolve(branch, equation, v)) {
          long cost = cost(branch, equation, v);
          if (cost < lowest) {
            lowest = cost;
            best = new Chain.Link(equation, v);
          }
        }
      }
    }
    return best;
  }

  /**
   * For z, the solution must not involve z*. For a real or imaginary variable, the equation must be
   * one real condition, so that the solution is real or imaginary too.
   */
  private static boolean canSolve(Branch branch, Poly equation, int variable) {
    LiveVariables variables = branch.variables;
    return equation.degree(variable) == 1
        && (variables.kind(variable) == Kind.COMPLEX
            ? !equation.has(variables.partner(variable))
            : variables.isSelfConjugate(equation));
  }

  /** Guesses how much solving for a variable makes the vectors grow. */
  private static long cost(Branch branch, Poly equation, int variable) {
    long uses = 1;
    for (int vertex : VertexSets.members(branch.placed)) {
      for (Poly p : branch.vector(vertex)) {
        uses += p.has(variable) ? (long) p.size() * p.degree(variable) : 0;
      }
    }
    Poly initial = equation.initial(variable);
    long split = initial.isConstant() ? 1 : 1 + initial.size();
    return (uses + 8) * split * (equation.size() - 1) * (equation.size() - 1);
  }

  /** From a·x + b = 0: either a ≠ 0 and x = −b/a, or a = b = 0. */
  private static List<Alternative> solve(Branch branch, Poly equation, int variable) {
    Poly initial = equation.initial(variable);
    Poly numerator = equation.tail(variable).negate();
    return withVanishingInitial(
        branch,
        equation,
        variable,
        whyNonZero ->
            new Alternative(
                () ->
                    branch.variables.name(variable)
                        + " = "
                        + PolyText.quotient(numerator, initial, branch.variables),
                child -> {
                  child.equations.remove(equation);
                  child.solve(
                      variable, numerator, initial, child.ledger.zero(equation), whyNonZero);
                }));
  }

  /** The regular case is made from the reason why the initial is not 0. */
  private static List<Alternative> withVanishingInitial(
      Branch branch, Poly equation, int variable, Function<Why, Alternative> regular) {
    Poly initial = equation.initial(variable);
    FactorCases.Live live = FactorCases.live(branch, initial);
    if (live.isEmpty()) {
      return List.of(regular.apply(live.whyNonZero()));
    }
    Script.Split split = branch.ledger.script().split(initial);
    Poly power = equation.term(BigInteger.ONE, Monomial.power(variable, equation.degree(variable)));
    Alternative singular =
        new Alternative(
            () -> "the initial " + branch.text(initial) + " is 0",
            child -> {
              child.equations.remove(equation);
              child.requireZero(initial, split.isZero());
              child.requireZero(
                  equation.tail(variable),
                  child.ledger.zero(equation).minus(Why.of(power).times(split.isZero())));
            });
    return List.of(regular.apply(split.isNonZero()).in(split.nonZero()), singular.in(split.zero()));
  }

  /** Where q = 0 and its initial is not 0, p vanishes exactly if its pseudo-remainder by q does. */
  private static List<Alternative> divide(Branch branch) {
    List<Poly> tangled = new Chain(branch).tangled();
    if (tangled.isEmpty()) {
      branch.eliminating = -1;
      return List.of();
    }
    if (branch.eliminating < 0 || holding(tangled, branch.eliminating).isEmpty()) {
      branch.eliminating = easiestVariable(branch, tangled);
    }
    int variable = branch.eliminating;
    List<Poly> holding = holding(tangled, variable);
    Poly q = holding.get(0);
    Poly p = holding.get(1);
    return withVanishingInitial(
        branch,
        q,
        variable,
        whyNonZero ->
            new Alternative(
                () ->
                    "divide %s by %s in %s"
                        .formatted(branch.text(p), branch.text(q), branch.variables.name(variable)),
                child -> {
                  child.requireNonZero(q.initial(variable), whyNonZero);
                  child.equations.remove(p);
                  requireRemainder(child, p, q, variable);
                }));
  }

  /** The remainder is Iᵏ·p − s·q. Only a proof needs the cofactors. */
  private static void requireRemainder(Branch branch, Poly p, Poly q, int variable) {
    Poly remainder = Remainders.pseudo(p, q, variable);
    Why dividend = branch.ledger.zero(p);
    Why divisor = branch.ledger.zero(q);
    branch.requireZero(
        remainder,
        Why.later(
            () -> {
              Poly scale = q.initial(variable).pow(p.degree(variable) - q.degree(variable) + 1);
              Poly cofactor = remainder.minus(scale.times(p)).overExactly(q);
              return Why.of(scale).times(dividend).plus(Why.of(cofactor).times(divisor));
            }));
  }

  /** Returns the equations with a variable, by their degree in it. */
  private static List<Poly> holding(List<Poly> equations, int variable) {
    List<Poly> holding = new ArrayList<>(equations);
    holding.removeIf(p -> !p.has(variable));
    holding.sort(Comparator.comparingInt(p -> p.degree(variable)));
    return holding;
  }

  private static int easiestVariable(Branch branch, List<Poly> tangled) {
    int best = -1;
    long lowest = Long.MAX_VALUE;
    for (int v : VariableMasks.members(branch.variables.parameters())) {
      List<Poly> holding = holding(tangled, v);
      if (!holding.isEmpty()) {
        Poly q = holding.get(0);
        long cost = (long) q.degree(v) * holding.get(1).degree(v) * (3 + q.initial(v).size());
        if (cost < lowest) {
          lowest = cost;
          best = v;
        }
      }
    }
    return best;
  }

  /**
   * Changes coordinates so that the last two links of a chain in real variables share their
   * variables. For almost every such change the new variable is a primitive element: dividing again
   * gives a linear equation for the other, and the chain gets shorter.
   */
  static Alternative shear(Branch branch, List<Chain.Link> links) {
    int kept = links.get(links.size() - 1).variable();
    int removed = links.get(links.size() - 2).variable();
    Poly image =
        branch
            .variable(kept)
            .plus(branch.variable(removed).times(branch.constant(branch.shears + 1L)));
    return new Alternative(
        () -> "write " + branch.text(image) + " for " + branch.variables.name(kept),
        child -> {
          child.variables.change(kept, Kind.REAL);
          child.substitute(new Replacement(kept, image));
          child.shears++;
          child.eliminating = removed;
        });
  }
}

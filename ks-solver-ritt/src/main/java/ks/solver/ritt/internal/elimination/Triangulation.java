package ks.solver.ritt.internal.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.StringJoiner;
import java.util.function.Supplier;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.PolyText;
import ks.solver.ritt.internal.algebra.Remainders;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.algebra.Substitution;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.algebra.Variables;
import ks.solver.ritt.internal.algebra.Variables.Kind;
import ks.solver.ritt.internal.graph.VertexSets;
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
  static List<Case> step(Branch branch) {
    Chain.Link linear = cheapestLinear(branch);
    if (!branch.fresh.isEmpty()
        && (linear == null || branch.fresh.first().size() < linear.equation().size())) {
      return factor(branch, Objects.requireNonNull(branch.fresh.pollFirst()));
    }
    if (linear != null) {
      return solve(branch, linear.equation(), linear.variable());
    }
    List<Case> cases = branch.complex ? RealParts.step(branch) : List.of();
    return cases.isEmpty() ? divide(branch) : cases;
  }

  /** Returns the factors of a non-zero polynomial that are not shown to be non-zero. */
  static List<Poly> liveFactors(Branch branch, Poly p) {
    List<Poly> live = new ArrayList<>();
    for (Poly factor : branch.factoring.factors(p)) {
      if (Degeneracy.whyNonZero(branch, factor) == null) {
        live.add(factor);
      } else {
        branch.requireNonZero(factor);
      }
    }
    return live;
  }

  /** A product vanishes if a factor does. Each case takes the earlier factors to be non-zero. */
  private static List<Case> factor(Branch branch, Poly equation) {
    if (equation.isConstant()) {
      throw new Closed("an equation says that a non-zero number is 0");
    }
    List<Poly> live = new ArrayList<>();
    Map<Poly, Supplier<String>> dead = new LinkedHashMap<>();
    Set<Poly> factors = branch.factoring.factors(equation);
    if (!Collections.disjoint(factors, branch.equations)) {
      return List.of(new Case(() -> "", unchanged -> {}));
    }
    for (Poly factor : factors) {
      Supplier<String> reason = Degeneracy.whyNonZero(branch, factor);
      if (reason == null) {
        live.add(factor);
      } else {
        dead.put(factor, reason);
      }
    }
    if (live.isEmpty()) {
      throw new Closed(() -> branch.text(equation) + " = 0 is impossible" + text(branch, dead));
    }
    dead.keySet().forEach(branch::requireNonZero);
    List<Case> cases = new ArrayList<>();
    for (Poly factor : live) {
      List<Poly> earlier = live.subList(0, cases.size());
      cases.add(
          new Case(
              () ->
                  factors.size() == 1
                      ? ""
                      : branch.text(factor)
                          + " = 0, a factor of "
                          + branch.text(equation)
                          + (earlier.isEmpty() ? text(branch, dead) : ""),
              child -> {
                earlier.forEach(child::requireNonZero);
                adopt(child, factor);
              }));
    }
    return cases;
  }

  private static String text(Branch branch, Map<Poly, Supplier<String>> dead) {
    StringJoiner text = new StringJoiner("; ", " [", "]").setEmptyValue("");
    dead.forEach((factor, reason) -> text.add(branch.text(factor) + " " + reason.get()));
    return text.toString();
  }

  /** Terms of one sign add up to 0 only if each is 0. */
  private static void adopt(Branch branch, Poly factor) {
    if (factor.size() > 1 && Signs.ofTerms(factor, branch.variables) != 0) {
      for (int t = 0; t < factor.size(); t++) {
        branch.requireZero(factor.term(BigInteger.ONE, factor.monomial(t)));
      }
    } else {
      branch.equations.add(factor);
    }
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
    Variables variables = branch.variables;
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
  private static List<Case> solve(Branch branch, Poly equation, int variable) {
    Poly initial = equation.initial(variable);
    Poly numerator = equation.tail(variable).negate();
    Case regular =
        new Case(
            () ->
                branch.variables.name(variable)
                    + " = "
                    + PolyText.quotient(numerator, initial, branch.variables),
            child -> {
              child.equations.remove(equation);
              child.solve(variable, numerator, initial);
            });
    return withVanishingInitial(branch, regular, equation, variable);
  }

  private static List<Case> withVanishingInitial(
      Branch branch, Case regular, Poly equation, int variable) {
    Poly initial = equation.initial(variable);
    if (liveFactors(branch, initial).isEmpty()) {
      return List.of(regular);
    }
    Case singular =
        new Case(
            () -> "the initial " + branch.text(initial) + " is 0",
            child -> {
              child.equations.remove(equation);
              child.requireZero(initial);
              child.requireZero(equation.tail(variable));
            });
    return List.of(regular, singular);
  }

  /** Where q = 0 and its initial is not 0, p vanishes exactly if its pseudo-remainder by q does. */
  private static List<Case> divide(Branch branch) {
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
    Case regular =
        new Case(
            () ->
                "divide %s by %s in %s"
                    .formatted(branch.text(p), branch.text(q), branch.variables.name(variable)),
            child -> {
              child.requireNonZero(q.initial(variable));
              child.equations.remove(p);
              child.requireZero(Remainders.pseudo(p, q, variable));
            });
    return withVanishingInitial(branch, regular, q, variable);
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
  static Case shear(Branch branch, List<Chain.Link> links) {
    int kept = links.get(links.size() - 1).variable();
    int removed = links.get(links.size() - 2).variable();
    Poly image =
        branch
            .variable(kept)
            .plus(branch.variable(removed).times(branch.constant(branch.shears + 1L)));
    return new Case(
        () -> "write " + branch.text(image) + " for " + branch.variables.name(kept),
        child -> {
          child.variables.change(kept, Kind.REAL);
          child.substitute(new Substitution(kept, image));
          child.shears++;
          child.eliminating = removed;
        });
  }
}

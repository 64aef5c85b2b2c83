package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import ks.solver.ritt.internal.algebra.LiveVariables;
import ks.solver.ritt.internal.algebra.LiveVariables.Kind;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Replacement;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.proof.Slot;
import ks.solver.ritt.internal.proof.Why;

/**
 * The steps that turn complex equations and parameters into real ones. They are put off for as long
 * as possible, since an equation in z alone factors better than its real and imaginary parts do.
 */
final class RealParts {
  private RealParts() {}

  /** Returns a step for equations that cannot be solved as they stand, if one is called for. */
  static List<Alternative> step(Branch branch) {
    LiveVariables variables = branch.variables;
    for (Poly equation : branch.equations) {
      if (!variables.isSelfConjugate(equation)) {
        return List.of(separate(branch, equation));
      }
    }
    int best = -1;
    int lowest = branch.equations.size() > 1 ? Integer.MAX_VALUE : 2;
    for (Poly equation : branch.equations) {
      for (int z : VariableMasks.members(equation.variables() & variables.of(Kind.COMPLEX))) {
        int degree = jointDegree(equation, z, variables.partner(z));
        if (degree < lowest) {
          lowest = degree;
          best = z;
        }
      }
    }
    return best < 0 ? List.of() : List.of(split(branch, best));
  }

  private static int jointDegree(Poly p, int z, int partner) {
    int degree = 0;
    for (int t = 0; t < p.size(); t++) {
      degree = Math.max(degree, p.monomial(t).exponent(z) + p.monomial(t).exponent(partner));
    }
    return degree;
  }

  /** A number is 0 exactly if its real and imaginary parts are. */
  private static Alternative separate(Branch branch, Poly equation) {
    return new Alternative(
        () -> "take real and imaginary parts of " + branch.text(equation) + " = 0",
        child -> {
          Poly conjugate = child.variables.conjugate(equation);
          child.equations.remove(equation);
          Why why = child.ledger.zero(equation);
          child.requireZero(equation.plus(conjugate), why.plus(why.conjugate()));
          child.requireZero(equation.minus(conjugate), why.minus(why.conjugate()));
        });
  }

  static Alternative split(Branch branch, int z) {
    return new Alternative(
        () -> "write " + branch.variables.name(z) + " as a real t plus an imaginary y",
        child -> {
          child.ledger.script().step(Why.rule("parts", new Slot(z)));
          Poly real = child.introduce(Kind.REAL);
          Poly imaginary = child.introduce(Kind.IMAGINARY);
          Poly one = child.constant(1);
          child.solve(z, real.plus(imaginary), one, child.ledger.script().given(), Why.of(one));
        });
  }

  /** Returns the next step towards a branch whose variables are all real, or none if they are. */
  static List<Alternative> finish(Branch branch) {
    int pairs = branch.variables.of(Kind.COMPLEX);
    if (pairs != 0) {
      return List.of(split(branch, Integer.numberOfTrailingZeros(pairs)));
    }
    int imaginary = branch.variables.of(Kind.IMAGINARY);
    if (imaginary == 0) {
      return List.of();
    }
    return List.of(
        new Alternative(
            () -> "write each imaginary y as i times a real t of the same number",
            child -> {
              Poly unit = child.variable(child.variables.add(Kind.UNIT));
              List<Replacement> steps = new ArrayList<>();
              for (int y : VariableMasks.members(imaginary)) {
                steps.add(new Replacement(y, unit.times(child.variable(y))));
                child.variables.change(y, Kind.REAL);
              }
              child.substitute(steps.toArray(new Replacement[0]));
            }));
  }
}

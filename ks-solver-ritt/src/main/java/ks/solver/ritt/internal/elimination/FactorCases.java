package ks.solver.ritt.internal.elimination;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.proof.Script;
import ks.solver.ritt.internal.proof.Why;

/** The cases of an equation by its factors. They need not be irreducible. */
final class FactorCases {
  /**
   * The factors of a polynomial that are not shown to be non-zero.
   *
   * @param whyNonZero why the polynomial is not 0, if there are none
   */
  record Live(List<Poly> factors, Why whyNonZero) {
    boolean isEmpty() {
      return factors.isEmpty();
    }
  }

  private FactorCases() {}

  /** Sorts the factors of a non-zero polynomial. The branch remembers those that cannot vanish. */
  static Live live(Branch branch, Poly p) {
    List<Poly> live = new ArrayList<>();
    Map<Poly, Why> dead = new LinkedHashMap<>();
    Map<Poly, Integer> powers = branch.factoring.product(p).powers();
    for (Poly factor : powers.keySet()) {
      Degeneracy.Reason reason = Degeneracy.whyNonZero(branch, factor);
      if (reason == null) {
        live.add(factor);
      } else {
        Why why = branch.ledger.script().let(reason.why());
        dead.put(factor, why);
        branch.requireNonZero(factor, why);
      }
    }
    return new Live(live, live.isEmpty() ? product(p, powers, dead) : Why.none());
  }

  /** Returns why p is not 0, given that none of its factors is. */
  private static Why product(Poly p, Map<Poly, Integer> powers, Map<Poly, Why> nonZero) {
    return Why.later(
        () -> {
          List<Object> factors = new ArrayList<>();
          powers.forEach((f, power) -> factors.addAll(Collections.nCopies(power, nonZero.get(f))));
          BigInteger number = p.coefficient(0).divide(p.primitive().coefficient(0));
          if (factors.isEmpty() || !number.equals(BigInteger.ONE)) {
            factors.add(Why.of(p.constant(number)));
          }
          return factors.size() == 1 ? (Why) factors.get(0) : Why.rule("*", factors.toArray());
        });
  }

  /** A product vanishes if a factor does. Each case takes the earlier factors to be non-zero. */
  static List<Alternative> cases(Branch branch, Poly equation) {
    Why holds = branch.ledger.zero(equation);
    if (equation.isConstant()) {
      throw new Closed(
          () -> "an equation says that a non-zero number is 0", Why.of(equation).minus(holds));
    }
    Map<Poly, Integer> powers = branch.factoring.product(equation).powers();
    if (!Collections.disjoint(powers.keySet(), branch.equations)) {
      return List.of(new Alternative(() -> "", unchanged -> {}));
    }
    List<Poly> live = new ArrayList<>();
    Map<Poly, Degeneracy.Reason> dead = new LinkedHashMap<>();
    Map<Poly, Why> nonZero = new LinkedHashMap<>();
    for (Poly factor : powers.keySet()) {
      Degeneracy.Reason reason = Degeneracy.whyNonZero(branch, factor);
      if (reason == null) {
        live.add(factor);
      } else {
        dead.put(factor, reason);
        nonZero.put(factor, branch.ledger.script().let(reason.why()));
      }
    }
    Why contradiction = product(equation, powers, nonZero).minus(holds);
    if (live.isEmpty()) {
      throw new Closed(
          () -> branch.text(equation) + " = 0 is impossible" + text(branch, dead), contradiction);
    }
    nonZero.forEach(branch::requireNonZero);
    if (live.get(0).equals(equation)) {
      return List.of(new Alternative(() -> "", child -> adopt(child, equation, holds)));
    }
    Script script = branch.ledger.script();
    List<Alternative> cases = new ArrayList<>();
    for (Poly factor : live) {
      List<Poly> earlier = live.subList(0, cases.size());
      Script.Split split = script.split(factor);
      nonZero.put(factor, split.isNonZero());
      script = split.nonZero();
      cases.add(
          new Alternative(
                  () ->
                      powers.size() == 1
                          ? ""
                          : branch.text(factor)
                              + " = 0, a factor of "
                              + branch.text(equation)
                              + (earlier.isEmpty() ? text(branch, dead) : ""),
                  child -> {
                    earlier.forEach(
                        f -> child.requireNonZero(f, nonZero.getOrDefault(f, Why.none())));
                    adopt(child, factor, split.isZero());
                  })
              .in(split.zero()));
    }
    script.absurd(contradiction);
    return cases;
  }

  private static String text(Branch branch, Map<Poly, Degeneracy.Reason> dead) {
    StringJoiner text = new StringJoiner("; ", " [", "]").setEmptyValue("");
    dead.forEach((factor, reason) -> text.add(branch.text(factor) + " " + reason.text().get()));
    return text.toString();
  }

  /** Terms of one sign add up to 0 only if each is 0. */
  private static void adopt(Branch branch, Poly factor, Why holds) {
    if (factor.size() > 1 && Signs.ofTerms(factor, branch.variables) != 0) {
      for (int t = 0; t < factor.size(); t++) {
        Poly term = factor.term(factor.coefficient(t), factor.monomial(t));
        Poly number = factor.constant(factor.coefficient(t));
        branch.requireZero(
            factor.term(BigInteger.ONE, factor.monomial(t)),
            Why.later(
                () ->
                    Why.rule("both", term, holds.plus(Why.of(term.minus(factor))))
                        .over(Why.of(number))));
      }
    } else {
      branch.equations.add(factor);
      branch.ledger.noteZero(factor, factor, holds);
    }
  }
}

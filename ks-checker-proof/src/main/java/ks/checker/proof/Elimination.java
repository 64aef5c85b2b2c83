package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.util.List;

/** Follows a list of steps, which must show that a {@link Case} is not possible. */
final class Elimination {
  private final Case state;
  private final Expressions expressions;

  private Elimination(Case state) {
    this.state = state;
    this.expressions = new Expressions(state);
  }

  /** Changes the case as it goes. The last step, and no other, must end it. */
  static void refute(Case state, Json proof) {
    Elimination elimination = new Elimination(state);
    List<Json> steps = proof.list();
    boolean ended = false;
    for (int i = 0; i < steps.size(); i++) {
      try {
        require(!ended, "a step follows the end of its case");
        ended = elimination.take(steps.get(i));
      } catch (Refusal refusal) {
        throw refusal.within(i + 1);
      }
    }
    require(ended, "a case is left open");
  }

  /** Takes a step, and tells whether it ends the case. */
  private boolean take(Json step) {
    switch (step.rule()) {
      case "let" -> let(step.list(2));
      case "split" -> split(step.list(3));
      case "solve" -> solve(step.list(4));
      case "parts" -> parts(step.list(2));
      case "divide" -> divide(step.list(3));
      case "cross" -> Placement.cross(state, step.list(5));
      case "span" -> Placement.span(state, step.list(7));
      case "absurd" -> absurd(step.list(2));
      default -> throw new Refusal("a step has an unknown rule");
    }
    return step.rule().equals("span") || step.rule().equals("absurd");
  }

  /** {@code ["let", e]} keeps an expression as a fact. */
  private void let(List<Json> rule) {
    Fact fact = expressions.evaluate(rule.get(1));
    state.add(fact.value(), fact.sign());
  }

  /** {@code ["split", p, steps]}: the steps refute the case with p ≠ 0, so p = 0 is a fact. */
  private void split(List<Json> rule) {
    Polynomial p = state.parse(rule.get(1));
    Case other = new Case(state);
    other.add(p, Sign.NON_ZERO);
    refute(other, rule.get(2));
    state.add(p, Sign.ZERO);
  }

  /**
   * {@code ["solve", x, e, a]}: e is a·x + b and is 0, and a is not 0. That allows the {@link
   * Substitution}, and its conjugate too. Every variable keeps its value.
   */
  private void solve(List<Json> rule) {
    int x = state.variable(rule.get(1));
    Fact equation = expressions.evaluate(rule.get(2));
    require(equation.sign().implies(Sign.ZERO), "an equation is not known to hold");
    List<Polynomial> parts = equation.value().in(x);
    require(parts.size() == 2, "an equation is not linear in its variable");
    Polynomial a = parts.get(1);
    Polynomial b = parts.get(0);
    require(expressions.nonZero(rule.get(3)).isSameAs(a), "another coefficient is shown non-zero");
    state.substitute(new Substitution(x, a, b));
    Variables variables = state.variables;
    if (variables.partner(x) != x) {
      state.substitute(
          new Substitution(variables.partner(x), variables.conjugate(a), variables.conjugate(b)));
    }
  }

  /**
   * {@code ["parts", z]} introduces t = Re z and y = i·Im z, with the fact z − t − y = 0. Over ℝ, y
   * is 0, which is real too.
   */
  private void parts(List<Json> rule) {
    Polynomial z = Polynomial.variable(state.variable(rule.get(1)), state.question.limits);
    Polynomial t = state.introduce(Variables.Kind.REAL);
    Polynomial y = state.introduce(Variables.Kind.IMAGINARY);
    state.add(z.minus(t).minus(y), Sign.ZERO);
  }

  /**
   * {@code ["divide", v, d]} divides the vector of v by d, or the weights if v is null. Some entry
   * is not 0 and all are multiples of d, so d ≠ 0 is a fact, and the ray or the ratios stay.
   */
  private void divide(List<Json> rule) {
    Polynomial d = state.parse(rule.get(2));
    if (rule.get(1).isNull()) {
      state.weights = Case.divided(state.weights, d);
    } else {
      int v = state.vertex(rule.get(1));
      state.vectors.put(v, Case.divided(state.vector(v), d));
    }
    state.add(d, Sign.NON_ZERO);
  }

  /** {@code ["absurd", e]}: e is known not to be 0, and yet it is the polynomial 0. */
  private void absurd(List<Json> rule) {
    require(expressions.nonZero(rule.get(1)).isZero(), "a contradiction does not come out as 0");
  }
}

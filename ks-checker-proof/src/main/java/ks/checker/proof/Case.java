package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/**
 * One case of an elimination: variables, n weights, vectors for the vertices that are
 * <em>placed</em>, and facts. All are polynomials in the variables.
 *
 * <p>The case is <em>possible</em> if there are a solution of the question, an orthogonal basis b₁,
 * ..., bₙ of its space, and a value of its kind for each variable, such that
 *
 * <ol>
 *   <li>the weights are wₖ = c·⟨bₖ|bₖ⟩, for one number c ≠ 0,
 *   <li>the vector x of each placed vertex makes Σ xₖ bₖ a non-zero vector on that vertex's ray,
 *   <li>the value of each fact has the sign stated.
 * </ol>
 *
 * <p>Over ℝ every variable is real. The basis is not normalised, which keeps square roots out. If
 * the question has a solution, the first case is possible. Each rule leads from a possible case to
 * at least one possible case. A proof ends every case in a contradiction.
 */
final class Case {
  final Question question;
  final Map<Integer, List<Polynomial>> vectors = new HashMap<>();
  Variables variables = Variables.NONE;
  List<Polynomial> weights;

  /** A fact, and how many substitutions came before it. It takes the later ones when it is used. */
  private record Stored(Fact fact, int substitutions) {}

  private final List<Stored> facts = new ArrayList<>();
  private final List<Substitution> substitutions = new ArrayList<>();

  /**
   * The first case. The unit vectors of mutually orthogonal vertices extend to an orthonormal
   * basis, in which they are the first axes and every weight is 1.
   */
  Case(Question question, List<Integer> orthogonalSet) {
    this.question = question;
    weights = Collections.nCopies(question.dimension, constant(BigInteger.ONE));
    orthogonalSet.forEach(vertex -> vectors.put(vertex, axis(vectors.size())));
  }

  /** Makes a copy. */
  Case(Case other) {
    question = other.question;
    question.limits.spend(
        1 + other.vectors.size() + (other.facts.size() + other.substitutions.size()) / 4);
    variables = other.variables;
    weights = other.weights;
    vectors.putAll(other.vectors);
    facts.addAll(other.facts);
    substitutions.addAll(other.substitutions);
  }

  Polynomial constant(BigInteger value) {
    return Polynomial.constant(value, question.limits);
  }

  Polynomial parse(Json text) {
    return Polynomial.parse(text.text(), variables.count(), question.limits);
  }

  List<Polynomial> axis(int k) {
    question.limits.spend(weights.size());
    List<Polynomial> axis =
        new ArrayList<>(Collections.nCopies(weights.size(), constant(BigInteger.ZERO)));
    axis.set(k, constant(BigInteger.ONE));
    return axis;
  }

  /** Adds a variable. The rule that asks for it says what its value is. */
  Polynomial introduce(Variables.Kind kind) {
    int x = variables.count();
    question.limits.spend(1 + x);
    variables = variables.with(kind);
    return Polynomial.variable(x, question.limits);
  }

  int coordinate(Json index) {
    return index.index(weights.size(), "there is no such coordinate");
  }

  int variable(Json index) {
    return index.index(variables.count(), "there is no such variable");
  }

  int vertex(Json label) {
    return question.vertex(label.text());
  }

  List<Polynomial> vector(int vertex) {
    List<Polynomial> vector = vectors.getOrDefault(vertex, List.of());
    require(!vector.isEmpty(), "a vertex is used before it is placed");
    return vector;
  }

  /** Returns the coefficients wₖ·uₖ* of the linear form c·⟨u|·⟩. They are not all 0. */
  List<Polynomial> form(int u) {
    List<Polynomial> form = new ArrayList<>();
    for (Polynomial entry : vector(u)) {
      form.add(weights.get(form.size()).times(variables.conjugate(entry)));
    }
    return form;
  }

  static Polynomial dot(List<Polynomial> form, List<Polynomial> vector) {
    Polynomial sum = form.get(0).times(vector.get(0));
    for (int k = 1; k < form.size(); k++) {
      sum = sum.plus(form.get(k).times(vector.get(k)));
    }
    return sum;
  }

  /** Returns c·⟨u|v⟩. */
  Polynomial inner(int u, int v) {
    return dot(form(u), vector(v));
  }

  static List<Polynomial> divided(List<Polynomial> tuple, Polynomial divisor) {
    return tuple.stream().map(p -> p.over(divisor)).toList();
  }

  /** Adds a fact under the next number, from 0. */
  void add(Polynomial value, Sign sign) {
    facts.add(new Stored(new Fact(value, sign), substitutions.size()));
  }

  Fact fact(Json number) {
    int index = number.index(facts.size(), "there is no such fact");
    Fact fact = facts.get(index).fact();
    for (int i = facts.get(index).substitutions(); i < substitutions.size(); i++) {
      fact = substitutions.get(i).apply(fact);
    }
    facts.set(index, new Stored(fact, substitutions.size()));
    return fact;
  }

  /** The weights, and each vector, are multiplied by a non-zero number: 1 and 2 still hold. */
  void substitute(Substitution substitution) {
    substitutions.add(substitution);
    weights = substitution.apply(weights);
    vectors.replaceAll((vertex, vector) -> substitution.apply(vector));
  }
}

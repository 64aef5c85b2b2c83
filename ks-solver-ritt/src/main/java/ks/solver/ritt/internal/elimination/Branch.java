package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.PolyText;
import ks.solver.ritt.internal.algebra.Substitution;
import ks.solver.ritt.internal.algebra.Variables;
import ks.solver.ritt.internal.algebra.Variables.Kind;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;

/**
 * One case of the elimination. It stands for the values of its variables at which
 *
 * <ul>
 *   <li>its equations hold and its {@link #nonZero} polynomials do not vanish,
 *   <li>the weights are positive multiples of one another, and likewise each tuple of bounds,
 *   <li>the placed vectors are non-zero, and no two are collinear.
 * </ul>
 *
 * <p>Coordinates refer to an orthogonal basis that is not normalised: the inner product is ⟨u|v⟩ =
 * Σ wₖ uₖ* vₖ. That keeps square roots out until the very end, and halves most degrees. Arrays of
 * polynomials are replaced and never changed, so copies share them.
 */
public final class Branch {
  /**
   * Forgetting that something is non-zero is always safe, and large ones cost more than they tell.
   */
  private static final int MAX_NON_ZERO_SIZE = 60;

  final OrthogonalityGraph graph;
  final boolean complex;
  final Factoring factoring;
  final Variables variables;
  final BitSet placed;

  /** Irreducible equations, none of which is known to close the branch. */
  final TreeSet<Poly> equations;

  /** Equations that are yet to be factored. */
  final TreeSet<Poly> fresh;

  final TreeSet<Poly> nonZero;
  final List<Poly[]> bounds;

  /** Coordinates have one number here once the support of some vector has linked them. */
  final int[] blocks;

  private final Poly[][] vectors;
  Poly[] weights;

  /** Whether vectors or weights changed since they were last examined. */
  boolean changed;

  /** The variable that pseudo-division is removing, or −1. */
  int eliminating = -1;

  int shears;

  /** How many parameters were given a value by guessing. */
  int guesses;

  /** Starts with these mutually orthogonal vertices as the first basis vectors. */
  public Branch(
      OrthogonalityGraph graph,
      boolean complex,
      BitSet basis,
      Factoring factoring,
      StepAccount work) {
    this.graph = graph;
    this.complex = complex;
    this.factoring = factoring;
    variables = new Variables();
    placed = new BitSet();
    equations = new TreeSet<>();
    fresh = new TreeSet<>();
    nonZero = new TreeSet<>();
    bounds = new ArrayList<>();
    blocks = new int[graph.dimension()];
    Arrays.setAll(blocks, k -> k);
    vectors = new Poly[graph.capacity()][];
    weights = new Poly[graph.dimension()];
    Arrays.fill(weights, Poly.zero(work).constant(1));
    for (int vertex : VertexSets.members(basis)) {
      vectors[vertex] = axis(placed.cardinality());
      placed.set(vertex);
    }
  }

  Branch(Branch other) {
    graph = other.graph;
    complex = other.complex;
    factoring = other.factoring;
    variables = new Variables(other.variables);
    placed = (BitSet) other.placed.clone();
    equations = new TreeSet<>(other.equations);
    fresh = new TreeSet<>(other.fresh);
    nonZero = new TreeSet<>(other.nonZero);
    bounds = new ArrayList<>(other.bounds);
    blocks = other.blocks.clone();
    vectors = other.vectors.clone();
    weights = other.weights;
    changed = other.changed;
    eliminating = other.eliminating;
    shears = other.shears;
    guesses = other.guesses;
  }

  StepAccount work() {
    return weights[0].work();
  }

  Poly constant(long value) {
    return weights[0].constant(value);
  }

  Poly variable(int variable) {
    return weights[0].variable(variable);
  }

  Poly[] axis(int coordinate) {
    Poly[] axis = new Poly[weights.length];
    Arrays.fill(axis, constant(0));
    axis[coordinate] = constant(1);
    return axis;
  }

  Poly[] vector(int vertex) {
    return vectors[vertex];
  }

  /** Returns the number of terms in a vertex's vector. */
  int size(int vertex) {
    int size = 0;
    for (Poly p : vectors[vertex]) {
      size += p.size();
    }
    return size;
  }

  /** Returns the coefficients of the linear form ⟨vertex|·⟩. */
  Poly[] form(int vertex) {
    Poly[] form = new Poly[weights.length];
    for (int k = 0; k < form.length; k++) {
      form[k] = weights[k].times(variables.conjugate(vectors[vertex][k]));
    }
    return form;
  }

  static Poly dot(Poly[] form, Poly[] vector) {
    Poly sum = form[0].times(vector[0]);
    for (int k = 1; k < form.length; k++) {
      sum = sum.plus(form[k].times(vector[k]));
    }
    return sum;
  }

  Poly inner(int u, int v) {
    return dot(form(u), vectors[v]);
  }

  void place(int vertex, Poly[] vector) {
    vectors[vertex] = reduced(vector);
    placed.set(vertex);
    markChanged();
  }

  void requireZero(Poly p) {
    Poly simplified = variables.simplify(p);
    if (!simplified.isZero()) {
      fresh.add(simplified.primitive());
    }
  }

  void requireNonZero(Poly p) {
    remember(p);
    remember(variables.conjugate(p));
  }

  private void remember(Poly p) {
    Poly simplified = variables.simplify(p);
    if (simplified.isZero()) {
      throw new Closed("something that this case takes to be non-zero vanishes");
    }
    if (!simplified.isConstant() && simplified.size() <= MAX_NON_ZERO_SIZE) {
      nonZero.add(simplified.primitive());
    }
  }

  /**
   * Removes a variable, and its conjugate with it. The denominator must be non-zero on the branch,
   * and the quotient must be of the variable's kind, positivity apart, and free of both.
   */
  void solve(int variable, Poly numerator, Poly denominator) {
    requireNonZero(denominator);
    Substitution direct = new Substitution(variable, numerator, denominator);
    if (variables.kind(variable) == Kind.COMPLEX) {
      substitute(
          direct,
          new Substitution(
              variables.partner(variable),
              variables.conjugate(numerator),
              variables.conjugate(denominator)));
    } else {
      substitute(direct);
    }
    variables.remove(variable);
  }

  /** Applies substitutions, one after the other, to everything. */
  void substitute(Substitution... steps) {
    markChanged();
    List<Poly> zeros = List.copyOf(fresh);
    List<Poly> others = List.copyOf(nonZero);
    fresh.clear();
    nonZero.clear();
    for (Poly p : others) {
      remember(applied(new Poly[] {p}, steps)[0]);
    }
    for (Poly p : zeros) {
      requireZero(applied(new Poly[] {p}, steps)[0]);
    }
    weights = reducedIfChanged(weights, steps);
    bounds.replaceAll(tuple -> reducedIfChanged(tuple, steps));
    for (int vertex : VertexSets.members(placed)) {
      vectors[vertex] = reducedIfChanged(vectors[vertex], steps);
    }
  }

  /** What changed may make an old equation close the branch, so each is looked at again. */
  private void markChanged() {
    changed = true;
    fresh.addAll(equations);
    equations.clear();
  }

  private static Poly[] applied(Poly[] tuple, Substitution[] steps) {
    Poly[] result = tuple;
    for (Substitution step : steps) {
      result = step.apply(result);
    }
    return result;
  }

  private Poly[] reducedIfChanged(Poly[] tuple, Substitution[] steps) {
    Poly[] result = applied(tuple, steps);
    return result == tuple ? tuple : reduced(result);
  }

  /** A common factor of a non-zero tuple is non-zero, and dividing by it changes no ratio. */
  private Poly[] reduced(Poly[] tuple) {
    Poly[] simplified = new Poly[tuple.length];
    for (int k = 0; k < tuple.length; k++) {
      simplified[k] = variables.simplify(tuple[k]);
    }
    Factoring.Reduced reduced = factoring.reduce(simplified);
    requireNonZero(reduced.common());
    return reduced.rest();
  }

  String text(Poly p) {
    return PolyText.of(p, variables);
  }

  String text(Poly[] tuple) {
    return PolyText.of(tuple, variables);
  }
}

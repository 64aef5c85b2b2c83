package ks.solver.ritt.internal.guide;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import java.util.TreeMap;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.solver.ritt.internal.attempt.Explanation;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;
import ks.solver.ritt.internal.solution.ExactLinearAlgebra;
import ks.solver.ritt.internal.solution.Solution;
import org.jspecify.annotations.Nullable;

/**
 * Builds a solution one vertex at a time along a numerical one, for families that have too many
 * parameters for elimination. Orthogonality to the vertices before is solved exactly. Each
 * coordinate that this leaves open is moved to a small value if the numerical solution can follow,
 * and is recognised otherwise. A guide never refutes, and what it builds is checked exactly.
 *
 * <p>Each of the N real coordinates takes at most 11 descents, of O(N³) operations an iteration.
 */
public final class Guide {
  private static final long[][] VALUES = {
    {0, 1}, {1, 1}, {1, 2}, {2, 1}, {3, 4}, {3, 5}, {1, 3}, {4, 5}, {3, 1}, {2, 3}, {1, 5}
  };
  private static final int MAX_UNKNOWNS = 1500;

  private final OrthogonalityGraph graph;
  private final boolean complex;
  private final StepAccount work;
  private final SplittableRandom random;
  private final boolean shuffle;
  private final ApproximateVectors approximate;
  private final List<Exact> weights;
  private final QuadraticGuesser guesser = new QuadraticGuesser();
  private final Map<Integer, List<Exact>> vectors = new TreeMap<>();
  private final BitSet placed = new BitSet();
  private int freeParameters;

  public Guide(OrthogonalityGraph graph, boolean complex, int seed, StepAccount work) {
    if (graph.vertices().cardinality() * graph.dimension() * (complex ? 2 : 1) > MAX_UNKNOWNS) {
      throw new StepAccount.Abandoned("too many unknowns for a numerical search");
    }
    this.graph = graph;
    this.complex = complex;
    this.work = work;
    random = new SplittableRandom(seed);
    shuffle = seed % 3 == 0;
    approximate = new ApproximateVectors(graph, complex, seed % 4 == 0 ? 0.99 : 0.9, random, work);
    weights = Collections.nCopies(graph.dimension(), Exact.ONE);
  }

  /** Tells whether a numerical solution was found, with these vertices as the first axes. */
  public boolean start(BitSet basis) {
    List<List<Exact>> axes = ExactLinearAlgebra.axes(graph.dimension());
    for (int vertex : VertexSets.members(basis)) {
      fix(vertex, axes.get(vectors.size()));
    }
    // Rotations that keep the basis use up pins, but are no parameters of the solution.
    int spare = graph.dimension() - vectors.size();
    freeParameters = -(complex ? spare * spare + vectors.size() - 1 : spare * (spare - 1) / 2);
    return approximate.settle();
  }

  private void fix(int vertex, List<Exact> vector) {
    vectors.put(vertex, vector);
    placed.set(vertex);
    approximate.fix(vertex, vector);
  }

  /**
   * Returns exact vectors that solve the graph, or null if this numerical solution leads to none.
   */
  public @Nullable Solution finish(Explanation explanation) {
    explanation.note(() -> "A numerical solution suggests these vectors, each orthogonal to its");
    explanation.note(() -> "neighbours before it. Only the exact check at the end counts.");
    for (int vertex = next(); vertex >= 0; vertex = next()) {
      List<Exact> vector = build(vertex);
      if (vector == null || vectors.containsValue(vector)) {
        return null;
      }
      fix(vertex, vector);
      String label = graph.label(vertex);
      explanation.note(() -> "  " + label + " = " + ExactVector.of(vector));
    }
    for (OrthogonalityGraph.Angle angle : graph.angles()) {
      if (!vectorOf(angle.first()).hasOverlap(vectorOf(angle.second()), angle.value())) {
        return null;
      }
    }
    return new Solution(vectors, weights, Math.max(0, freeParameters));
  }

  private ExactVector vectorOf(int vertex) {
    return ExactVector.of(Objects.requireNonNull(vectors.get(vertex)));
  }

  private int next() {
    int best = -1;
    int most = -1;
    for (int v : VertexSets.members(graph.vertices())) {
      int known = graph.neighboursIn(v, placed).cardinality();
      if (!placed.get(v) && known > most) {
        most = known;
        best = v;
      }
    }
    return best;
  }

  private @Nullable List<Exact> build(int vertex) {
    List<List<Exact>> basis = ExactLinearAlgebra.complement(graph, vertex, vectors, weights, work);
    if (basis.size() <= 1) {
      return basis.isEmpty() ? null : Solution.normalised(basis.get(0));
    }
    int[] columns = basis.stream().mapToInt(ExactLinearAlgebra::lastNonZero).toArray();
    int lead = 0;
    for (int i = 1; i < columns.length; i++) {
      double size = approximate.modulusSquared(vertex, columns[i]);
      lead = size > 1.01 * approximate.modulusSquared(vertex, columns[lead]) ? i : lead;
    }
    List<Exact> sum = basis.get(lead);
    for (int i = 0; i < columns.length; i++) {
      for (int part = complex ? 1 : 0; i != lead && part >= 0; part--) {
        Exact value =
            choose(
                new ApproximateVectors.HeldRatio(vertex, columns[lead], columns[i], part == 1, 0));
        if (value == null) {
          return null;
        }
        sum =
            ExactLinearAlgebra.plus(sum, part == 1 ? value.multiply(Exact.I) : value, basis.get(i));
      }
    }
    return Solution.normalised(sum);
  }

  private @Nullable Exact choose(ApproximateVectors.HeldRatio place) {
    double present = approximate.valueOf(place);
    if (approximate.isFree(place)) {
      List<long[]> values = new ArrayList<>(List.of(VALUES));
      if (shuffle) {
        Collections.swap(values, 1, 1 + random.nextInt(values.size() - 1));
      }
      for (long[] fraction : values) {
        Rational value = Rational.of(present < 0 ? -fraction[0] : fraction[0], fraction[1]);
        if (approximate.tryPin(place.at(value.doubleValue()))) {
          freeParameters++;
          return Exact.of(value);
        }
      }
    }
    work.spend(2000);
    return guesser.guess(present);
  }
}

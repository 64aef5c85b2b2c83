package ks.solver.ritt.internal.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import ks.api.number.Exact;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;

/** Linear algebra on exact vectors, for putting a solution together. */
public final class ExactLinearAlgebra {
  /** A product of two numbers below this size, 8 digits, is charged like one of small integers. */
  private static final long BITS_PER_STEP = 27;

  private ExactLinearAlgebra() {}

  public static long bitSize(List<Exact> vector) {
    return vector.stream().mapToLong(Exact::bitSize).sum();
  }

  public static Exact inner(List<Exact> u, List<Exact> v, List<Exact> weights) {
    Exact sum = Exact.ZERO;
    for (int k = 0; k < u.size(); k++) {
      sum = sum.add(u.get(k).conjugate().multiply(v.get(k)).multiply(weights.get(k)));
    }
    return sum;
  }

  /** Returns u + factor·v. */
  public static List<Exact> plus(List<Exact> u, Exact factor, List<Exact> v) {
    List<Exact> sum = new ArrayList<>();
    for (int k = 0; k < u.size(); k++) {
      sum.add(u.get(k).add(factor.multiply(v.get(k))));
    }
    return sum;
  }

  public static List<List<Exact>> axes(int dimension) {
    List<List<Exact>> axes = new ArrayList<>();
    for (int k = 0; k < dimension; k++) {
      List<Exact> axis = new ArrayList<>(Collections.nCopies(dimension, Exact.ZERO));
      axis.set(k, Exact.ONE);
      axes.add(axis);
    }
    return axes;
  }

  /**
   * Returns a basis of the vectors orthogonal to a vertex's neighbours so far. The last non-zero
   * entry of each is 1, and the others are 0 there.
   */
  public static List<List<Exact>> complement(
      OrthogonalityGraph graph,
      int vertex,
      Map<Integer, List<Exact>> vectors,
      List<Exact> weights,
      StepAccount work) {
    List<List<Exact>> basis = axes(weights.size());
    for (int u : graph.neighbours(vertex)) {
      List<Exact> neighbour = vectors.get(u);
      if (neighbour != null) {
        long length = 1 + bitSize(neighbour) / (BITS_PER_STEP * weights.size());
        work.spend(20L * basis.size() * weights.size() * length * length);
        basis = orthogonalPart(basis, neighbour, weights);
      }
    }
    return basis;
  }

  public static int lastNonZero(List<Exact> vector) {
    int last = vector.size() - 1;
    while (vector.get(last).isZero()) {
      last--;
    }
    return last;
  }

  /** Returns a basis of the vectors in a span that are orthogonal to a given one. */
  static List<List<Exact>> orthogonalPart(
      List<List<Exact>> basis, List<Exact> to, List<Exact> weights) {
    List<List<Exact>> part = new ArrayList<>();
    List<Exact> pivot = null;
    Exact scale = Exact.ZERO;
    for (List<Exact> vector : basis) {
      Exact product = inner(to, vector, weights);
      if (product.isZero()) {
        part.add(vector);
      } else if (pivot == null) {
        pivot = vector;
        scale = Exact.ONE.divide(product).negate();
      } else {
        part.add(plus(vector, product.multiply(scale), pivot));
      }
    }
    return part;
  }

  /**
   * Joins solutions of unconnected parts. Almost every reflection moves the second off the first.
   */
  public static Solution join(Solution first, Solution second, StepAccount work) {
    Solution fixed = first.orthonormal(work);
    Solution moving = second.orthonormal(work);
    List<Exact> ones = fixed.weights();
    SplittableRandom random = new SplittableRandom(0);
    for (int reach = 2; ; reach++) {
      List<Exact> normal = new ArrayList<>();
      for (int k = 0; k < ones.size(); k++) {
        normal.add(Exact.of(random.nextInt(1, reach + 1)));
      }
      Exact scale = Exact.of(-2).divide(inner(normal, normal, ones));
      Map<Integer, List<Exact>> vectors = new TreeMap<>();
      fixed.vectors().forEach((vertex, v) -> vectors.put(vertex, Solution.normalised(v)));
      for (Map.Entry<Integer, List<Exact>> entry : moving.vectors().entrySet()) {
        List<Exact> v = entry.getValue();
        work.spend(100L * ones.size());
        vectors.put(
            entry.getKey(),
            Solution.normalised(plus(v, inner(normal, v, ones).multiply(scale), normal)));
      }
      work.spend(100L * vectors.size());
      if (new HashSet<>(vectors.values()).size() == vectors.size()) {
        return new Solution(vectors, ones, first.freeParameters() + second.freeParameters());
      }
    }
  }

  /** Returns a normalised combination with small integer coefficients. */
  static List<Exact> combination(List<List<Exact>> basis, int reach, SplittableRandom random) {
    int lead = random.nextInt(basis.size());
    List<Exact> sum = basis.get(lead);
    for (int i = 0; i < basis.size(); i++) {
      if (i != lead) {
        sum =
            ExactLinearAlgebra.plus(sum, Exact.of(random.nextInt(-reach, reach + 1)), basis.get(i));
      }
    }
    return Solution.normalised(sum);
  }
}

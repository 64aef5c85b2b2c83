package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;

/**
 * The vectors orthogonal to the placed neighbours of a vertex, by Bareiss' fraction-free
 * elimination. Every entry is a minor of the rows used, as in Cramer's rule, so the pivots on the
 * way need no case of their own.
 *
 * <p>Where the last pivot is non-zero, the basis spans the complement of the rows used. A basis of
 * one vector is their cross product, and spans it wherever that vector is non-zero.
 *
 * <p>With k neighbours in dimension n, it takes O(k n²) products of polynomials.
 */
final class Complement {
  /** Each basis vector, under the coordinate at which it alone is non-zero. */
  final TreeMap<Integer, Poly[]> basis = new TreeMap<>();

  final List<Integer> used = new ArrayList<>();

  /** The neighbours left out, to which a vector in the span need not be orthogonal. */
  final List<Integer> unused = new ArrayList<>();

  /** For the proof: each neighbour used, its coordinate, and what its form was divided by. */
  final List<List<Object>> cuts = new ArrayList<>();

  Poly pivot;

  Complement(Branch branch, Chain chain, int vertex) {
    pivot = branch.constant(1);
    for (int k = 0; k < branch.graph.dimension(); k++) {
      basis.put(k, branch.axis(k));
    }
    List<Integer> neighbours = new ArrayList<>();
    for (int u : VertexSets.members(branch.graph.neighboursIn(vertex, branch.placed))) {
      neighbours.add(u);
    }
    neighbours.sort(Comparator.comparingInt(branch::size));
    for (int u : independentFirst(branch.graph, neighbours)) {
      boolean cut = basis.size() > 1 && cutBy(branch, chain, u);
      (cut ? used : unused).add(u);
    }
  }

  /** Rows that are independent in every solution spare the case in which their rank drops. */
  private static List<Integer> independentFirst(
      OrthogonalityGraph graph, List<Integer> neighbours) {
    for (int start : neighbours) {
      List<Integer> chosen = new ArrayList<>(List.of(start));
      List<Integer> rest = new ArrayList<>();
      for (int u : neighbours) {
        if (u != start) {
          chosen.add(u);
          if (!graph.areIndependent(chosen)) {
            rest.add(chosen.remove(chosen.size() - 1));
          }
        }
      }
      if (chosen.size() >= graph.dimension() - 1) {
        chosen.addAll(rest);
        return chosen;
      }
    }
    return neighbours;
  }

  private boolean cutBy(Branch branch, Chain chain, int neighbour) {
    Factoring.Reduced form = branch.factoring.reduce(branch.form(neighbour));
    Poly[] row = form.rest();
    Map<Integer, Poly> products = new TreeMap<>();
    int column = -1;
    Poly next = pivot;
    for (Map.Entry<Integer, Poly[]> entry : basis.entrySet()) {
      Poly product = Branch.dot(row, entry.getValue());
      products.put(entry.getKey(), product);
      if ((column < 0 || cost(branch, product) < cost(branch, next))
          && !chain.seemsToAnnul(product)) {
        column = entry.getKey();
        next = product;
      }
    }
    if (column < 0) {
      return false;
    }
    Poly[] leaving = Objects.requireNonNull(basis.remove(column));
    for (Map.Entry<Integer, Poly[]> entry : basis.entrySet()) {
      Poly product = Objects.requireNonNull(products.get(entry.getKey()));
      Poly[] vector = entry.getValue().clone();
      for (int k = 0; k < vector.length; k++) {
        vector[k] = next.times(vector[k]).minus(product.times(leaving[k])).overExactly(pivot);
      }
      entry.setValue(vector);
    }
    cuts.add(List.of(branch.graph.label(neighbour), column, Branch.divisor(form)));
    pivot = next;
    return true;
  }

  /** Prefers a small pivot, and one that plainly cannot vanish. */
  private static int cost(Branch branch, Poly p) {
    boolean safe = Signs.isDefinite(p, branch.variables) || branch.nonZero.contains(p.primitive());
    return safe ? p.size() : 4 * p.size();
  }
}

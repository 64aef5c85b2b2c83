package ks.finite.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.number.Exact;
import ks.api.number.ExactVector;

/** The plainest possible searches, to compare with. */
final class Brute {
  private Brute() {}

  static List<ExactVector> rays(int dimension, String components) {
    List<Exact> values = Exact.parseList(components);
    List<ExactVector> rays = new ArrayList<>();
    for (int code = 0; code < Math.pow(values.size(), dimension); code++) {
      List<Exact> tuple = new ArrayList<>();
      for (int rest = code; tuple.size() < dimension; rest /= values.size()) {
        tuple.add(values.get(rest % values.size()));
      }
      ExactVector vector = ExactVector.of(tuple);
      if (!vector.isZero() && rays.stream().noneMatch(vector::isCollinearWith)) {
        rays.add(vector);
      }
    }
    return rays;
  }

  /** An overlap, if there is one, is between vertices 0 and 1. */
  static boolean solvable(Problem problem, List<ExactVector> rays) {
    return solvable(problem, rays, 0);
  }

  /** Vertex 0 keeps a vector. */
  static boolean completable(Problem problem, ExactVector kept, List<ExactVector> pool) {
    List<ExactVector> rays = new ArrayList<>(pool);
    rays.removeIf(kept::isCollinearWith);
    rays.add(0, kept);
    return solvable(problem, rays, 1);
  }

  /** So many first vertices have the first ray. */
  private static boolean solvable(Problem problem, List<ExactVector> rays, int given) {
    int vertices = problem.diagram().vertexCount();
    boolean[][] adjacent = new boolean[vertices][vertices];
    for (int[] edge : problem.diagram().edges()) {
      Arrays.stream(edge).forEach(u -> Arrays.stream(edge).forEach(v -> adjacent[u][v] = true));
    }
    boolean[][] orthogonal = new boolean[rays.size()][rays.size()];
    for (int a = 0; a < rays.size(); a++) {
      for (int b = 0; b < rays.size(); b++) {
        orthogonal[a][b] = rays.get(a).inner(rays.get(b)).isZero();
      }
    }
    return extend(problem, rays, adjacent, orthogonal, new int[vertices], given);
  }

  private static boolean extend(
      Problem problem,
      List<ExactVector> rays,
      boolean[][] adjacent,
      boolean[][] orthogonal,
      int[] rayOf,
      int next) {
    for (Overlap overlap : problem.overlaps()) {
      if (next == 2 && !rays.get(rayOf[0]).hasOverlap(rays.get(rayOf[1]), overlap.value())) {
        return false;
      }
    }
    for (int ray = 0; next < rayOf.length && ray < rays.size(); ray++) {
      boolean fits = true;
      for (int v = 0; v < next; v++) {
        fits &= rayOf[v] != ray && (!adjacent[v][next] || orthogonal[rayOf[v]][ray]);
      }
      rayOf[next] = ray;
      if (fits && extend(problem, rays, adjacent, orthogonal, rayOf, next + 1)) {
        return true;
      }
    }
    return next == rayOf.length;
  }
}

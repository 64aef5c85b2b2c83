package ks.generator.internal.rays;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import ks.api.Diagram;

/**
 * The definition of a candidate, clause by clause, with a variable for every two rays. Its models
 * are the candidates on some bases that are no copy of a known one.
 */
final class CoverFormula {
  private final Diagram system;
  private final int rays;
  private final boolean[][] inBasis;
  private final Set<String> clauses = new LinkedHashSet<>();

  CoverFormula(Diagram system, List<Diagram> known) {
    this.system = system;
    rays = system.vertexCount();
    inBasis = adjacency(system);
    for (int a = 0; a < rays; a++) {
      for (int b = 0; b < rays; b++) {
        if (a != b) {
          shape(a, b);
        }
      }
    }
    killStates(0, new BitSet());
    known.forEach(graph -> excludeCopies(adjacency(graph), new int[rays], 0));
  }

  private boolean[][] adjacency(Diagram graph) {
    boolean[][] adjacent = new boolean[rays][rays];
    for (int[] pair : Graphs.asPairs(graph).edges()) {
      adjacent[pair[0]][pair[1]] = true;
      adjacent[pair[1]][pair[0]] = true;
    }
    return adjacent;
  }

  private int edge(int a, int b) {
    return 1 + Math.min(a, b) * rays + Math.max(a, b);
  }

  private void clause(int... literals) {
    clauses.add(
        Arrays.stream(literals).sorted().mapToObj(l -> l + " ").collect(Collectors.joining()));
  }

  private void shape(int a, int b) {
    if (inBasis[a][b]) {
      clause(edge(a, b));
    }
    for (int c = 0; c < rays; c++) {
      if (c == a || c == b) {
        continue;
      }
      int third = c;
      // Ray a has a neighbour beside any two.
      clause(
          IntStream.range(0, rays)
              .filter(v -> v != a && v != b && v != third)
              .map(v -> edge(a, v))
              .toArray());
      if (!(inBasis[a][b] && inBasis[b][c] && inBasis[a][c])) {
        clause(-edge(a, b), -edge(b, c), -edge(a, c));
      }
      for (int d = b + 1; d < rays && a < b && a < c; d++) {
        if (d != c) {
          clause(-edge(a, b), -edge(b, c), -edge(c, d), -edge(d, a));
        }
      }
    }
  }

  private void killStates(int ray, BitSet ones) {
    if (ray == rays) {
      if (Arrays.stream(system.edges())
          .allMatch(basis -> Arrays.stream(basis).anyMatch(ones::get))) {
        clause(
            ones.stream()
                .flatMap(a -> ones.stream().filter(b -> b > a).map(b -> edge(a, b)))
                .toArray());
      }
      return;
    }
    killStates(ray + 1, ones);
    if (ones.stream().noneMatch(one -> inBasis[one][ray])) {
      ones.set(ray);
      killStates(ray + 1, ones);
      ones.clear(ray);
    }
  }

  /** Tries every automorphism of the bases. */
  private void excludeCopies(boolean[][] graph, int[] image, int placed) {
    if (placed == rays) {
      List<Integer> differs = new ArrayList<>();
      for (int b = 1; b < rays; b++) {
        for (int a = 0; a < b; a++) {
          differs.add((graph[a][b] ? -1 : 1) * edge(image[a], image[b]));
        }
      }
      clause(differs.stream().mapToInt(l -> l).toArray());
      return;
    }
    for (int to = 0; to < rays; to++) {
      boolean fits = system.degree(to) == system.degree(placed);
      for (int v = 0; v < placed && fits; v++) {
        fits = image[v] != to && inBasis[v][placed] == inBasis[image[v]][to];
      }
      if (fits) {
        image[placed] = to;
        excludeCopies(graph, image, placed + 1);
      }
    }
  }

  String dimacs() {
    return "p cnf %d %d\n%s0\n".formatted(rays * rays, clauses.size(), String.join("0\n", clauses));
  }
}

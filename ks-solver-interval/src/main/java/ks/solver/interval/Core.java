package ks.solver.interval;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import ks.api.Diagram;
import ks.api.Problem;

/**
 * A connected part of a diagram that is left when the vertices on one edge are put aside. Leaving
 * vertices out only removes conditions, so a core without a solution refutes the diagram.
 *
 * @param vertices the diagram's vertices in this core, each tied as closely as can be to those
 *     before it
 * @param edges the edges, cut down to those vertices
 */
record Core(List<Integer> vertices, List<List<Integer>> edges) {
  /** A larger part is cut to its first vertices, since its model grows with their square. */
  static final int MAX_VERTICES = 100;

  /** Returns the cores of a problem, smallest first. */
  static List<Core> of(Problem problem, List<Condition> conditions) {
    List<List<Integer>> edges = peel(problem, conditions);
    List<List<Integer>> ties = new ArrayList<>(edges);
    conditions.forEach(condition -> ties.add(List.of(condition.first(), condition.second())));
    BitSet left = new BitSet();
    ties.forEach(tie -> tie.forEach(left::set));
    List<Core> cores = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> part = takeConnected(left, ties, problem.diagram());
      List<Integer> vertices = part.subList(0, Math.min(part.size(), MAX_VERTICES));
      List<List<Integer>> within = new ArrayList<>();
      for (List<Integer> edge : edges) {
        List<Integer> cut = edge.stream().filter(vertices::contains).toList();
        if (cut.size() > 1) {
          within.add(cut);
        }
      }
      cores.add(new Core(vertices, within));
    }
    cores.sort(Comparator.comparingInt(core -> core.vertices().size()));
    return cores;
  }

  /**
   * Drops the vertices that lie on one edge and have room to turn there, for they can always be
   * placed last. A vertex that the rest of its edge determines stays: it may collide with another.
   */
  private static List<List<Integer>> peel(Problem problem, List<Condition> conditions) {
    Diagram diagram = problem.diagram();
    int[] uses = new int[diagram.vertexCount()];
    Arrays.setAll(uses, diagram::degree);
    for (Condition condition : conditions) {
      uses[condition.first()]++;
      uses[condition.second()]++;
    }
    List<List<Integer>> edges = new ArrayList<>();
    for (int[] edge : diagram.edges()) {
      edges.add(new ArrayList<>(Arrays.stream(edge).boxed().toList()));
    }
    for (boolean again = true; again; ) {
      again = false;
      for (List<Integer> edge : edges) {
        if (edge.stream().filter(v -> uses[v] > 1).count() <= problem.dimension() - 2) {
          edge.removeIf(v -> uses[v] == 1);
        }
        if (edge.size() == 1) {
          uses[edge.remove(0)]--;
          again = true;
        }
      }
    }
    edges.removeIf(List::isEmpty);
    return edges;
  }

  private static List<Integer> takeConnected(
      BitSet left, List<List<Integer>> ties, Diagram diagram) {
    int[] placedNeighbours = new int[diagram.vertexCount()];
    List<Integer> part = new ArrayList<>();
    while (!left.isEmpty()) {
      Integer next =
          left.stream()
              .boxed()
              .max(
                  Comparator.<Integer>comparingInt(v -> placedNeighbours[v])
                      .thenComparingInt(diagram::degree))
              .orElseThrow();
      if (!part.isEmpty() && placedNeighbours[next] == 0) {
        break;
      }
      part.add(next);
      left.clear(next);
      for (List<Integer> tie : ties) {
        if (tie.contains(next)) {
          tie.forEach(v -> placedNeighbours[v]++);
        }
      }
    }
    return part;
  }
}

package ks.solver.interval.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import ks.api.Diagram;
import ks.api.Problem;
import ks.api.Structure;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.conditions.OverlapCondition;

/**
 * A connected part of a diagram that is left when the vertices on one edge are put aside. Leaving
 * vertices out only removes conditions, so a core without a solution refutes the diagram.
 *
 * @param vertices the diagram's vertices in this core, in the order of a {@link VertexOrder}
 * @param edges the edges, cut down to those vertices
 */
public record Core(List<Integer> vertices, List<List<Integer>> edges) {
  /** A larger part is cut to its first vertices, since its model grows with their square. */
  static final int MAX_VERTICES = 100;

  /** Returns the cores of a problem, smallest first. */
  public static List<Core> of(
      Problem problem, List<OverlapCondition> conditions, OperationMeter meter) {
    List<List<Integer>> edges = peel(problem, conditions);
    List<List<Integer>> groups = new ArrayList<>(edges);
    conditions.forEach(condition -> groups.add(List.of(condition.first(), condition.second())));
    BitSet[] ties = new BitSet[problem.diagram().vertexCount()];
    Arrays.setAll(ties, v -> new BitSet());
    BitSet left = new BitSet();
    for (List<Integer> group : groups) {
      group.forEach(left::set);
      group.forEach(u -> group.forEach(ties[u]::set));
    }
    VertexOrder ordering = new VertexOrder(problem.dimension(), ties, meter);
    List<Core> cores = new ArrayList<>();
    List<int[]> links =
        groups.stream().map(group -> group.stream().mapToInt(v -> v).toArray()).toList();
    for (BitSet part : Structure.components(left, links)) {
      List<Integer> vertices = ordering.order(part, MAX_VERTICES);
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
  private static List<List<Integer>> peel(Problem problem, List<OverlapCondition> conditions) {
    Diagram diagram = problem.diagram();
    int[] uses = new int[diagram.vertexCount()];
    Arrays.setAll(uses, diagram::degree);
    for (OverlapCondition condition : conditions) {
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
}

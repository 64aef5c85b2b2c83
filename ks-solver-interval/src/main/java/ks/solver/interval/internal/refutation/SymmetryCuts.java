package ks.solver.interval.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import ks.api.number.Exact;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.conditions.OverlapCondition;
import ks.solver.interval.internal.contractors.Constraint;
import ks.solver.interval.internal.contractors.NoLarger;

/**
 * Conditions that at least one of the symmetric copies of any solution meets.
 *
 * <p>List the overlaps of a solution in a fixed order of pairs, and take the copy whose list is
 * lexicographically greatest. No symmetry makes that list greater, so the first pair that a
 * symmetry moves has an overlap no smaller than its image has. This holds for each symmetry by
 * itself, so any number of them may be missed.
 */
public final class SymmetryCuts {
  private static final int OPEN = -1;
  private static final int ORTHOGONAL = -2;

  private SymmetryCuts() {}

  /** Returns the cuts for the model of a core. Helper rays follow the others, and have no part. */
  public static List<Constraint> of(
      GramEquations gram, Core core, List<OverlapCondition> conditions, OperationMeter meter) {
    int[][] kinds = kinds(gram, core, conditions);
    List<GramEquations.Pair> open =
        gram.pairs().stream()
            .filter(p -> p.second() < kinds.length && kinds[p.first()][p.second()] == OPEN)
            .toList();
    Set<List<Integer>> seen = new HashSet<>();
    List<Constraint> cuts = new ArrayList<>();
    for (int[] symmetry : CoreSymmetries.of(kinds, meter)) {
      for (GramEquations.Pair pair : open) {
        int[] own = gram.parts(pair.first(), pair.second()).toArray();
        int[] image = gram.parts(symmetry[pair.first()], symmetry[pair.second()]).toArray();
        if (own[0] != image[0]) {
          if (seen.add(List.of(own[0], image[0]))) {
            cuts.add(new NoLarger(image, own));
          }
          break;
        }
      }
    }
    return cuts;
  }

  /** Numbers the pairs of rays so that two have one number just if the same is asked of them. */
  private static int[][] kinds(GramEquations gram, Core core, List<OverlapCondition> conditions) {
    int rays = core.vertices().size();
    int[][] kinds = new int[rays][rays];
    for (int[] row : kinds) {
      Arrays.fill(row, ORTHOGONAL);
    }
    for (GramEquations.Pair pair : gram.pairs()) {
      if (pair.second() < rays) {
        kinds[pair.first()][pair.second()] = OPEN;
        kinds[pair.second()][pair.first()] = OPEN;
      }
    }
    List<Exact> values = conditions.stream().map(OverlapCondition::value).toList();
    for (OverlapCondition condition : conditions) {
      int u = core.vertices().indexOf(condition.first());
      int v = core.vertices().indexOf(condition.second());
      if (u >= 0 && v >= 0 && kinds[u][v] != ORTHOGONAL) {
        kinds[u][v] = values.indexOf(condition.value());
        kinds[v][u] = kinds[u][v];
      }
    }
    return kinds;
  }
}

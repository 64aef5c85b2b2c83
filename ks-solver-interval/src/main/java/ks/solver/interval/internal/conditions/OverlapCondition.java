package ks.solver.interval.internal.conditions;

import java.util.ArrayList;
import java.util.List;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.number.Exact;
import ks.solver.interval.internal.arithmetic.Interval;

/** An overlap, by vertex numbers, the lower first. */
public record OverlapCondition(int first, int second, Exact value) {
  private static final int DECIMALS = 30;

  /** Returns the distinct overlaps of a problem. */
  public static List<OverlapCondition> of(Problem problem) {
    List<OverlapCondition> conditions = new ArrayList<>();
    for (Overlap overlap : problem.overlaps()) {
      int u = problem.diagram().vertexOf(overlap.first()).orElseThrow();
      int v = problem.diagram().vertexOf(overlap.second()).orElseThrow();
      OverlapCondition condition =
          new OverlapCondition(Math.min(u, v), Math.max(u, v), overlap.value());
      if (!conditions.contains(condition)) {
        conditions.add(condition);
      }
    }
    return conditions;
  }

  /** Returns an interval that holds the value. */
  public Interval range() {
    return Interval.of(value.toBigDecimal(DECIMALS)).widened(Math.pow(10, -DECIMALS));
  }
}

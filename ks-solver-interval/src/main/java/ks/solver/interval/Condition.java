package ks.solver.interval;

import java.util.ArrayList;
import java.util.List;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.number.Exact;

/** An overlap, by vertex numbers, the lower first. */
record Condition(int first, int second, Exact value) {
  private static final int DECIMALS = 30;

  /** Returns the distinct overlaps of a problem. */
  static List<Condition> of(Problem problem) {
    List<Condition> conditions = new ArrayList<>();
    for (Overlap overlap : problem.overlaps()) {
      int u = problem.diagram().vertexOf(overlap.first()).orElseThrow();
      int v = problem.diagram().vertexOf(overlap.second()).orElseThrow();
      Condition condition = new Condition(Math.min(u, v), Math.max(u, v), overlap.value());
      if (!conditions.contains(condition)) {
        conditions.add(condition);
      }
    }
    return conditions;
  }

  /** Returns an interval that holds the value. */
  Interval range() {
    return Interval.of(value.toBigDecimal(DECIMALS)).widened(Math.pow(10, -DECIMALS));
  }
}

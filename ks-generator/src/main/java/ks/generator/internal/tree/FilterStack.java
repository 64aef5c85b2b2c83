package ks.generator.internal.tree;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.Tally;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.PartialDiagram;

/** One thread's checks for a list of filters, and the count of what they saw and rejected. */
public final class FilterStack {
  private final List<Filter> filters;
  private final Filter.Check[] checks;
  private final long[] rejected;
  private long seen;

  /** Starts a check for each filter. */
  public FilterStack(List<Filter> filters, Bounds bounds, Field field) {
    this.filters = filters;
    this.checks = new Filter.Check[filters.size()];
    this.rejected = new long[filters.size()];
    Arrays.setAll(checks, i -> filters.get(i).start(bounds, field));
  }

  /** Asks the filters in turn, and counts the first rejection. */
  public boolean accepts(PartialDiagram diagram) {
    seen++;
    for (int i = 0; i < checks.length; i++) {
      if (!checks[i].accepts(diagram)) {
        rejected[i]++;
        return false;
      }
    }
    return true;
  }

  /** Joins the filters' hints. */
  public long neverWith(int vertex) {
    long never = 0;
    for (Filter.Check check : checks) {
      never |= check.neverWith(vertex);
    }
    return never;
  }

  /** Joins the filters' hints on an unfinished edge. */
  long neverWithAll(long vertices) {
    long never = 0;
    for (Filter.Check check : checks) {
      never |= check.neverWithAll(vertices);
    }
    return never;
  }

  /** Returns the counts since they were last reset. */
  Tally tally() {
    return rejections().plus(new Tally(Map.of(Generator.GENERATED, seen)));
  }

  /** Returns the counts of the rejections alone. */
  public Tally rejections() {
    Map<String, Long> counts = new HashMap<>();
    for (int i = 0; i < rejected.length; i++) {
      counts.put(Generator.PRUNED_BY + filters.get(i).id(), rejected[i]);
    }
    return new Tally(counts);
  }

  /** Sets the counts to zero. */
  public void resetCounts() {
    seen = 0;
    Arrays.fill(rejected, 0);
  }
}

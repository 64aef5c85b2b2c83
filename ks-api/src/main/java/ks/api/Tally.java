package ks.api;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/**
 * Named counts of what happened in a run. The tallies of a run's units add up to the run's.
 *
 * @param counts the counts that are not zero, by name
 */
public record Tally(Map<String, Long> counts) {
  /** Nothing counted. */
  public static final Tally EMPTY = new Tally(Map.of());

  /** Copies the map, sorted and without zeros. */
  public Tally {
    Map<String, Long> copy = new TreeMap<>(counts);
    copy.values().removeAll(List.of(0L));
    counts = Collections.unmodifiableMap(copy);
  }

  /** Returns a count; 0 if it has none. */
  public long get(String name) {
    return counts.getOrDefault(name, 0L);
  }

  /** Returns the sum of two tallies. */
  public Tally plus(Tally other) {
    if (other.counts.isEmpty()) {
      return this;
    }
    Map<String, Long> sum = new TreeMap<>(counts);
    other.counts.forEach((name, count) -> sum.merge(name, count, Long::sum));
    return new Tally(sum);
  }
}

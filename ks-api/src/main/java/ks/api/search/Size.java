package ks.api.search;

import java.util.Collections;
import java.util.SortedMap;
import java.util.TreeMap;
import ks.api.Tally;

/**
 * The size of a diagram, written as in "18-9". Sizes sort by vertices, then edges.
 *
 * @param vertices the number of vertices
 * @param edges the number of edges
 */
public record Size(int vertices, int edges) implements Comparable<Size> {
  private static final String PREFIX = "size ";

  /** Returns the counts by size that a tally holds. */
  public static SortedMap<Size, Long> countsIn(Tally tally) {
    TreeMap<Size, Long> counts = new TreeMap<>();
    tally
        .counts()
        .forEach(
            (name, count) -> {
              if (name.startsWith(PREFIX)) {
                int dash = name.indexOf('-');
                int vertices = Integer.parseInt(name.substring(PREFIX.length(), dash));
                counts.put(new Size(vertices, Integer.parseInt(name.substring(dash + 1))), count);
              }
            });
    return Collections.unmodifiableSortedMap(counts);
  }

  String tallyName() {
    return PREFIX + this;
  }

  @Override
  public int compareTo(Size other) {
    return vertices != other.vertices
        ? Integer.compare(vertices, other.vertices)
        : Integer.compare(edges, other.edges);
  }

  @Override
  public String toString() {
    return vertices + "-" + edges;
  }
}

package ks.api;

import java.util.List;

/**
 * A ring of edges in which neighbours share a vertex and other edges are disjoint: a polygon whose
 * sides are edges. Two edges that share two vertices are a loop of size 2.
 *
 * @param edges the sides, in order
 * @param corners for each side, a vertex that it shares with the side before it and with no other
 */
public record Loop(List<Integer> edges, List<Integer> corners) {
  /** Copies the lists. */
  public Loop {
    edges = List.copyOf(edges);
    corners = List.copyOf(corners);
  }

  /** Returns the number of sides. */
  public int size() {
    return edges.size();
  }
}

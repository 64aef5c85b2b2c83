package ks.api;

/** What a 0-1 state puts on an edge that has fewer vertices than the dimension. */
public enum ShortEdges {
  /** Exactly one 1, as on any other edge. */
  EXACTLY_ONE,
  /** At most one 1: the edge is an orthogonal set that does not span the space. */
  AT_MOST_ONE
}

package ks.api;

/**
 * What a 0-1 state must put on each edge: exactly one 1, or on a short edge perhaps at most one.
 *
 * @param dimension edges with fewer vertices than this are short
 * @param shortEdges what a state puts on a short edge
 */
public record StateRule(int dimension, ShortEdges shortEdges) {
  /** Exactly one 1 on every edge, whatever its size. */
  public static final StateRule EXACTLY_ONE = new StateRule(0, ShortEdges.EXACTLY_ONE);

  /** Tells whether an edge of this size must hold a 1. No edge may hold two. */
  public boolean needsOne(int edgeSize) {
    return shortEdges == ShortEdges.EXACTLY_ONE || edgeSize >= dimension;
  }
}

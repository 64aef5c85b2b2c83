package ks.generator.internal.tree;

import static java.lang.Long.bitCount;

import ks.api.Bounds;

/**
 * Cuts the children of a diagram with states that cannot grow into a critical diagram.
 *
 * <p>Two facts carry the cuts. First, an edge of a critical diagram has at most n − 2 private
 * vertices: with at most one shared vertex, a state of the other edges would extend to it. Second,
 * on the way down the tree a new edge with k new vertices leaves no edge with more than k private
 * vertices, since it must be last in the {@link EdgeOrder}.
 *
 * <p>A call scans the list of states at most twice, and the edges once for each k below n.
 */
final class LookAhead {
  private final EdgeStack stack;
  private final StateLists states;
  private final EdgeChoices choices;
  private final int dimension;
  private final int maxVertices;
  private final int maxEdges;

  LookAhead(EdgeStack stack, StateLists states, EdgeChoices choices, Bounds bounds) {
    this.stack = stack;
    this.states = states;
    this.choices = choices;
    this.dimension = bounds.dimension();
    this.maxVertices = bounds.vertices().max();
    this.maxEdges = bounds.edges().max();
  }

  /** Tells whether a new edge that leaves a state may lead to a critical diagram. */
  boolean promising(long edge) {
    int edgesLeft = maxEdges - stack.edgeCount() - 1;
    if (edgesLeft == 0) {
      return false;
    }
    int fresh = bitCount(edge & ~stack.vertices());
    int room = maxVertices - stack.vertexCount() - fresh;
    long privates = stack.privatesWith(edge);
    if (!mayTakeClosedEdge(privates, Math.min(room, edgesLeft - 1))) {
      // Every later edge brings a vertex, so this many are left at most.
      int steps = Math.min(room, edgesLeft);
      if (steps == 0 || (steps == 1 && !mayFallToOneEdge(edge))) {
        return false;
      }
    }
    // An edge that every state of the others satisfies can be removed from every extension.
    return canClose(privates, fresh, room) && (fresh > 0 || !states.killsNone(edge));
  }

  /**
   * Tells whether an edge without new vertices may follow, after so many other edges at most. It
   * leaves no private vertex, so it must cover them all, and each edge before it lowers their
   * number by n − 2 at most.
   */
  private boolean mayTakeClosedEdge(long privates, int edgesBefore) {
    return bitCount(privates) <= dimension + edgesBefore * (dimension - 2)
        && (edgesBefore > 0 || choices.compatible(privates & stack.vertices()));
  }

  /**
   * Some later edge has k ≤ n − 2 new vertices. The first such edge must cover, with its n − k old
   * vertices, all that any edge has beyond k private ones. Edges before it cannot lower that
   * excess: each covers one vertex at most, and brings more than k private ones.
   */
  private boolean canClose(long privates, int fresh, int room) {
    for (int k = Math.min(room, dimension - 2); k >= 0; k--) {
      int excess = Math.max(0, fresh - k);
      for (int e = 0; k < fresh && e < stack.edgeCount(); e++) {
        excess += Math.max(0, bitCount(stack.edgeMask(e) & privates) - k);
      }
      if (excess <= dimension - k) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether, after an edge, one more edge with a new vertex may leave no state. False is a
   * proof, and true says nothing.
   *
   * <p>A state with no 1 on that last edge extends to it through the new vertex, and one with a
   * single 1 extends by 0. So every state would need two ones among its old vertices, of which
   * there are at most n − 1. In dimension 3 those are the same two ones for all states. In
   * dimension 4 each state has two of the same three, so any two states share a 1. In higher
   * dimensions nothing follows.
   *
   * <p>Both conditions hold for every subset of the states. So it is sound to look at some states
   * only, and at some pairs: here each state with the two before it. A state is the mask of its
   * ones.
   */
  private boolean mayFallToOneEdge(long edge) {
    if (dimension > 4) {
      return true;
    }
    long fresh = edge & ~stack.vertices();
    Masks all = states.current();
    // All bits are set at first, so that the first states pass for want of others to differ from.
    long common = -1;
    long previous = -1;
    long beforePrevious = -1;
    for (int i = 0; i < all.size(); i++) {
      // From both ends in turn, since neighbours in the list are much alike.
      long state = all.get((i & 1) == 0 ? i >> 1 : all.size() - 1 - (i >> 1));
      if (StateLists.kills(edge, fresh != 0, state)) {
        continue;
      }
      // The list is of the diagram before the edge. A state with no 1 on it goes on with a 1 on
      // any new vertex; the lowest stands for them all.
      state |= (state & edge) == 0 ? Long.lowestOneBit(fresh) : 0;
      common &= state;
      if (dimension == 3
          ? bitCount(common) < 2
          : (state & previous) == 0 || (state & beforePrevious) == 0) {
        return false;
      }
      beforePrevious = previous;
      previous = state;
    }
    return true;
  }
}

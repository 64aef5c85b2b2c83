package ks.generator.internal.tree;

/**
 * Every 0-1 state of each diagram on the current path, as the mask of its ones.
 *
 * <p>A list takes time linear in its own length and its parent's, which can be exponential in the
 * number of edges.
 */
final class StateLists {
  private final EdgeStack stack;
  private final Masks[] byEdgeCount = Masks.perLevel();

  /** The lists are up to date to this many edges. Many nodes never need theirs. */
  private int known;

  StateLists(EdgeStack stack) {
    this.stack = stack;
    byEdgeCount[0].add(0);
  }

  /** Notes that the newest edge is another than before. */
  void edgePushed() {
    known = Math.min(known, stack.edgeCount() - 1);
  }

  private void deriveFromParent(int level) {
    long edge = stack.edgeMask(level - 1);
    long fresh = stack.broughtBy(level - 1);
    Masks before = byEdgeCount[level - 1];
    Masks after = byEdgeCount[level];
    after.truncate(0);
    for (int i = 0; i < before.size(); i++) {
      long state = before.get(i);
      long ones = state & edge;
      if (ones == 0) {
        for (long rest = fresh; rest != 0; rest &= rest - 1) {
          after.add(state | (rest & -rest));
        }
      } else if ((ones & (ones - 1)) == 0) {
        after.add(state);
      }
    }
  }

  /** Returns the states of the diagram on the stack. */
  Masks current() {
    while (known < stack.edgeCount()) {
      deriveFromParent(++known);
    }
    return byEdgeCount[stack.edgeCount()];
  }

  /** Tells whether a state is lost with a new edge: it has two ones there, or room for none. */
  static boolean kills(long edge, boolean hasNewVertex, long state) {
    long ones = state & edge;
    return ones == 0 ? !hasNewVertex : (ones & (ones - 1)) != 0;
  }

  /** Tells whether a new edge would leave no state. */
  boolean killsAll(long edge) {
    Masks states = current();
    boolean hasNewVertex = (edge & ~stack.vertices()) != 0;
    for (int i = 0; i < states.size(); i++) {
      if (!kills(edge, hasNewVertex, states.get(i))) {
        return false;
      }
    }
    return true;
  }

  /** Tells whether a new edge would leave every state. */
  boolean killsNone(long edge) {
    Masks states = current();
    boolean hasNewVertex = (edge & ~stack.vertices()) != 0;
    for (int i = 0; i < states.size(); i++) {
      if (kills(edge, hasNewVertex, states.get(i))) {
        return false;
      }
    }
    return true;
  }
}

package ks.states.internal;

import java.util.BitSet;
import java.util.concurrent.CancellationException;
import ks.api.Diagram;

/** Looks for states of the sub-diagrams of one diagram, on one thread. */
interface Engine {
  /** An allowance that never runs out. */
  long UNLIMITED = Long.MAX_VALUE;

  /** Looks for a state of these edges, and gives up after about so many dead ends. */
  SearchEnd solve(BitSet edges, long deadEnds);

  /** Returns a new set of the vertices that are 1 in the state just found. */
  BitSet state();

  /** Returns the set of all edges of a diagram. */
  static BitSet allEdges(Diagram diagram) {
    BitSet all = new BitSet(diagram.edgeCount());
    all.set(0, diagram.edgeCount());
    return all;
  }

  /** Ends a long computation whose thread was interrupted. */
  static void checkInterrupt() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
  }

  /** How a search ended. */
  enum SearchEnd {
    STATE,
    NONE,
    GAVE_UP
  }
}

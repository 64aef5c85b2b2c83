package ks.api.spi;

import java.util.BitSet;
import java.util.Optional;
import ks.api.Diagram;

/** Finds 0-1 states: sets of vertices that meet every edge exactly once. */
public interface StateSolver extends Plugin {
  /** Returns the vertices that are 1 in some state, or nothing if there is no state. */
  Optional<BitSet> find(Diagram diagram);

  /** Tells whether the diagram has no state, and gains one when any one edge is removed. */
  boolean isCritical(Diagram diagram);
}

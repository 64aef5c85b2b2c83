package ks.api.spi;

import java.util.Optional;
import ks.api.DiagramView;
import ks.api.Tally;

/**
 * A set of diagrams, cut into units that can be walked in any order, on any thread or machine. The
 * units are disjoint, and the same wherever the same request is made.
 */
public interface Enumeration {
  /** Returns the number of units. */
  int units();

  /**
   * Returns a hash of how the work is cut. A run is resumed, and parts are merged, only if it is
   * the same, so it should change when a new version cuts the work in another way.
   */
  default long fingerprint() {
    return units();
  }

  /** Returns a walker for one thread's use. */
  Walker newWalker();

  /** Walks units, one at a time. */
  @FunctionalInterface
  interface Walker {
    /**
     * Shows the visitor each diagram of a unit.
     *
     * @return what was counted on the way
     * @throws java.util.concurrent.CancellationException if the thread is interrupted
     */
    Tally walk(int unit, Visitor visitor);
  }

  /** Receives diagrams. */
  @FunctionalInterface
  interface Visitor {
    /** Takes a diagram, and answers false if no diagram that contains it is of interest. */
    boolean visit(DiagramView diagram);

    /**
     * Returns a visitor for a share of the same unit that another thread takes over, or nothing if
     * every diagram must come to this one. The walk returns when all its shares are done.
     */
    default Optional<Visitor> fork() {
      return Optional.empty();
    }
  }
}

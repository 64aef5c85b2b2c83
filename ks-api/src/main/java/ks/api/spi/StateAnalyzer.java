package ks.api.spi;

import java.util.List;
import ks.api.Diagram;
import ks.api.StateRule;

/** Tells what the 0-1 states of a diagram force. Answers are exact, and take as long as needed. */
public interface StateAnalyzer extends Plugin {
  /**
   * Tells whether the diagram has no state, and gains one when any one vertex is deleted. The edges
   * through a deleted vertex then hold at most one 1.
   */
  boolean hasCriticalRays(Diagram diagram, StateRule rule, StateSolver solver);

  /** Returns what holds in every state. */
  Forcing forcing(Diagram diagram, StateRule rule, StateSolver solver);

  /**
   * Two vertices, by number.
   *
   * @param first the one vertex
   * @param second the other
   */
  record Pair(int first, int second) {}

  /**
   * What holds in every state. The lists ascend, and the pairs leave out the vertices that are
   * never 1.
   *
   * @param neverOne the vertices that are 1 in no state
   * @param separating whether any two vertices have different values in some state
   * @param excludes the pairs on no common edge that are never both 1, the lower vertex first
   * @param implies the pairs in which a 1 on the first forces a 1 on the second
   */
  record Forcing(
      List<Integer> neverOne, boolean separating, List<Pair> excludes, List<Pair> implies) {
    /** Copies the lists. */
    public Forcing {
      neverOne = List.copyOf(neverOne);
      excludes = List.copyOf(excludes);
      implies = List.copyOf(implies);
    }
  }
}

package ks.api.spi;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;

/**
 * Finds 0-1 states: sets of vertices that meet every edge exactly once, or as a {@link StateRule}
 * says. A plugin needs to implement {@link #list} alone; the other methods follow from it, and are
 * overridden for speed. Answers are exact, so a call takes as long as it needs; it may throw {@link
 * java.util.concurrent.CancellationException} if the thread is interrupted.
 */
public interface StateSolver extends Plugin {
  /**
   * Shows the visitor each state once, as a new set of the vertices that are 1, until it answers
   * false.
   */
  void list(Diagram diagram, StateRule rule, Predicate<BitSet> visitor);

  /** Returns the vertices that are 1 in some state, or nothing if there is no state. */
  default Optional<BitSet> find(Diagram diagram, StateRule rule) {
    List<BitSet> found = new ArrayList<>();
    list(
        diagram,
        rule,
        state -> {
          found.add(state);
          return false;
        });
    return found.stream().findFirst();
  }

  /** As {@link #find(Diagram, StateRule)}, with exactly one 1 on every edge. */
  default Optional<BitSet> find(Diagram diagram) {
    return find(diagram, StateRule.EXACTLY_ONE);
  }

  /** Returns the number of states. */
  default BigInteger count(Diagram diagram, StateRule rule) {
    long[] count = {0};
    list(
        diagram,
        rule,
        state -> {
          count[0]++;
          return true;
        });
    return BigInteger.valueOf(count[0]);
  }

  /** Tells whether the diagram has no state, and gains one when any one edge is removed. */
  default boolean isCritical(Diagram diagram, StateRule rule) {
    return find(diagram, rule).isEmpty()
        && IntStream.range(0, diagram.edgeCount())
            .allMatch(edge -> find(diagram.withoutEdge(edge), rule).isPresent());
  }

  /** As {@link #isCritical(Diagram, StateRule)}, with exactly one 1 on every edge. */
  default boolean isCritical(Diagram diagram) {
    return isCritical(diagram, StateRule.EXACTLY_ONE);
  }

  /** Prepares for many questions, from one thread, about the sub-diagrams of one diagram. */
  default Subdiagrams subdiagrams(Diagram diagram, StateRule rule) {
    return edges -> find(diagram.subdiagram(edges), rule).isPresent();
  }

  /** The sub-diagrams of one diagram, each given by the numbers of its edges. */
  @FunctionalInterface
  interface Subdiagrams {
    /** Tells whether these edges have a state. */
    boolean hasState(BitSet edges);

    /**
     * Goes through some edges that together have no state, and drops each one without which there
     * is still none. What is left is critical, and depends on the order alone, not on the solver.
     */
    default BitSet strip(int[] order) {
      BitSet kept = new BitSet();
      Arrays.stream(order).forEach(kept::set);
      for (int edge : order) {
        kept.clear(edge);
        kept.set(edge, hasState(kept));
      }
      return kept;
    }
  }
}

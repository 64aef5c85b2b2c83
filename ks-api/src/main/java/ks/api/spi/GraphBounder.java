package ks.api.spi;

import java.util.Optional;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.number.Rational;

/** Bounds the invariants of the graph that joins the vertices on a common edge of a diagram. */
public interface GraphBounder extends Plugin {
  /** Returns proved bounds, as close as the budget allows. */
  Invariants bound(Diagram diagram, Budget budget);

  /**
   * Proved bounds on a number.
   *
   * @param low the number is at least this
   * @param high the number is at most this
   */
  record Enclosure(Rational low, Rational high) {
    /** Returns the number, if the bounds meet. */
    public Optional<Rational> exact() {
      return low.equals(high) ? Optional.of(low) : Optional.empty();
    }
  }

  /**
   * The invariants of a graph.
   *
   * @param independence the most vertices of which no two are joined
   * @param chromatic the fewest colours with which joined vertices differ
   * @param fractionalPacking the largest sum of weights from 0 that put at most 1 on each clique
   * @param theta Lovász's number; its bounds need not meet, and are to be closer than 10⁻⁶
   */
  record Invariants(
      Enclosure independence, Enclosure chromatic, Enclosure fractionalPacking, Enclosure theta) {}
}

package ks.api.spi;

import java.util.BitSet;
import java.util.Optional;
import ks.api.Diagram;
import ks.api.StateRule;

/**
 * Finds parity proofs: an odd number of edges that cover every vertex an even number of times. A
 * state would put both an odd and an even number of 1s on them, so there is none.
 */
public interface ParityProver extends Plugin {
  /**
   * Returns the edges of a proof, or nothing if there is no proof. Only edges that must hold a 1
   * take part.
   */
  Optional<BitSet> prove(Diagram diagram, StateRule rule);
}

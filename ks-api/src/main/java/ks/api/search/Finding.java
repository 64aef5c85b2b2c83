package ks.api.search;

import ks.api.Diagram;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;

/**
 * A result of a search: a diagram with vectors, or a candidate that no solver decided.
 *
 * @param diagram the diagram
 * @param critical whether it has no 0-1 state, and gains one when any edge is removed; in a search
 *     with pairs, any one orthogonality
 * @param answer {@code realizable} or {@code unknown}
 */
public record Finding(Diagram diagram, boolean critical, Answer answer) {
  /** Returns the exact vectors; none if the answer is an enclosure or {@code unknown}. */
  public Vectors vectors() {
    return answer.verdict() instanceof Verdict.Realizable realizable
            && realizable.witness() instanceof Witness.ExactVectors exact
        ? exact.vectors()
        : Vectors.NONE;
  }
}

package ks.api.search;

import ks.api.Verdict;

/**
 * A verdict and who gave it.
 *
 * @param verdict the verdict
 * @param solver the solver's id; for an undecided problem, the last one tried
 */
public record Answer(Verdict verdict, String solver) {
  /** Tells whether the verdict is realizable or unrealizable. */
  public boolean decisive() {
    return verdict instanceof Verdict.Realizable || verdict instanceof Verdict.Unrealizable;
  }
}

package ks.api.spi;

import ks.api.Budget;
import ks.api.Problem;
import ks.api.Verdict;

/** Finds vectors for a diagram, or proves that there are none. */
public interface Solver extends Plugin {
  /**
   * Decides a problem as far as the budget allows. A solver that does not apply to the problem, its
   * field and overlaps included, answers {@link Verdict.Unknown}. It leaves no thread running.
   */
  Verdict solve(Problem problem, Budget budget, Trace trace);

  /** Decides a problem within the standard budget. */
  default Verdict solve(Problem problem) {
    return solve(problem, Budget.STANDARD, Trace.OFF);
  }
}

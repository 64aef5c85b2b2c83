package ks.cli.internal.run;

import java.util.Optional;
import ks.api.Budget;
import ks.api.format.Entry;
import ks.api.search.Answer;
import ks.api.search.Finding;

/**
 * One result of a run.
 *
 * @param entry the diagram, with its exact vectors if it has any
 * @param critical whether it is known to be critical
 * @param answer a search's answer
 * @param budget the budget under which the answer was given
 */
public record Result(Entry entry, boolean critical, Optional<Answer> answer, Budget budget)
    implements RunItem {
  /** Returns a result that no solver was asked about. */
  static Result of(Entry entry, boolean critical) {
    return new Result(entry, critical, Optional.empty(), Budget.STANDARD);
  }

  /** Returns what a search found, given the entry of its diagram. */
  static Result of(Entry entry, Finding finding, Budget budget) {
    return new Result(
        entry.withVectors(finding.vectors()),
        finding.critical(),
        Optional.of(finding.answer()),
        budget);
  }

  /** Tells whether this is a candidate that no solver decided. */
  public boolean undecided() {
    return answer.isPresent() && !answer.get().decisive();
  }

  /** Tells whether this is undecided, and a budget allows more steps or more time than it had. */
  boolean worthRetrying(Budget now) {
    boolean longer =
        budget.timeout().isPresent()
            && now.timeout().map(time -> time.compareTo(budget.timeout().get()) > 0).orElse(true);
    return undecided() && (now.effort() > budget.effort() || longer);
  }
}

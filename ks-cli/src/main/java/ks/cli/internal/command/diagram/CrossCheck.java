package ks.cli.internal.command.diagram;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import ks.api.Budget;
import ks.api.Certificate;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.search.Answer;
import ks.api.search.SolverChain;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Every solver's answer to one problem.
 *
 * @param answers the answers, in the solvers' order
 */
record CrossCheck(List<Answer> answers) {
  static CrossCheck of(
      List<Solver> solvers,
      Problem problem,
      Budget budget,
      Trace trace,
      @Nullable Consumer<Certificate> certificates) {
    return new CrossCheck(
        solvers.stream()
            .map(solver -> SolverChain.ask(solver, problem, budget, trace, certificates))
            .toList());
  }

  /** Only these two verdicts exclude each other: a solution may lie outside a solver's scope. */
  boolean contradictory() {
    return has(Verdict.Realizable.class) && has(Verdict.Unrealizable.class);
  }

  /** Returns each solver's verdict, by id. */
  Map<String, String> verdicts() {
    Map<String, String> words = new LinkedHashMap<>();
    answers.forEach(answer -> words.put(answer.solver(), answer.verdict().word()));
    return words;
  }

  /** Checked exact vectors settle even a contradiction; nothing else does. */
  Answer combined() {
    for (Answer answer : answers) {
      if (answer.verdict() instanceof Verdict.Realizable realizable
          && realizable.witness() instanceof Witness.ExactVectors) {
        return answer;
      }
    }
    if (contradictory()) {
      String last = answers.get(answers.size() - 1).solver();
      return new Answer(new Verdict.Unknown("the solvers contradict each other"), last);
    }
    return answers.stream()
        .filter(Answer::decisive)
        .findFirst()
        .or(() -> answers.stream().filter(a -> a.verdict() instanceof Verdict.Unknown).findFirst())
        .orElse(answers.get(0));
  }

  private boolean has(Class<? extends Verdict> kind) {
    return answers.stream().anyMatch(answer -> kind.isInstance(answer.verdict()));
  }
}

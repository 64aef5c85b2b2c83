package ks.solver.ritt;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.OptionalInt;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.format.EntryReader;
import ks.api.spi.Solver;
import ks.solver.ritt.internal.attempt.StepAccount;

/** What the tests ask of the solver. */
public final class Verdicts {
  static final Solver RITT = new RittSolver();

  private Verdicts() {}

  /** Returns the verdict's word, after checking any vectors. */
  static String word(Problem problem) {
    Verdict verdict = RITT.solve(problem);
    if (verdict instanceof Verdict.Realizable) {
      assertThat(ExactChecker.problems(problem, vectors(verdict))).isEmpty();
    }
    return verdict.word();
  }

  static String word(Diagram diagram, Field field) {
    return word(Problem.of(diagram, diagram.largestEdge(), field));
  }

  static Vectors vectors(Verdict verdict) {
    return ((Witness.ExactVectors) ((Verdict.Realizable) verdict).witness()).vectors();
  }

  static String expected(boolean solvable) {
    return solvable ? "realizable" : "unrealizable";
  }

  public static StepAccount work() {
    return new StepAccount(Budget.STANDARD.start(Long.MAX_VALUE));
  }

  static Diagram fromGraph6(String text) {
    byte[] bytes = text.getBytes(StandardCharsets.US_ASCII);
    return new EntryReader(
            new ByteArrayInputStream(bytes), "graph6", OptionalInt.of(3), warning -> {})
        .next()
        .orElseThrow()
        .diagram();
  }
}

package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.search.SolverChain;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import org.junit.jupiter.api.Test;

/** What every {@link Solver} must do. It may leave any problem undecided, but never be wrong. */
public abstract class SolverContract extends PluginContract<Solver> {
  /** For a subclass. */
  protected SolverContract() {
    super(Solver.class);
  }

  /** Returns the budget for each problem: a small share of the standard one, for speed. */
  protected Budget budget() {
    return Budget.STANDARD.withEffort(0.01);
  }

  /** Solves, and fails if the solver throws or its vectors do not pass the check. */
  private Verdict solve(Problem problem, Budget budget) {
    Verdict verdict = plugin().solve(problem, budget, Trace.OFF);
    if (verdict instanceof Verdict.Realizable) {
      assertThat(SolverChain.ask(plugin(), problem, budget, Trace.OFF).verdict())
          .as("the checked verdict on %s", problem.diagram())
          .isInstanceOf(Verdict.Realizable.class);
    }
    return verdict;
  }

  @Test
  void neverRefutesADiagramThatHasVectors() {
    Random random = new Random(1);
    for (int i = 0; i < 12; i++) {
      Entry part = Samples.connectedPart(Samples.master(3 + i % 3), 1 + i / 2, random);
      Diagram diagram = Samples.relabelled(part.diagram(), random);
      Problem problem = Problem.of(diagram, part.dimension(), Field.values()[i % 2]);
      assertThat(solve(problem, budget()))
          .as("%s", diagram)
          .isNotInstanceOf(Verdict.Unrealizable.class);
    }
  }

  @Test
  void allowsShortEdgesSeveralComponentsAndSpareDimensions() {
    for (String mmp : List.of("12.", "123,456.", "123,35,57,789,9B,B1,28.", "123,345,561.")) {
      assertThat(solve(Problem.of(Mmp.diagram(mmp), 4, Field.REAL), budget()))
          .as(mmp)
          .isNotInstanceOf(Verdict.Unrealizable.class);
    }
  }

  @Test
  void neverSolvesADiagramWhoseRaysMustCoincide() {
    for (String name : List.of("triangle", "smallest-3d-loop3", "smallest-4d-loop2")) {
      assertThat(solve(Problem.of(Catalog.diagram(name)), budget()))
          .as(name)
          .isNotInstanceOf(Verdict.Realizable.class);
    }
  }

  @Test
  void heedsOverlaps() {
    Problem problem = Problem.of(Mmp.diagram("123,345."));
    Exact third = Exact.parse("1/3");
    assertThat(solve(problem.withOverlaps(List.of(new Overlap("1", "4", third))), budget()))
        .isNotInstanceOf(Verdict.Unrealizable.class);
    assertThat(solve(problem.withOverlaps(List.of(new Overlap("1", "2", third))), budget()))
        .isNotInstanceOf(Verdict.Realizable.class);
  }

  @Test
  void provesNothingByRunningOutOfBudget() {
    Problem problem = Problem.of(Catalog.diagram("ks-24-13"));
    for (Budget none : List.of(Budget.STANDARD.withEffort(1e-12), Budget.within(Duration.ZERO))) {
      assertThat(solve(problem, none)).isNotInstanceOf(Verdict.Unrealizable.class);
    }
  }

  @Test
  void answersTheSameOnAnyThreadAndWithATrace() {
    Problem problem = Problem.of(Catalog.diagram("pentagon"));
    Solver solver = plugin();
    String expected = solver.solve(problem, budget(), Trace.OFF).word();
    assertThat(
            IntStream.range(0, 4)
                .parallel()
                .mapToObj(i -> solver.solve(problem, budget(), line -> {}).word()))
        .containsOnly(expected);
  }
}

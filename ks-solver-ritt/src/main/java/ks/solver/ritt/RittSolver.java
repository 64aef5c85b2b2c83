package ks.solver.ritt;

import com.google.auto.service.AutoService;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import ks.api.Budget;
import ks.api.ExactChecker;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.solution.ExactLinearAlgebra;
import ks.solver.ritt.internal.solution.LooseVertices;
import ks.solver.ritt.internal.solution.Presentation;
import ks.solver.ritt.internal.solution.RationalFrame;
import ks.solver.ritt.internal.solution.Solution;

/**
 * Decides whether a diagram has vectors, over ℝ or ℂ, by Ritt-Wu elimination with case splits: the
 * exact method of Pavičić, Merlet, McKay and Megill, J. Phys. A 38, 1577 (2005), section 4.
 *
 * <p>A sum of projectors costs some small linear programmes. Elimination is doubly exponential at
 * worst in the number of parameters that are free at once, so a budget bounds it.
 */
@AutoService(Solver.class)
public final class RittSolver implements Solver {
  private static final int RANK = 20;
  private static final long STANDARD_STEPS = 200_000_000;

  @Override
  public String id() {
    return "ritt";
  }

  @Override
  public String description() {
    return "exact elimination: finds vectors, or proves that there are none";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(RANK);
  }

  @Override
  public Verdict solve(Problem problem, Budget budget, Trace trace) {
    StepAccount work = new StepAccount(budget.start(STANDARD_STEPS));
    try {
      return decide(problem, work, trace);
    } catch (Budget.ExhaustedException e) {
      return work.verdict(e);
    } catch (StepAccount.Abandoned | ArithmeticException e) {
      return new Verdict.Unknown("exact arithmetic failed: " + e.getMessage());
    }
  }

  private static Verdict decide(Problem problem, StepAccount work, Trace trace) {
    OrthogonalityGraph graph = OrthogonalityGraph.of(problem, work);
    for (OrthogonalityGraph.Angle angle : graph.angles()) {
      if (graph.adjacent(angle.first(), angle.second())) {
        return new Verdict.Unrealizable(
            graph.labels(angle.first(), angle.second()) + " are orthogonal, so their overlap is 0");
      }
      if (angle.value().equals(Exact.ONE)) {
        return new Verdict.Unrealizable(
            graph.labels(angle.first(), angle.second()) + " would be the same ray at overlap 1");
      }
    }
    LooseVertices loose = new LooseVertices(graph, work);
    if (trace.enabled() && loose.vertices().length > 0) {
      trace.line("Left for last, as they always fit: " + graph.labels(loose.vertices()) + ".");
    }
    Solution solution = null;
    for (OrthogonalityGraph part : loose.core().components()) {
      Attempts.Decision decision = new Attempts(part, work, trace).decide(problem.field());
      decision.explanation().publish();
      Solution found = decision.solution();
      if (found == null) {
        return new Verdict.Unrealizable(decision.refutation());
      }
      solution = solution == null ? found : ExactLinearAlgebra.join(solution, found, work);
    }
    return solution == null
        ? new Verdict.Realizable(Vectors.NONE)
        : checked(problem, complete(loose, solution, work), work);
  }

  /** Loose vertices get the simplest vectors in coordinates that are free of square roots. */
  private static Solution complete(LooseVertices loose, Solution core, StepAccount work) {
    return RationalFrame.find(core.weights(), work).isEmpty()
        ? loose.complete(core).orthonormal(work)
        : loose.complete(core.orthonormal(work));
  }

  private static Verdict checked(Problem problem, Solution solution, StepAccount work) {
    List<ExactVector> tidy = new ArrayList<>();
    solution.vectors().values().forEach(vector -> tidy.add(Presentation.tidy(vector, work)));
    Vectors vectors = Vectors.of(problem.diagram(), tidy);
    List<String> faults = ExactChecker.problems(problem, vectors);
    return faults.isEmpty()
        ? new Verdict.Realizable(
            new Witness.ExactVectors(vectors), OptionalInt.of(solution.freeParameters()))
        : new Verdict.Unknown("the vectors found failed the exact check: " + faults.get(0));
  }
}

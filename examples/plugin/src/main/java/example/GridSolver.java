package example;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.number.ExactVector;
import ks.api.spi.Solver;
import ks.api.spi.Trace;

/** Tries small integer vectors, vertex by vertex. */
public final class GridSolver implements Solver {
  private final int range;

  /** For {@link java.util.ServiceLoader}. */
  public GridSolver() {
    this(1);
  }

  private GridSolver(int range) {
    this.range = range;
  }

  @Override
  public String id() {
    return "grid";
  }

  @Override
  public String description() {
    return "Tries small integer vectors";
  }

  @Override
  public List<Option> options() {
    return List.of(new Option("range", "1", "The largest absolute value of a component"));
  }

  @Override
  public Solver configured(Map<String, String> values) {
    return new GridSolver(Integer.parseUnsignedInt(values.get("range")));
  }

  @Override
  public Verdict solve(Problem problem, Budget budget, Trace trace) {
    if (!problem.overlaps().isEmpty()) {
      return new Verdict.Unknown("overlaps are not supported");
    }
    List<ExactVector> placed = new ArrayList<>();
    try {
      // Failing on a grid is no proof that there are no vectors, so it is never "unrealizable".
      return place(problem, placed, budget.start(5_000_000))
          ? new Verdict.Realizable(Vectors.of(problem.diagram(), placed))
          : new Verdict.NoneInScope("no integer vectors with components up to " + range);
    } catch (Budget.ExhaustedException e) {
      return e.verdict();
    }
  }

  private boolean place(Problem problem, List<ExactVector> placed, Budget.Meter meter) {
    if (placed.size() == problem.diagram().vertexCount()) {
      return true;
    }
    // Counting up from zero gives just one of v and -v.
    long[] components = new long[problem.dimension()];
    while (advance(components)) {
      meter.spend(1);
      ExactVector vector = ExactVector.of(components);
      if (fits(problem.diagram(), placed, vector)) {
        placed.add(vector);
        if (place(problem, placed, meter)) {
          return true;
        }
        placed.remove(placed.size() - 1);
      }
    }
    return false;
  }

  private boolean advance(long[] components) {
    int i = 0;
    while (i < components.length && ++components[i] > range) {
      components[i++] = -range;
    }
    return i < components.length;
  }

  private static boolean fits(Diagram diagram, List<ExactVector> placed, ExactVector vector) {
    return Arrays.stream(diagram.edgesAt(placed.size()))
            .flatMap(edge -> Arrays.stream(diagram.edge(edge)))
            .allMatch(v -> v >= placed.size() || placed.get(v).isOrthogonalTo(vector))
        && placed.stream().noneMatch(vector::isCollinearWith);
  }
}

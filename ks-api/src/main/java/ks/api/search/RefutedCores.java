package ks.api.search;

import java.util.List;
import java.util.concurrent.CopyOnWriteArrayList;
import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.DiagramView;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.spi.Filter;
import ks.api.spi.SubdiagramSearch;
import ks.api.spi.Trace;

/**
 * Self-teaching: a filter that rejects whatever contains a diagram that a solver has refuted. A
 * solution of the whole would hold a solution of that part.
 */
final class RefutedCores implements Filter {
  /** Each core is looked for in every diagram, so more would cost more than they save. */
  private static final int CAPACITY = 32;

  private static final Budget SHRINKING = Budget.STANDARD.withEffort(1.0 / 64);

  private final SubdiagramSearch containment;
  private final SolverChain solvers;
  private final Generation generation;
  private final List<Diagram> cores = new CopyOnWriteArrayList<>();

  RefutedCores(SubdiagramSearch containment, SolverChain solvers, Generation generation) {
    this.containment = containment;
    this.solvers = solvers;
    this.generation = generation;
  }

  /** Remembers what is left of a refuted diagram without the edges that a refutation can spare. */
  void learn(Diagram refuted) {
    Diagram core = refuted;
    for (int e = core.edgeCount() - 1; e >= 0 && cores.size() < CAPACITY; e--) {
      Diagram smaller = core.withoutEdge(e);
      Problem problem = Problem.of(smaller, generation.bounds().dimension(), generation.field());
      if (solvers.solve(problem, SHRINKING, Trace.OFF).verdict() instanceof Verdict.Unrealizable) {
        core = smaller;
      }
    }
    if (cores.size() < CAPACITY && !holdsACore(core)) {
      cores.add(core);
    }
  }

  /** Returns the cores so far. The list only grows. */
  List<Diagram> learnt() {
    return List.copyOf(cores);
  }

  private boolean holdsACore(DiagramView view) {
    Diagram diagram = null;
    for (Diagram core : cores) {
      if (core.edgeCount() <= view.edgeCount() && core.vertexCount() <= view.vertexCount()) {
        diagram = diagram == null ? view.toDiagram() : diagram;
        if (containment.find(core, diagram).isPresent()) {
          return true;
        }
      }
    }
    return false;
  }

  @Override
  public String id() {
    return Search.SELF_TEACHING;
  }

  @Override
  public String description() {
    return "Rejects the diagrams that contain one that was refuted";
  }

  @Override
  public boolean takesPairs() {
    return true;
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    return diagram -> !holdsACore(diagram);
  }
}

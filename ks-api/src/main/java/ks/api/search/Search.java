package ks.api.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.DiagramView;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Tally;
import ks.api.Verdict;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.StateSolver;
import ks.api.spi.SubdiagramSearch;
import ks.api.spi.Trace;
import org.jspecify.annotations.Nullable;

/**
 * The search for KS systems: generate, prune, keep the diagrams without 0-1 states, solve, check.
 * Immutable.
 *
 * <p>A candidate is dropped only when a solver proves it {@code unrealizable}. One that stays
 * undecided is a {@link Finding} too.
 */
public final class Search {
  /** The filter id under which a search counts what self-teaching pruned. */
  public static final String SELF_TEACHING = "self-teaching";

  /** The name under which a search counts the diagrams that it gave to the solvers. */
  public static final String CANDIDATES = "candidates";

  /** The name under which a search counts the candidates that have vectors. */
  public static final String SOLVED = "solved";

  /** The name under which a search counts the candidates proved to have none. */
  public static final String REFUTED = "refuted";

  /** The name under which a search counts the other candidates. */
  public static final String UNDECIDED = "undecided";

  /** The diagrams that a search is after. */
  public enum Target {
    /** Every KS system. */
    KS,
    /** The critical KS systems. */
    CRITICAL,
    /** The diagrams that have both vectors and a 0-1 state. */
    NON_KS
  }

  private final Generation generation;
  private final StateSolver states;
  private final SolverChain solvers;
  private final Target target;
  private final Budget budget;
  private final @Nullable SubdiagramSearch teacher;

  private Search(
      Generation generation,
      StateSolver states,
      SolverChain solvers,
      Target target,
      Budget budget,
      @Nullable SubdiagramSearch teacher) {
    this.generation = generation;
    this.states = states;
    this.solvers = solvers;
    this.target = target;
    this.budget = budget;
    this.teacher = teacher;
  }

  /** Returns the search for real KS systems within the bounds, with the default plugins. */
  public static Search of(Bounds bounds, Plugins plugins) {
    return of(
        Generation.of(bounds, Field.REAL, Generation.generatorFor(bounds, plugins))
            .withDefaultFilters(plugins),
        plugins.first(StateSolver.class),
        SolverChain.of(plugins.select(Solver.class, List.of())));
  }

  /** Returns the search for KS systems that is made of these stages. */
  public static Search of(Generation generation, StateSolver states, SolverChain solvers) {
    return new Search(generation, states, solvers, Target.KS, Budget.STANDARD, null);
  }

  /** Returns this search with another target. */
  public Search withTarget(Target wanted) {
    return new Search(generation, states, solvers, wanted, budget, teacher);
  }

  /** Returns this search with another budget for each candidate. */
  public Search withBudget(Budget each) {
    return new Search(generation, states, solvers, target, each, teacher);
  }

  /**
   * Returns this search with self-teaching: it remembers the refuted core of each refuted
   * candidate, and prunes the later diagrams that contain one.
   */
  public Search withSelfTeaching(SubdiagramSearch containment) {
    return new Search(generation, states, solvers, target, budget, containment);
  }

  /** Runs the whole search on all cores, and returns its counts. */
  public Tally run(Consumer<? super Finding> findings) {
    return plan().run(Part.WHOLE, Runtime.getRuntime().availableProcessors(), findings);
  }

  /** Cuts the search into units, to run in parts or on a chosen number of threads. */
  public Job<Finding> plan() {
    List<Filter> filters = new ArrayList<>(generation.filters());
    RefutedCores cores = teacher == null ? null : new RefutedCores(teacher, solvers, generation);
    if (cores != null) {
      filters.add(cores);
    }
    Enumeration diagrams =
        generation
            .withFilters(filters)
            .plan(
                switch (target) {
                  case KS -> Generator.Goal.WITHOUT_STATES;
                  case CRITICAL -> Generator.Goal.CRITICAL;
                  case NON_KS -> Generator.Goal.ALL;
                });
    return new Job<>() {
      @Override
      public int units() {
        return diagrams.units();
      }

      @Override
      public long fingerprint() {
        return diagrams.fingerprint();
      }

      @Override
      public Worker<Finding> newWorker() {
        Enumeration.Walker walker = diagrams.newWalker();
        return (unit, findings) -> {
          Examiner examiner = new Examiner(findings, cores);
          return walker.walk(unit, examiner).plus(new Tally(examiner.counts));
        };
      }
    };
  }

  /**
   * Puts one candidate to the solvers. Returns nothing if it is refuted. A candidate that has no
   * solution within some scope alone is {@code unknown}.
   *
   * @throws CancellationException if the thread is interrupted
   */
  public Optional<Finding> decide(Diagram candidate) {
    Problem problem = Problem.of(candidate, generation.bounds().dimension(), generation.field());
    Answer answer = solvers.solve(problem, budget, Trace.OFF);
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (answer.verdict() instanceof Verdict.Unrealizable) {
      return Optional.empty();
    }
    if (answer.verdict() instanceof Verdict.NoneInScope none) {
      answer = new Answer(new Verdict.Unknown(none.reason()), answer.solver());
    }
    return Optional.of(new Finding(candidate, isCritical(candidate), answer));
  }

  private boolean hasState(Diagram diagram) {
    Bounds bounds = generation.bounds();
    return (bounds.pairs() ? states.find(diagram, bounds.stateRule()) : states.find(diagram))
        .isPresent();
  }

  private boolean isCritical(Diagram diagram) {
    Bounds bounds = generation.bounds();
    return bounds.pairs()
        ? !hasState(diagram) && Orthogonalities.areAllNeeded(diagram, bounds.stateRule(), states)
        : states.isCritical(diagram);
  }

  /** Returns the name under which a search counts what {@link #decide} returned. */
  public static String outcome(Optional<Finding> decided) {
    return decided.map(found -> found.answer().decisive() ? SOLVED : UNDECIDED).orElse(REFUTED);
  }

  /** Takes the diagrams of one unit through the later stages. Threads may share it. */
  private final class Examiner implements Enumeration.Visitor {
    private final Consumer<? super Finding> findings;
    private final @Nullable RefutedCores cores;
    private final Map<String, Long> counts = new ConcurrentHashMap<>();

    Examiner(Consumer<? super Finding> findings, @Nullable RefutedCores cores) {
      this.cores = cores;
      this.findings = findings;
    }

    @Override
    public boolean visit(DiagramView view) {
      Diagram diagram = view.toDiagram();
      boolean hasState = hasState(diagram);
      // No extension of a diagram without states has a state, and none is critical.
      if (hasState != (target == Target.NON_KS)) {
        return hasState;
      }
      if (target == Target.CRITICAL && !isCritical(diagram)) {
        return false;
      }
      Optional<Finding> finding = decide(diagram);
      counts.merge(CANDIDATES, 1L, Long::sum);
      counts.merge(outcome(finding), 1L, Long::sum);
      if (finding.isEmpty() && cores != null) {
        cores.learn(diagram);
      }
      finding.ifPresent(findings);
      return finding.isPresent() && target != Target.CRITICAL;
    }

    @Override
    public Optional<Enumeration.Visitor> fork() {
      return Optional.of(this);
    }
  }
}

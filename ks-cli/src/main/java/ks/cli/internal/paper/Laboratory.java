package ks.cli.internal.paper;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Range;
import ks.api.Verdict;
import ks.api.format.Entry;
import ks.api.search.Answer;
import ks.api.search.Generation;
import ks.api.search.Job;
import ks.api.search.Part;
import ks.api.search.Search;
import ks.api.search.Size;
import ks.api.search.SolverChain;
import ks.api.spi.Canonizer;
import ks.api.spi.Enumeration;
import ks.api.spi.Generator;
import ks.api.spi.MasterBuilder;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.StateSolver;
import ks.api.spi.SubdiagramSearch;
import ks.api.spi.Trace;

/** The questions that the claims ask, answered by the installed plugins. */
final class Laboratory {
  /** A question that no solver decided. */
  static final class UndecidedException extends RuntimeException {
    UndecidedException(Diagram diagram) {
      super("no verdict on " + diagram);
    }
  }

  private final Plugins plugins;
  private final int threads;
  private final Map<String, List<Diagram>> searches = new HashMap<>();

  Laboratory(Plugins plugins, int threads) {
    this.plugins = plugins.withOptions(Map.of("finite.components", "0,1,-1"));
    this.threads = threads;
  }

  boolean hasState(Diagram diagram) {
    return plugins.first(StateSolver.class).find(diagram).isPresent();
  }

  boolean hasVectors(Diagram diagram) {
    Answer answer = solve(plugins.select(Solver.class, List.of()), diagram);
    if (!answer.decisive()) {
      throw new UndecidedException(diagram);
    }
    return answer.verdict() instanceof Verdict.Realizable;
  }

  /** Tells whether an entry comes with vectors that pass the exact check. */
  static boolean hasStoredVectors(Entry entry) {
    return ExactChecker.problems(Problem.of(entry.diagram()), entry.vectors()).isEmpty();
  }

  /** Tells whether there are vectors with components from {-1,0,1}. */
  boolean hasSimpleVectors(Diagram diagram) {
    Answer answer = solve(List.of(plugins.get(Solver.class, "finite")), diagram);
    if (answer.verdict() instanceof Verdict.Unknown) {
      throw new UndecidedException(diagram);
    }
    return answer.verdict() instanceof Verdict.Realizable;
  }

  private static Answer solve(List<Solver> solvers, Diagram diagram) {
    return SolverChain.of(solvers).solve(Problem.of(diagram), Budget.STANDARD, Trace.OFF);
  }

  boolean isKs(Diagram diagram) {
    return !hasState(diagram) && hasVectors(diagram);
  }

  boolean contains(Diagram host, String name) {
    return plugins.first(SubdiagramSearch.class).find(Catalog.diagram(name), host).isPresent();
  }

  /** Tells whether the diagrams are, up to isomorphism, just the catalogue's of these names. */
  boolean areJust(List<Diagram> diagrams, String... names) {
    return diagrams.size() == names.length
        && forms(diagrams.stream()).equals(forms(Stream.of(names).map(Catalog::diagram)));
  }

  private Set<Diagram> forms(Stream<Diagram> diagrams) {
    Canonizer canonizer = plugins.first(Canonizer.class);
    return diagrams.map(d -> canonizer.canonize(d).diagram()).collect(Collectors.toSet());
  }

  MasterBuilder masters() {
    return plugins.first(MasterBuilder.class);
  }

  /** Returns every connected diagram without a state within the bounds, solvable or not. */
  List<Diagram> withoutStates(Bounds bounds) {
    return searches.computeIfAbsent(
        List.of(bounds.dimension(), bounds.vertices(), bounds.edges(), bounds.minLoop()).toString(),
        key -> generate(bounds));
  }

  private List<Diagram> generate(Bounds bounds) {
    Enumeration plan =
        Generation.of(bounds, Field.REAL, plugins.first(Generator.class))
            .plan(Generator.Goal.WITHOUT_STATES);
    List<Diagram> diagrams = new ArrayList<>();
    Job.listing(plan).run(Part.WHOLE, threads, diagrams::add);
    return diagrams.stream().filter(diagram -> !hasState(diagram)).toList();
  }

  /** Returns what a search finds. A search that several claims share runs once. */
  List<Diagram> search(int dimension, int vertices, int edges, int minLoop, Search.Target target) {
    return searches.computeIfAbsent(
        List.of(dimension, vertices, edges, minLoop, target).toString(),
        key -> {
          Bounds bounds =
              Bounds.of(dimension, vertices).withEdges(Range.upTo(edges)).withMinLoop(minLoop);
          List<Diagram> found = new ArrayList<>();
          Search.of(bounds, plugins)
              .withTarget(target)
              .plan()
              .run(
                  Part.WHOLE,
                  threads,
                  finding -> {
                    if (!finding.answer().decisive()) {
                      throw new UndecidedException(finding.diagram());
                    }
                    found.add(finding.diagram());
                  });
          return found;
        });
  }

  /** Returns sizes as in "18-9, 2 × 20-11". */
  static String sizes(List<Diagram> diagrams) {
    Map<Size, Integer> counts = new TreeMap<>();
    diagrams.forEach(d -> counts.merge(new Size(d.vertexCount(), d.edgeCount()), 1, Integer::sum));
    StringJoiner text = new StringJoiner(", ").setEmptyValue("none");
    counts.forEach((size, count) -> text.add((count > 1 ? count + " × " : "") + size));
    return text.toString();
  }
}

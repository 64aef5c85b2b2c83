package ks.cli;

import static java.lang.Long.bitCount;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.search.Answer;
import ks.api.search.SolverChain;
import ks.api.spi.Canonizer;
import ks.api.spi.Filter;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.SubdiagramSearch;
import ks.api.spi.Trace;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Rebuilds the lists behind the filters of the search by rays. A failure prints the new list. */
class SmallGraphsTest {
  private static final int MAX_RAYS = 12;
  private static final Plugins PLUGINS = Plugins.installed();
  private static final Canonizer CANONIZER = PLUGINS.first(Canonizer.class);

  /** Every graph with no 4-cycle and no degree below 3, as pairs, with the fewest pairs first. */
  private static final List<Diagram> GRAPHS = new ArrayList<>();

  /**
   * Adds one vertex at a time, which must then have the least degree. A vertex gains at most one
   * neighbour with each, so a graph on n vertices needs degrees of 3 − (12 − n).
   */
  @BeforeAll
  static void listGraphs() {
    List<long[]> level = List.of(new long[0]);
    for (int n = 1; n <= MAX_RAYS; n++) {
      Set<Diagram> seen = new LinkedHashSet<>();
      List<long[]> next = new ArrayList<>();
      for (long[] graph : level) {
        for (long joined = 0; joined < 1 << (n - 1); joined++) {
          int degree = bitCount(joined);
          if (degree <= 3 && degree >= 3 - (MAX_RAYS - n) && fits(graph, joined)) {
            long[] larger = with(graph, joined);
            Diagram form = CANONIZER.canonize(pairsOf(larger)).diagram();
            if (seen.add(form)) {
              next.add(larger);
              if (degree == 3) {
                GRAPHS.add(form);
              }
            }
          }
        }
      }
      level = next;
    }
    GRAPHS.sort(Comparator.comparing(Diagram::vertexCount).thenComparing(Diagram::edgeCount));
  }

  private static boolean fits(long[] graph, long joined) {
    for (int v = 0; v < graph.length; v++) {
      if (bitCount(graph[v] & joined) > 1
          || bitCount(graph[v]) + (joined >>> v & 1) < bitCount(joined)) {
        return false;
      }
    }
    return true;
  }

  private static long[] with(long[] graph, long joined) {
    long[] larger = new long[graph.length + 1];
    Arrays.setAll(
        larger, v -> v < graph.length ? graph[v] | (joined >>> v & 1) << graph.length : joined);
    return larger;
  }

  private static Diagram pairsOf(long[] graph) {
    List<int[]> pairs = new ArrayList<>();
    for (int v = 0; v < graph.length; v++) {
      for (int u = 0; u < v; u++) {
        if ((graph[v] >>> u & 1) != 0) {
          pairs.add(new int[] {u, v});
        }
      }
    }
    return Diagram.of(pairs.toArray(int[][]::new));
  }

  /** Joins the three pairs of each triangle into a basis. */
  private static Diagram withBases(Diagram pairs) {
    long[] around = new long[pairs.vertexCount()];
    for (int[] pair : pairs.edges()) {
      around[pair[0]] |= 1L << pair[1];
      around[pair[1]] |= 1L << pair[0];
    }
    return Diagram.of(
        Arrays.stream(pairs.edges())
            .map(pair -> 1L << pair[0] | 1L << pair[1] | (around[pair[0]] & around[pair[1]]))
            .distinct()
            .sorted(Comparator.comparing(edge -> -bitCount(edge)))
            .map(edge -> IntStream.range(0, MAX_RAYS).filter(v -> (edge >>> v & 1) != 0).toArray())
            .toArray(int[][]::new));
  }

  /** The counts are those of {@code nauty-geng -f -d3}. */
  @Test
  void listsEveryGraph() {
    assertThat(GRAPHS).filteredOn(graph -> graph.vertexCount() == 10).hasSize(5);
    assertThat(GRAPHS).filteredOn(graph -> graph.vertexCount() == 11).hasSize(9);
    assertThat(GRAPHS).hasSize(5 + 9 + 57);
  }

  @ParameterizedTest
  @EnumSource(Field.class)
  void theStoredGraphsAreTheSmallestThatTheSolversRefute(Field field) throws IOException {
    SolverChain solvers = SolverChain.of(List.of(PLUGINS.get(Solver.class, "ritt")));
    SubdiagramSearch containment = PLUGINS.first(SubdiagramSearch.class);
    Filter small = PLUGINS.get(Filter.class, "small-graphs");
    Filter larger = PLUGINS.get(Filter.class, "larger-graphs");
    List<Diagram> minimal = new ArrayList<>();
    StringBuilder rebuilt = new StringBuilder();
    List<Diagram> misjudged = new ArrayList<>();
    for (Diagram pairs : GRAPHS) {
      Diagram graph = withBases(pairs);
      Answer answer = solvers.solve(Problem.of(graph, 3, field), Budget.STANDARD, Trace.OFF);
      assertThat(answer.decisive()).as("%s", graph).isTrue();
      boolean refuted = answer.verdict() instanceof Verdict.Unrealizable;
      if (refuted && minimal.stream().allMatch(part -> containment.find(part, pairs).isEmpty())) {
        minimal.add(pairs);
        rebuilt.append(graph).append('\n');
      }
      if (refuted == (small.accepts(graph, field) && larger.accepts(graph, field))) {
        misjudged.add(graph);
      }
    }
    String name = "no-vectors-" + field.name().toLowerCase(Locale.ROOT) + ".mmp";
    try (InputStream stored = small.getClass().getResourceAsStream(name)) {
      assertThat(new String(stored.readAllBytes(), StandardCharsets.UTF_8))
          .isEqualToNormalizingNewlines(rebuilt.toString());
    }
    assertThat(misjudged).isEmpty();
  }
}

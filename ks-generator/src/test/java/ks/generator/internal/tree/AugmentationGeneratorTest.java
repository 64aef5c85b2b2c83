package ks.generator.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Range;
import ks.api.search.Job;
import ks.api.search.Part;
import ks.api.search.Size;
import ks.api.spi.Canonizer;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.Generator.Goal;
import ks.api.testkit.ReferenceData;
import ks.generator.internal.canon.RefinementCanonizer;
import ks.generator.internal.filter.ClosureFilter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AugmentationGeneratorTest {
  private static final Generator GENERATOR = new AugmentationGenerator(200, true);
  private static final List<Filter> CLOSURE = List.of(new ClosureFilter());

  private static SortedMap<Size, Long> counts(Bounds bounds, Goal goal) {
    Enumeration plan = GENERATOR.plan(bounds, goal, List.of(), Field.REAL);
    return Size.countsIn(Job.counting(plan).run(Part.WHOLE, 2, diagram -> {}));
  }

  private static List<Diagram> list(Enumeration plan, Part part, int threads) {
    List<Diagram> diagrams = new ArrayList<>();
    Job.listing(plan).run(part, threads, diagrams::add);
    return diagrams;
  }

  private static List<Diagram> list(Bounds bounds, Goal goal, List<Filter> filters) {
    return list(GENERATOR.plan(bounds, goal, filters, Field.REAL), Part.WHOLE, 2);
  }

  private static List<String> forms(Stream<Diagram> diagrams) {
    Canonizer canonizer = new RefinementCanonizer();
    return diagrams.map(d -> canonizer.canonize(d).diagram().toString()).sorted().toList();
  }

  /** Picks one vertex on each edge in turn, with none of the generator's code. */
  private static boolean hasState(Diagram diagram, int edge, long ones, long zeros) {
    if (edge == diagram.edgeCount()) {
      return true;
    }
    long mask = Arrays.stream(diagram.edge(edge)).mapToLong(v -> 1L << v).sum();
    for (int v : diagram.edge(edge)) {
      long others = mask ^ 1L << v;
      if ((zeros >>> v & 1) == 0
          && (ones & others) == 0
          && hasState(diagram, edge + 1, ones | 1L << v, zeros | others)) {
        return true;
      }
    }
    return false;
  }

  private static boolean hasState(Diagram diagram) {
    return hasState(diagram, 0, 0, 0);
  }

  @ParameterizedTest
  @CsvSource({"3,3", "3,4", "3,5", "4,2", "4,3", "4,4", "5,2", "5,3"})
  void matchesTheReferenceCounts(int dimension, int minLoop) {
    Map<Size, Long> all = new TreeMap<>();
    Map<Size, Long> withoutStates = new TreeMap<>();
    for (ReferenceData.Row row : ReferenceData.diagramCounts()) {
      if (row.integer("dim") == dimension && row.integer("min_loop") == minLoop) {
        Size size = new Size(row.integer("vertices"), row.integer("edges"));
        all.put(size, row.number("diagrams"));
        withoutStates.put(size, row.number("without_01_states"));
      }
    }
    withoutStates.values().removeIf(count -> count == 0);
    Bounds bounds =
        Bounds.of(dimension, all.keySet().stream().mapToInt(Size::vertices).max().orElseThrow())
            .withEdges(Range.upTo(all.keySet().stream().mapToInt(Size::edges).max().orElseThrow()))
            .withMinLoop(minLoop);

    assertThat(counts(bounds, Goal.ALL)).isEqualTo(all);
    assertThat(counts(bounds, Goal.WITHOUT_STATES)).isEqualTo(withoutStates);
  }

  /** McKay, Megill and Pavičić, Int. J. Theor. Phys. 39, 2381 (2000). */
  @Test
  void matchesTheGreechieCounts() {
    long[] byEdges = new long[13];
    counts(Bounds.of(3, 64).withEdges(Range.upTo(13)).withMinLoop(5), Goal.ALL)
        .forEach((size, count) -> byEdges[size.edges() - 1] += count);

    assertThat(byEdges)
        .containsExactly(1, 1, 2, 4, 9, 22, 64, 205, 771, 3330, 16571, 95327, 628555);
  }

  @Test
  void lowerBoundsOnlySelectSizes() {
    Bounds wide = Bounds.of(4, 15).withEdges(Range.upTo(6));
    Map<Size, Long> expected = new TreeMap<>(counts(wide, Goal.ALL));
    expected.keySet().removeIf(size -> size.vertices() < 14 || size.edges() < 5);

    assertThat(counts(wide.withVertices(new Range(14, 15)).withEdges(new Range(5, 6)), Goal.ALL))
        .isNotEmpty()
        .isEqualTo(expected);
    assertThat(counts(wide.withVertices(new Range(90, 99)), Goal.ALL)).isEmpty();
  }

  @Test
  void disconnectedDiagramsAreTheMultisetsOfConnectedOnes() {
    Bounds bounds = Bounds.of(3, 15).withEdges(Range.upTo(6));
    long[][] multisets = new long[16][7];
    multisets[0][0] = 1;
    counts(bounds, Goal.ALL)
        .forEach(
            (size, kinds) -> {
              for (long kind = 0; kind < kinds; kind++) {
                for (int v = size.vertices(); v <= 15; v++) {
                  for (int e = size.edges(); e <= 6; e++) {
                    multisets[v][e] += multisets[v - size.vertices()][e - size.edges()];
                  }
                }
              }
            });

    Map<Size, Long> counts = counts(bounds.withDisconnected(), Goal.ALL);
    for (int v = 1; v <= 15; v++) {
      for (int e = 1; e <= 6; e++) {
        assertThat(counts.getOrDefault(new Size(v, e), 0L)).isEqualTo(multisets[v][e]);
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "3, 22, 64, 2, true, true",
    "3, 13, 8, 2, false, false",
    "4, 18, 64, 2, true, true",
    "4, 22, 64, 3, true, true",
    "4, 16, 8, 3, false, true",
    "4, 13, 6, 2, false, false",
    "5, 12, 5, 2, false, true",
    "6, 12, 5, 2, false, true"
  })
  void lookingAheadLosesNothing(
      int dimension, int vertices, int edges, int minLoop, boolean closure, boolean connected) {
    Bounds bounds =
        Bounds.of(dimension, vertices).withEdges(Range.upTo(edges)).withMinLoop(minLoop);
    bounds = connected ? bounds : bounds.withDisconnected();
    List<Filter> filters = closure ? CLOSURE : List.of();
    List<Diagram> withoutStates =
        list(bounds, Goal.ALL, filters).stream().filter(d -> !hasState(d)).toList();
    Stream<Diagram> critical =
        withoutStates.stream()
            .filter(
                d -> IntStream.range(0, d.edgeCount()).allMatch(e -> hasState(d.withoutEdge(e))));

    assertThat(forms(list(bounds, Goal.WITHOUT_STATES, filters).stream()))
        .isNotEmpty()
        .doesNotHaveDuplicates()
        .isEqualTo(forms(withoutStates.stream()));
    assertThat(forms(list(bounds, Goal.CRITICAL, filters).stream())).isEqualTo(forms(critical));
  }

  @Test
  void findsTheReferenceCandidates() {
    Bounds bounds = Bounds.of(4, 22).withMinLoop(3);
    Set<String> found = new HashSet<>(forms(list(bounds, Goal.WITHOUT_STATES, CLOSURE).stream()));
    Stream<Diagram> expected =
        ReferenceData.candidates().stream().filter(d -> d.vertexCount() <= 22);

    assertThat(forms(expected)).hasSizeGreaterThan(30).allMatch(found::contains);
  }

  @ParameterizedTest
  @CsvSource({"3, 12, 8", "4, 13, 6", "5, 16, 5"})
  void pruningGivesWhatFilteringAfterwardsGives(int dimension, int vertices, int edges) {
    Bounds bounds = Bounds.of(dimension, vertices).withEdges(Range.upTo(edges));
    Stream<Diagram> kept =
        list(bounds, Goal.ALL, List.of()).stream()
            .filter(diagram -> CLOSURE.get(0).accepts(diagram, Field.REAL));

    assertThat(forms(list(bounds, Goal.ALL, CLOSURE).stream())).isNotEmpty().isEqualTo(forms(kept));
  }

  @Test
  void partsThreadsAndStolenSharesChangeNoDiagram() {
    Bounds bounds = Bounds.of(4, 17).withEdges(Range.upTo(8)).withMinLoop(3);
    Enumeration single = new TreeUnits(new Request(bounds, Goal.ALL, List.of(), Field.REAL), 0);
    List<String> expected = texts(list(single, Part.WHOLE, 1));
    List<Diagram> inParts = new ArrayList<>();
    for (int i = 0; i < 3; i++) {
      Enumeration plan = GENERATOR.plan(bounds, Goal.ALL, List.of(), Field.REAL);
      inParts.addAll(list(plan, new Part(i, 3), i + 1));
    }
    Set<Thread> threads = new HashSet<>();
    List<Diagram> stolen = new ArrayList<>();
    Job.listing(single)
        .run(
            Part.WHOLE,
            4,
            diagram -> {
              threads.add(Thread.currentThread());
              stolen.add(diagram);
            });

    assertThat(texts(inParts)).isEqualTo(expected);
    assertThat(single.units()).isOne();
    assertThat(threads).hasSizeGreaterThan(1);
    assertThat(texts(stolen)).isEqualTo(expected);
  }

  /** Stored runs rely on this. If it must change, so must the tree's version. */
  @Test
  void everyDiagramStaysInItsUnit() {
    long hash = 0;
    for (Goal goal : List.of(Goal.ALL, Goal.WITHOUT_STATES)) {
      Bounds bounds = Bounds.of(4, 11).withEdges(Range.upTo(6));
      Enumeration plan = GENERATOR.plan(bounds, goal, List.of(), Field.REAL);
      for (int part = 0; part < 16; part++) {
        hash = 31 * hash + texts(list(plan, new Part(part, 16), 1)).hashCode();
      }
      hash += plan.fingerprint();
    }

    assertThat(hash).isEqualTo(-5520782832346190578L);
  }

  private static List<String> texts(List<Diagram> diagrams) {
    return diagrams.stream().map(Diagram::toString).sorted().toList();
  }

  @Test
  void usesAllSixtyFourVerticesAndRefusesMore() {
    Bounds pairs = Bounds.of(32, 64).withEdges(new Range(2, 2)).withDisconnected();

    assertThat(counts(pairs, Goal.ALL)).hasSize(31).containsEntry(new Size(64, 2), 1L);
    assertThatThrownBy(() -> counts(Bounds.of(4, 65), Goal.ALL))
        .hasMessageContaining("at most 64 vertices");
  }
}

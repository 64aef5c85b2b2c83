package ks.generator.internal.filter;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.spi.Filter;
import ks.api.spi.PartialDiagram;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class FiltersTest {
  static List<Filter> filters() {
    return List.of(new ZeroTableFilter(), new ClosureFilter(), new OverlapFilter());
  }

  private static List<Entry> solvedSystems() {
    List<Entry> systems = new ArrayList<>();
    systems.add(Catalog.get("peres-4d"));
    for (int dimension = 3; dimension <= 6; dimension++) {
      systems.add(Samples.master(dimension));
    }
    systems.add(Samples.master(4, "0,1,-1,i,-i"));
    systems.add(Catalog.get("conway-kochen"));
    systems.add(Catalog.get("peres-3d"));
    systems.add(Catalog.get("ks-24-13"));
    for (String name : List.of("record-5d-29-a", "lisonek-21", "record-7d-32", "record-8d-34")) {
      systems.add(completeBases(Catalog.get(name)));
    }
    return systems;
  }

  private static Entry completeBases(Entry entry) {
    Diagram diagram = entry.diagram();
    BitSet bases = new BitSet();
    IntStream.range(0, diagram.edgeCount())
        .filter(edge -> diagram.edgeSize(edge) == entry.dimension())
        .forEach(bases::set);
    return entry.withDiagram(diagram.subdiagram(bases));
  }

  @Test
  void noFilterRejectsADiagramThatHasVectors() {
    Random random = new Random(1);
    int tried = 0;
    for (Entry whole : solvedSystems()) {
      for (int i = 0; i < 400; i++) {
        int edges = 1 + random.nextInt(Math.min(24, whole.diagram().edgeCount()));
        Diagram part = Samples.connectedPart(whole, edges, random).diagram();
        if (part.vertexCount() <= PartialDiagram.MAX_VERTICES) {
          tried++;
          Diagram shuffled = Samples.relabelled(part, random);
          for (Filter filter : filters()) {
            assertThat(filter.accepts(shuffled, Field.COMPLEX)).as(filter.id() + shuffled).isTrue();
          }
        }
      }
    }
    assertThat(tried).isGreaterThan(3000);
  }

  @ParameterizedTest
  @MethodSource("filters")
  void relabellingChangesNoVerdictAndARejectionHoldsForExtensions(Filter filter) {
    Random random = new Random(2);
    int rejected = 0;
    int samples = 1500;
    for (int i = 0; i < samples; i++) {
      int dimension = 3 + i % 4;
      Diagram diagram = Samples.random(dimension, 5 * dimension, 4 + random.nextInt(6), random);
      boolean kept = filter.accepts(diagram, Field.REAL);
      rejected += kept ? 0 : 1;

      assertThat(filter.accepts(Samples.relabelled(diagram, random), Field.REAL))
          .as("%s", diagram)
          .isEqualTo(kept);
      assertThat(!kept || filter.accepts(diagram.withoutEdge(0), Field.REAL)).isTrue();
    }
    assertThat(rejected).isBetween(samples / 10, samples * 9 / 10);
  }

  @Test
  void relabellingChangesNoVerdictOnTheCandidates() {
    Random random = new Random(3);
    for (Diagram diagram : ReferenceData.candidates().subList(0, 150)) {
      for (Filter filter : filters()) {
        assertThat(filter.accepts(Samples.relabelled(diagram, random), Field.REAL))
            .isEqualTo(filter.accepts(diagram, Field.REAL));
      }
    }
  }

  @ParameterizedTest
  @MethodSource("filters")
  void rejectsShortLoopsInDimensionThree(Filter filter) {
    assertThat(filter.accepts(Mmp.diagram("123,345,561."), Field.REAL)).isFalse();
    assertThat(filter.accepts(Mmp.diagram("123,345,567,781."), Field.REAL)).isFalse();
    assertThat(filter.accepts(Catalog.diagram("pentagon"), Field.REAL)).isTrue();
  }

  @ParameterizedTest
  @MethodSource("filters")
  void keepsTwoBasesThatShareThirtyRays(Filter filter) {
    int[] first = IntStream.range(0, 32).toArray();
    int[] second = IntStream.range(2, 34).toArray();

    assertThat(filter.accepts(Diagram.of(first, second), Field.REAL)).isTrue();
  }

  @Test
  void theOverlapEquationsRejectMoreThanTheClosure() {
    Diagram diagram = Catalog.diagram("smallest-3d-loop5-a");

    assertThat(new ClosureFilter().accepts(diagram, Field.REAL)).isTrue();
    assertThat(new OverlapFilter().accepts(diagram, Field.REAL)).isFalse();
  }
}

package ks.finite.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.spi.MasterBuilder;
import ks.api.spi.MasterBuilder.Edges;
import ks.api.spi.MasterBuilder.MasterSet;
import ks.api.spi.Plugins;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CliqueMasterBuilderTest {
  private final MasterBuilder builder = Plugins.installed().first(MasterBuilder.class);

  @Test
  void matchesTheKnownSizes() {
    for (ReferenceData.Row row : ReferenceData.masterSizes()) {
      Map<String, String> cells = row.cells();
      int dimension = Integer.parseInt(cells.get("dim"));
      MasterSet master =
          builder.fromComponents(dimension, Exact.parseList(cells.get("components")), Edges.BASES);
      Diagram diagram = master.diagram();
      assertThat(
              Stream.of(master.rays(), diagram.vertexCount(), diagram.edgeCount())
                  .map(String::valueOf))
          .containsExactly(cells.get("rays"), cells.get("vertices"), cells.get("edges"));
      if (dimension < 8) {
        assertThat(
                ExactChecker.problems(
                    Problem.of(diagram, dimension, Field.COMPLEX), master.vectors()))
            .isEmpty();
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"0,±1,±2|138|26", "0,±1,±√2|120|16"})
  void countsOrthogonalPairs(String components, int pairs, int bases) {
    Diagram diagram =
        builder.fromComponents(3, Exact.parseList(components), Edges.MAXIMAL_SETS).diagram();
    assertThat(diagram.vertexCount()).isEqualTo(49);
    assertThat(Stream.of(diagram.edges())).filteredOn(edge -> edge.length == 3).hasSize(bases);
    assertThat(diagram.edgeCount()).isEqualTo(bases + pairs - 3 * bases);
  }

  @ParameterizedTest
  @ValueSource(strings = {"0,1", "0,±1", "0,1,-2", "±1,i", "0,1,omega"})
  void listsEachMaximalSetOnceWithOrWithoutSymmetry(String components) {
    List<ExactVector> all = Brute.rays(4, components);
    for (List<ExactVector> rays : List.of(all, all.subList(all.size() / 3, all.size()))) {
      MasterSet master = builder.fromVectors(4, rays, Edges.MAXIMAL_SETS);
      List<Set<ExactVector>> found = new ArrayList<>();
      for (int[] edge : master.diagram().edges()) {
        found.add(
            Arrays.stream(edge)
                .mapToObj(v -> master.vectors().get(master.diagram().label(v)).orElseThrow())
                .collect(Collectors.toSet()));
      }
      Set<Set<ExactVector>> expected = new HashSet<>();
      collectMaximal(List.of(), rays, expected);
      assertThat(found).hasSameSizeAs(expected);
      assertThat(new HashSet<>(found)).isEqualTo(expected);
    }
  }

  private static void collectMaximal(
      List<ExactVector> chosen, List<ExactVector> common, Set<Set<ExactVector>> sets) {
    if (common.isEmpty() && chosen.size() > 1) {
      sets.add(new HashSet<>(chosen));
    }
    for (ExactVector ray : common) {
      collectMaximal(
          Stream.concat(chosen.stream(), Stream.of(ray)).toList(),
          common.stream().filter(ray::isOrthogonalTo).toList(),
          sets);
    }
  }

  @Test
  void mergesCollinearVectorsAndRefusesLargePools() {
    List<ExactVector> vectors =
        List.of(ExactVector.of(2, 0), ExactVector.of(-1, 0), ExactVector.of(0, 1));
    assertThat(builder.fromVectors(2, vectors, Edges.BASES).vectors().byLabel().values())
        .containsExactly(vectors.get(0), vectors.get(2));
    assertThatThrownBy(() -> builder.fromComponents(20, Exact.parseList("0,±1"), Edges.BASES))
        .hasMessageContaining("limit");
  }
}

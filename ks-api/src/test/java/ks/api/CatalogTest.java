package ks.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import ks.api.format.Entry;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;

class CatalogTest {
  @Test
  void holdsEveryDiagramOfThePaper() {
    for (ReferenceData.Row row : ReferenceData.paperDiagrams()) {
      Entry entry = Catalog.get(row.text("name"));
      assertThat(entry.diagram()).isEqualTo(row.diagram());
      assertThat(entry.diagram().vertexCount()).isEqualTo(row.integer("vertices"));
      assertThat(entry.dimension()).isEqualTo(row.integer("dim"));
      assertThat(entry.vectors().byLabel()).containsAllEntriesOf(row.entry().vectors().byLabel());
    }
  }

  @Test
  void everyVectorInItIsRight() {
    for (String name : Catalog.names()) {
      Entry entry = Catalog.get(name);
      if (!entry.vectors().isEmpty()) {
        Problem problem = Problem.of(entry.diagram(), entry.dimension(), Field.COMPLEX);
        assertThat(ExactChecker.problems(problem, entry.vectors())).as(name).isEmpty();
      }
    }
  }

  @Test
  void anUnknownNameListsTheKnownOnes() {
    assertThatThrownBy(() -> Catalog.get("cabelo")).hasMessageContaining("cabello");
  }
}

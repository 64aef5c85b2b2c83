package ks.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;

class DiagramTest {
  @Test
  void aSubdiagramKeepsItsLabels() {
    Diagram whole = Diagram.of(new int[] {0, 1, 2}, new int[] {2, 90, 9}, new int[] {181, 9});
    Diagram part = whole.withoutEdge(0);

    assertThat(whole).hasToString("123,3+1A,++2A.");
    assertThat(part).hasToString("3+1A,++2A.");
    assertThat(part.vertexCount()).isEqualTo(4);
    assertThat(part.edgesAt(part.vertexOf("A").orElseThrow())).containsExactly(0, 1);
    assertThat(part.vertexOf("1")).isEmpty();
  }

  @Test
  void labelsAndIndicesCorrespond() {
    assertThat(Labels.ALPHABET).hasSize(90);
    for (int index = 0; index < 400; index++) {
      assertThat(Labels.indexOf(Labels.of(index))).hasValue(index);
    }
    assertThat(List.of("", "+", "0", "12", "1+")).allMatch(text -> Labels.indexOf(text).isEmpty());
  }

  @Test
  void refusesImproperEdges() {
    assertThatThrownBy(() -> Diagram.of(new int[] {0, 1}, new int[] {2}))
        .hasMessageContaining("edge 2");
    assertThatThrownBy(() -> Diagram.of(new int[] {0, 1, 0}))
        .hasMessageContaining("repeats vertex 1");
  }
}

package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Problem;
import ks.api.format.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SamplesTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "3 0,1,-1,2,-2 49 26",
        "3 0,1,-1,Sqrt[2],-Sqrt[2] 33 16",
        "4 0,1,-1 40 32",
        "4 0,1,-1,i,-i 156 249",
        "5 0,1,-1 105 136",
        "6 0,1,-1 332 1408"
      })
  void mastersHaveTheKnownSizes(int dimension, String components, int vertices, int edges) {
    Diagram master = Samples.master(dimension, components).diagram();
    assertThat(List.of(master.vertexCount(), master.edgeCount())).containsExactly(vertices, edges);
  }

  @Test
  void relabelledPartsKeepVectorsThatSolveThem() {
    Random random = new Random(1);
    for (int i = 0; i < 50; i++) {
      Entry part = Samples.relabelled(Samples.connectedPart(Samples.master(4), 7, random), random);
      assertThat(part.diagram().edgeCount()).isEqualTo(7);
      assertThat(ExactChecker.problems(Problem.of(part.diagram()), part.vectors())).isEmpty();
    }
  }
}

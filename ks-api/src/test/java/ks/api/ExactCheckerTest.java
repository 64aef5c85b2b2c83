package ks.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import org.junit.jupiter.api.Test;

class ExactCheckerTest {
  private static List<String> problems(String mmp, Field field, String... vectors) {
    Map<String, ExactVector> byLabel = new LinkedHashMap<>();
    for (String vector : vectors) {
      byLabel.put(Labels.of(byLabel.size()), ExactVector.of(Exact.parseList(vector)));
    }
    Diagram diagram = Mmp.diagram(mmp);
    return ExactChecker.problems(
        Problem.of(diagram, diagram.largestEdge(), field), new Vectors(byLabel));
  }

  @Test
  void namesEachUnusableVector() {
    assertThat(problems("123,345.", Field.REAL, "1,0", "0,0,0", "0,i,1", "1,0,0"))
        .containsExactly(
            "1 has 2 components, not 3",
            "2 is the zero vector",
            "3 has a component that is not real",
            "5 has no vector");
  }

  @Test
  void namesEachFailingPairOnce() {
    assertThat(problems("123,124.", Field.REAL, "1,0,0", "1/10^99,1,0", "0,0,1", "0,0,-√2"))
        .containsExactly("1 and 2 are not orthogonal", "3 and 4 are collinear");
  }

  @Test
  void conjugatesAndSeesComplexMultiples() {
    assertThat(problems("12.", Field.COMPLEX, "1,i", "1,-i")).isEmpty();
    assertThat(problems("12,34.", Field.COMPLEX, "1,i", "1,-i", "ω,iω", "10^999i,10^999"))
        .containsExactlyInAnyOrder("1 and 3 are collinear", "2 and 4 are collinear");
  }

  @Test
  void raysCloserThanDoublesResolveAreDistinct() {
    assertThat(problems("12,34.", Field.REAL, "1,0", "0,1", "10^99,1", "-1,10^99")).isEmpty();
  }

  @Test
  void checksOverlaps() {
    Diagram diagram = Mmp.diagram("12,34.");
    Vectors vectors =
        Vectors.of(
            diagram,
            List.of(
                ExactVector.of(2, 0),
                ExactVector.of(0, 1),
                ExactVector.of(1, 2),
                ExactVector.of(2, -1)));
    Exact fifth = Exact.parse("1/5");
    Problem problem =
        Problem.of(diagram)
            .withOverlaps(List.of(new Overlap("1", "3", fifth), new Overlap("1", "4", fifth)));
    assertThat(ExactChecker.problems(problem, vectors))
        .containsExactly("1 and 4 do not have the overlap 1/5");
  }
}

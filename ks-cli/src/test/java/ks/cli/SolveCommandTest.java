package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import ks.api.Catalog;
import org.junit.jupiter.api.Test;

class SolveCommandTest {
  /** Without the catalogue's vectors, which solve could hand on as its answer. */
  private static final String CABELLO = Catalog.diagram("cabello").toString();

  @Test
  void solvedVectorsVerifyInTextAndJson() {
    for (String format : List.of("--threads=1", "--json")) {
      Ks solved = Ks.run("solve", CABELLO, format);
      assertThat(solved.exit()).isZero();
      assertThat(solved.pipe("verify", "--json").record())
          .containsEntry("valid", true)
          .containsEntry("ks", true)
          .containsEntry("problems", List.of());
    }
  }

  @Test
  void verifyNamesEachFailingPair() {
    Ks run = Ks.run("verify", "123,345.{1={1,0,0},2={1,1,0},3={0,0,1},4={0,1,0},5={2,0,0}}");
    assertThat(run.exit()).isEqualTo(1);
    assertThat(run.out()).contains("1 and 2 are not orthogonal", "1 and 5 are collinear");
    assertThat(Ks.run("verify", "@cabello", "--dim", "3").exit()).isEqualTo(2);
    assertThat(Ks.run("verify", "--json", "@ks-27-16").record())
        .containsEntry("valid", true)
        .containsEntry("ks", false);
  }

  @Test
  void componentsLimitTheScopeAndChooseTheField() {
    Ks run = Ks.run("solve", "--components", "-1,0,1", "@ks-24-13", "--json");
    assertThat(run.exit()).isZero();
    assertThat(run.record()).containsEntry("verdict", "none-in-scope").doesNotContainKey("vectors");
    Map<String, Object> complex =
        Ks.run("solve", "--components", "1,i,-i", "12.", "--json").record();
    assertThat(complex).containsEntry("verdict", "realizable");
    assertThat(((Map<?, ?>) complex.get("approx")).get("1")).asString().matches("\\[\\[.*]]");
    assertThat(Ks.run("solve", "--components", "0,1", "--solver", "ritt", "12.").exit())
        .isEqualTo(2);
  }

  @Test
  void anExhaustedBudgetIsUnknownUnlessTheInputHasASolution() {
    Ks run = Ks.run("solve", "--budget", "1e-12", "--json", "@bub");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.record()).containsEntry("verdict", "unknown").containsKey("reason");
    assertThat(Ks.run("solve", "--budget", "1e-12", "@conway-kochen").out())
        .startsWith("realizable (input)");
  }

  @Test
  void overlapsAreMetAndExplanationsAreComments() {
    Ks run = Ks.run("solve", "--overlap", "1,7=1/9", "--explain", "@hexagon");
    assertThat(run.lines().get(0)).startsWith("# ");
    assertThat(run.entries().get(0).note()).contains("given the overlap 1,7=1/9");
    Ks verified = run.pipe("verify", "--overlap", "1,7=1/9");
    assertThat(verified.exit()).isZero();
    assertThat(verified.err()).doesNotContain("warning");
    assertThat(run.pipe("verify", "--overlap", "1,7=1/10").exit()).isEqualTo(1);
  }

  @Test
  void digitsAreCorrect() {
    Ks run = Ks.run("solve", "--digits", "30", CABELLO);
    assertThat(run.out()).contains("approximate", "0.707106781186547524400844362105");
    assertThat(run.pipe("verify").exit()).isZero();
  }

  @Test
  void aCrossCheckGivesEveryVerdict() {
    assertThat(
            Ks.run("solve", "--cross-check", "--solver", "finite,ritt", "--json", "@triangle")
                .record())
        .containsEntry("verdict", "unrealizable")
        .containsEntry("verdicts", Map.of("finite", "none-in-scope", "ritt", "unrealizable"));
  }
}

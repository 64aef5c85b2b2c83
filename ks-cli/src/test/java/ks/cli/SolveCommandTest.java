package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import ks.api.Approximation;
import ks.api.Catalog;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.search.Answer;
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
  void digitsAreCorrectHoweverShortTheVector() {
    Exact tiny = Exact.parse("Sqrt[3]/10^40");
    Vectors vectors = new Vectors(Map.of("1", ExactVector.of(tiny, tiny.negate(), Exact.ZERO)));
    assertThat(Decimals.format(Decimals.of(vectors, OptionalInt.of(30))))
        .isEqualTo("{1={0.707106781186547524400844362105,-0.707106781186547524400844362105,0}}");
    Ks run = Ks.run("solve", "--digits", "30", CABELLO);
    assertThat(run.out()).contains("approximate", "0.707106781186547524400844362105");
    assertThat(run.pipe("verify").exit()).isZero();
  }

  @Test
  void onlyRealizableAgainstUnrealizableIsAContradiction() {
    Answer exact = new Answer(new Verdict.Realizable(Vectors.NONE), "a");
    Answer refuted = new Answer(new Verdict.Unrealizable("no"), "b");
    Answer scoped = new Answer(new Verdict.NoneInScope("not here"), "c");
    Witness box = new Witness.Enclosure(new Approximation(Map.of()), BigDecimal.ONE, "a test");
    Answer boxed = new Answer(new Verdict.Realizable(box, OptionalInt.empty()), "d");
    assertThat(new CrossCheck(List.of(scoped, exact)).contradictory()).isFalse();
    assertThat(new CrossCheck(List.of(refuted, exact)).contradictory()).isTrue();
    assertThat(new CrossCheck(List.of(refuted, exact)).combined()).isEqualTo(exact);
    assertThat(new CrossCheck(List.of(boxed, refuted)).combined().decisive()).isFalse();
    assertThat(
            Ks.run("solve", "--cross-check", "--solver", "finite,ritt", "--json", "@triangle")
                .record())
        .containsEntry("verdict", "unrealizable")
        .containsEntry("verdicts", Map.of("finite", "none-in-scope", "ritt", "unrealizable"));
  }
}

package ks.cli.internal.command.diagram;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import ks.api.Approximation;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.search.Answer;
import org.junit.jupiter.api.Test;

class CrossCheckTest {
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
  }
}

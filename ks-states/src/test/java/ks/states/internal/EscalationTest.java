package ks.states.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Random;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class EscalationTest {
  @Test
  void answersRightWhenEveryStageHandsOverAtOnce() {
    Diagram master = Samples.master(4).diagram();
    Engine impatient = new Escalation(master, StateRule.EXACTLY_ONE, 0, 1);
    Engine plain = new WordSearch(master, StateRule.EXACTLY_ONE);
    Random random = new Random(1);
    int states = 0;
    for (int i = 0; i < 300; i++) {
      BitSet edges = BitSet.valueOf(new long[] {(random.nextLong() | random.nextLong()) >>> 32});
      Engine.SearchEnd outcome = impatient.solve(edges, Engine.UNLIMITED);
      assertThat(outcome).isEqualTo(plain.solve(edges, Engine.UNLIMITED));
      if (outcome == Engine.SearchEnd.STATE) {
        BitSet ones = impatient.state();
        assertThat(edges.stream())
            .allMatch(e -> Arrays.stream(master.edge(e)).filter(ones::get).count() == 1);
        states++;
      }
    }
    assertThat(states).isBetween(20, 280);
  }

  @Test
  void sat4jRefutesWhatHasNoParityProof() {
    Diagram bub = Catalog.diagram("bub");
    BitSet all = Engine.allEdges(bub);
    assertThat(new TrailSearch(bub, StateRule.EXACTLY_ONE).solve(all, 1))
        .isEqualTo(Engine.SearchEnd.GAVE_UP);
    assertThat(new Escalation(bub, StateRule.EXACTLY_ONE, 0, 1).solve(all, Engine.UNLIMITED))
        .isEqualTo(Engine.SearchEnd.NONE);
  }
}

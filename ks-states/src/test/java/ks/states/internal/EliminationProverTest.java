package ks.states.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.StateRule;
import ks.api.spi.ParityProver;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class EliminationProverTest {
  private final ParityProver prover = new EliminationProver();

  @Test
  void findsAProofJustWhenBruteForceDoes() {
    Random random = new Random(1);
    int proofs = 0;
    for (int i = 0; i < 1000; i++) {
      Diagram diagram = Samples.randomMixed(4, 7, 3 + random.nextInt(7), random);
      StateRule rule = new StateRule(3, ShortEdges.values()[i % 2]);
      boolean exists =
          IntStream.range(0, 1 << diagram.edgeCount())
              .anyMatch(edges -> isProof(diagram, rule, BitSet.valueOf(new long[] {edges})));
      assertThat(prover.prove(diagram, rule).map(proof -> isProof(diagram, rule, proof)))
          .as("%s", diagram)
          .isEqualTo(exists ? Optional.of(true) : Optional.empty());
      proofs += exists ? 1 : 0;
    }
    assertThat(proofs).isBetween(100, 900);
  }

  @Test
  void cabellosProofTakesAllNineEdges() {
    assertThat(prover.prove(Catalog.diagram("cabello"), StateRule.EXACTLY_ONE))
        .map(BitSet::cardinality)
        .contains(9);
    assertThat(prover.prove(Catalog.diagram("bub"), StateRule.EXACTLY_ONE)).isEmpty();
  }

  private static boolean isProof(Diagram diagram, StateRule rule, BitSet edges) {
    int odd = 0;
    for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
      if (!rule.needsOne(diagram.edgeSize(e))) {
        return false;
      }
      for (int v : diagram.edge(e)) {
        odd ^= 1 << v;
      }
    }
    return odd == 0 && edges.cardinality() % 2 == 1;
  }
}

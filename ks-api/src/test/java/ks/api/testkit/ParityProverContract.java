package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.StateRule;
import ks.api.format.Mmp;
import ks.api.spi.ParityProver;
import org.junit.jupiter.api.Test;

/** What every {@link ParityProver} must do: find a proof just when there is one. */
public abstract class ParityProverContract extends PluginContract<ParityProver> {
  /** For a subclass. */
  protected ParityProverContract() {
    super(ParityProver.class);
  }

  @Test
  void agreesWithBruteForce() {
    List<Map.Entry<Diagram, StateRule>> cases = new ArrayList<>(BruteForce.smallCases(200));
    cases.add(Map.entry(Catalog.diagram("ks-19-10"), StateRule.EXACTLY_ONE));
    cases.add(Map.entry(Mmp.diagram("12,23,31."), new StateRule(3, ShortEdges.AT_MOST_ONE)));
    for (Map.Entry<Diagram, StateRule> sample : cases) {
      List<BitSet> proofs =
          IntStream.range(0, 1 << sample.getKey().edgeCount())
              .mapToObj(BruteForce::bits)
              .filter(edges -> isProof(sample.getKey().subdiagram(edges), sample.getValue()))
              .toList();
      assertThat(plugin().prove(sample.getKey(), sample.getValue()).stream())
          .as("%s", sample)
          .hasSize(Math.min(1, proofs.size()))
          .allMatch(proofs::contains);
    }
  }

  private static boolean isProof(Diagram part, StateRule rule) {
    return part.edgeCount() % 2 == 1
        && IntStream.range(0, part.edgeCount()).allMatch(e -> rule.needsOne(part.edgeSize(e)))
        && IntStream.range(0, part.vertexCount()).allMatch(v -> part.degree(v) % 2 == 0);
  }
}

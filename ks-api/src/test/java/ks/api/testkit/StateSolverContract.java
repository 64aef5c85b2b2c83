package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.StateRule;
import ks.api.spi.StateSolver;
import org.junit.jupiter.api.Test;

/** What every {@link StateSolver} must do. A plugin's test extends this class. */
public abstract class StateSolverContract extends PluginContract<StateSolver> {
  /** For a subclass. */
  protected StateSolverContract() {
    super(StateSolver.class);
  }

  @Test
  void matchesThePapersDiagrams() {
    for (ReferenceData.Row row : ReferenceData.paperDiagrams()) {
      Diagram diagram = row.diagram();
      assertThat(plugin().count(diagram, StateRule.EXACTLY_ONE))
          .as("%s", row)
          .isEqualTo(row.number("states"));
      assertThat(plugin().find(diagram).isEmpty())
          .as("%s", row)
          .isEqualTo(row.number("states") == 0);
      assertThat(plugin().isCritical(diagram)).as("%s", row).isEqualTo(row.yes("critical"));
    }
  }

  @Test
  void matchesBruteForceUnderBothRules() {
    Random random = new Random(1);
    for (int i = 0; i < 600; i++) {
      Diagram diagram =
          Samples.randomMixed(4, 5 + random.nextInt(6), 1 + random.nextInt(8), random);
      StateRule rule = new StateRule(3 + random.nextInt(2), ShortEdges.values()[i % 2]);
      Set<BitSet> states = bruteForce(diagram, rule);
      List<BitSet> listed = new ArrayList<>();
      plugin().list(diagram, rule, listed::add);
      assertThat(listed).as("%s", diagram).hasSize(states.size());
      assertThat(new HashSet<>(listed)).as("%s", diagram).isEqualTo(states);
      assertThat(plugin().count(diagram, rule)).as("%s", diagram).isEqualTo(states.size());
      assertThat(plugin().find(diagram, rule).map(states::contains))
          .as("%s", diagram)
          .isEqualTo(states.isEmpty() ? Optional.empty() : Optional.of(true));
      boolean critical =
          states.isEmpty()
              && IntStream.range(0, diagram.edgeCount())
                  .noneMatch(e -> bruteForce(diagram.withoutEdge(e), rule).isEmpty());
      assertThat(plugin().isCritical(diagram, rule)).as("%s", diagram).isEqualTo(critical);
    }
  }

  @Test
  void stripsEdgesInTheOrderGiven() {
    Random random = new Random(2);
    int stripped = 0;
    for (int i = 0; i < 100; i++) {
      Diagram diagram = Samples.randomMixed(3, 8, 14, random);
      StateRule rule = new StateRule(3, ShortEdges.values()[i % 2]);
      StateSolver.Subdiagrams plain =
          edges -> !bruteForce(diagram.subdiagram(edges), rule).isEmpty();
      if (bruteForce(diagram, rule).isEmpty()) {
        int[] order = IntStream.range(0, 14).map(e -> 5 * e % 14).toArray();
        assertThat(plugin().subdiagrams(diagram, rule).strip(order)).isEqualTo(plain.strip(order));
        stripped++;
      }
    }
    assertThat(stripped).isGreaterThan(50);
  }

  @Test
  void listingStopsWhenAsked() {
    List<BitSet> listed = new ArrayList<>();
    plugin()
        .list(
            Catalog.diagram("pentagon"),
            StateRule.EXACTLY_ONE,
            state -> listed.add(state) && listed.size() < 3);
    assertThat(listed).hasSize(3);
  }

  @Test
  void diagramWithoutEdgesHasOneState() {
    assertThat(plugin().count(Diagram.of(), StateRule.EXACTLY_ONE)).isEqualTo(1);
    assertThat(plugin().isCritical(Diagram.of())).isFalse();
  }

  private static Set<BitSet> bruteForce(Diagram diagram, StateRule rule) {
    return new HashSet<>(BruteForce.states(diagram, rule));
  }
}

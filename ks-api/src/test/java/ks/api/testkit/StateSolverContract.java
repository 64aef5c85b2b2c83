package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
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
public abstract class StateSolverContract {
  /** Returns the solver under test. */
  protected abstract StateSolver solver();

  @Test
  void matchesThePapersDiagrams() {
    for (ReferenceData.Row row : ReferenceData.paperDiagrams()) {
      Diagram diagram = row.diagram();
      assertThat(solver().count(diagram, StateRule.EXACTLY_ONE))
          .as("%s", row)
          .isEqualTo(row.number("states"));
      assertThat(solver().find(diagram).isEmpty())
          .as("%s", row)
          .isEqualTo(row.number("states") == 0);
      assertThat(solver().isCritical(diagram)).as("%s", row).isEqualTo(row.yes("critical"));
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
      solver().list(diagram, rule, listed::add);
      assertThat(listed).as("%s", diagram).hasSize(states.size());
      assertThat(new HashSet<>(listed)).as("%s", diagram).isEqualTo(states);
      assertThat(solver().count(diagram, rule)).as("%s", diagram).isEqualTo(states.size());
      assertThat(solver().find(diagram, rule).map(states::contains))
          .as("%s", diagram)
          .isEqualTo(states.isEmpty() ? Optional.empty() : Optional.of(true));
      boolean critical =
          states.isEmpty()
              && IntStream.range(0, diagram.edgeCount())
                  .noneMatch(e -> bruteForce(diagram.withoutEdge(e), rule).isEmpty());
      assertThat(solver().isCritical(diagram, rule)).as("%s", diagram).isEqualTo(critical);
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
        assertThat(solver().subdiagrams(diagram, rule).strip(order)).isEqualTo(plain.strip(order));
        stripped++;
      }
    }
    assertThat(stripped).isGreaterThan(50);
  }

  @Test
  void listingStopsWhenAsked() {
    List<BitSet> listed = new ArrayList<>();
    solver()
        .list(
            Catalog.diagram("pentagon"),
            StateRule.EXACTLY_ONE,
            state -> listed.add(state) && listed.size() < 3);
    assertThat(listed).hasSize(3);
  }

  @Test
  void diagramWithoutEdgesHasOneState() {
    assertThat(solver().count(Diagram.of(), StateRule.EXACTLY_ONE)).isEqualTo(1);
    assertThat(solver().isCritical(Diagram.of())).isFalse();
  }

  private static Set<BitSet> bruteForce(Diagram diagram, StateRule rule) {
    int[] masks =
        Arrays.stream(diagram.edges())
            .mapToInt(edge -> Arrays.stream(edge).map(v -> 1 << v).sum())
            .toArray();
    Set<BitSet> states = new HashSet<>();
    for (int ones = 0; ones < 1 << diagram.vertexCount(); ones++) {
      boolean valid = true;
      for (int mask : masks) {
        int count = Integer.bitCount(ones & mask);
        valid &= count == 1 || (count == 0 && !rule.needsOne(Integer.bitCount(mask)));
      }
      if (valid) {
        states.add(BitSet.valueOf(new long[] {ones}));
      }
    }
    return states;
  }
}

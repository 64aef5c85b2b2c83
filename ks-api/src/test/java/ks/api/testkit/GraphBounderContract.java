package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.format.Mmp;
import ks.api.number.Rational;
import ks.api.spi.GraphBounder;
import org.junit.jupiter.api.Test;

/** What every {@link GraphBounder} must do: give true bounds, and on small graphs tight ones. */
public abstract class GraphBounderContract extends PluginContract<GraphBounder> {
  /** For a subclass. */
  protected GraphBounderContract() {
    super(GraphBounder.class);
  }

  @Test
  void agreesWithBruteForceOnAnyBudget() {
    Random random = new Random(1);
    for (int i = 0; i < 100; i++) {
      Diagram diagram = Samples.randomMixed(2 + i % 2, 10, 8 + random.nextInt(25), random);
      int n = diagram.vertexCount();
      int[] edges = BruteForce.masks(diagram, v -> v);
      int[] independent =
          IntStream.range(1, 1 << n)
              .filter(set -> Arrays.stream(edges).allMatch(e -> Integer.bitCount(e & set) < 2))
              .toArray();
      int[] colours = new int[1 << n];
      for (int set = 1; set < colours.length; set++) {
        colours[set] = n;
        for (int part : independent) {
          if ((part & ~set) == 0) {
            colours[set] = Math.min(colours[set], 1 + colours[set ^ part]);
          }
        }
      }
      Rational alpha =
          Rational.of(Arrays.stream(independent).map(Integer::bitCount).max().orElse(0));
      Rational chi = Rational.of(colours[colours.length - 1]);
      GraphBounder.Invariants exact = plugin().bound(diagram, Budget.STANDARD);
      assertThat(exact.independence().exact()).as("%s", diagram).contains(alpha);
      assertThat(exact.chromatic().exact()).as("%s", diagram).contains(chi);
      Rational packing = exact.fractionalPacking().exact().orElseThrow();
      assertThat(exact.theta().high().subtract(exact.theta().low()).doubleValue())
          .isBetween(0.0, 1e-6);
      GraphBounder.Invariants rough =
          plugin().bound(diagram, Budget.STANDARD.withEffort(Math.pow(10, -4 - i % 13 / 3.0)));
      assertThat(alpha).isBetween(rough.independence().low(), rough.independence().high());
      assertThat(chi).isBetween(rough.chromatic().low(), rough.chromatic().high());
      assertThat(packing)
          .isBetween(rough.fractionalPacking().low(), rough.fractionalPacking().high());
      assertThat(rough.theta().low()).isLessThanOrEqualTo(exact.theta().high());
      assertThat(rough.theta().high()).isGreaterThanOrEqualTo(exact.theta().low());
    }
  }

  @Test
  void knowsTheOddCycles() {
    for (int n : new int[] {5, 7, 9, 21}) {
      Diagram cycle =
          Diagram.of(
              IntStream.range(0, n)
                  .mapToObj(v -> new int[] {v, (v + 1) % n})
                  .toArray(int[][]::new));
      GraphBounder.Invariants found = plugin().bound(cycle, Budget.STANDARD);
      double theta = n / (1 + 1 / Math.cos(Math.PI / n));
      assertThat(found.fractionalPacking().exact()).contains(Rational.of(n, 2));
      assertThat(found.theta().low().doubleValue()).isBetween(theta - 1e-6, theta + 1e-14);
      assertThat(found.theta().high().doubleValue()).isBetween(theta - 1e-14, theta + 1e-6);
    }
  }

  @Test
  void packsTheCliquesOfTheGraphAndNotTheEdges() {
    assertThat(
            plugin().bound(Mmp.diagram("12,23,31."), Budget.STANDARD).fractionalPacking().exact())
        .contains(Rational.ONE);
  }
}

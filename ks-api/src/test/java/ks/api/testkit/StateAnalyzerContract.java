package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.Plugins;
import ks.api.spi.StateAnalyzer;
import ks.api.spi.StateSolver;
import org.junit.jupiter.api.Test;

/** What every {@link StateAnalyzer} must do. It needs an installed {@link StateSolver}. */
public abstract class StateAnalyzerContract extends PluginContract<StateAnalyzer> {
  /** For a subclass. */
  protected StateAnalyzerContract() {
    super(StateAnalyzer.class);
  }

  @Test
  void forcesWhatHoldsInEveryState() {
    StateSolver solver = Plugins.installed().first(StateSolver.class);
    for (Map.Entry<Diagram, StateRule> sample : BruteForce.smallCases(600)) {
      assertThat(plugin().forcing(sample.getKey(), sample.getValue(), solver))
          .as("%s", sample)
          .isEqualTo(
              forcing(sample.getKey(), BruteForce.states(sample.getKey(), sample.getValue())));
    }
  }

  private static StateAnalyzer.Forcing forcing(Diagram diagram, List<BitSet> states) {
    List<Integer> never =
        IntStream.range(0, diagram.vertexCount())
            .filter(v -> states.stream().noneMatch(s -> s.get(v)))
            .boxed()
            .toList();
    List<StateAnalyzer.Pair> excludes = new ArrayList<>();
    List<StateAnalyzer.Pair> implies = new ArrayList<>();
    boolean separating = true;
    int n = diagram.vertexCount();
    for (int k = 0; k < n * n; k++) {
      int u = k / n;
      int v = k % n;
      int both = 1 << u | 1 << v;
      separating &= u == v || states.stream().anyMatch(s -> s.get(u) != s.get(v));
      if (!never.contains(u)
          && !never.contains(v)
          && Arrays.stream(BruteForce.masks(diagram, w -> w)).noneMatch(e -> (e & both) == both)) {
        if (u < v && states.stream().noneMatch(s -> s.get(u) && s.get(v))) {
          excludes.add(new StateAnalyzer.Pair(u, v));
        }
        if (states.stream().allMatch(s -> !s.get(u) || s.get(v))) {
          implies.add(new StateAnalyzer.Pair(u, v));
        }
      }
    }
    return new StateAnalyzer.Forcing(never, separating, excludes, implies);
  }

  @Test
  void findsCriticalRaysAsBruteForceDoes() {
    StateSolver solver = Plugins.installed().first(StateSolver.class);
    Set<Boolean> answers = new HashSet<>();
    for (Map.Entry<Diagram, StateRule> sample : BruteForce.smallCases(600)) {
      Diagram diagram = sample.getKey();
      StateRule rule = sample.getValue();
      boolean critical =
          BruteForce.states(diagram, rule).isEmpty()
              && IntStream.range(0, diagram.vertexCount())
                  .allMatch(v -> hasStateWithout(diagram, rule, v));
      answers.add(critical);
      assertThat(plugin().hasCriticalRays(diagram, rule, solver))
          .as("%s", sample)
          .isEqualTo(critical);
    }
    assertThat(answers).hasSize(2);
  }

  private static boolean hasStateWithout(Diagram diagram, StateRule rule, int vertex) {
    int[] edges = BruteForce.masks(diagram, v -> v);
    return IntStream.range(0, 1 << diagram.vertexCount())
        .filter(ones -> (ones >> vertex & 1) == 0)
        .anyMatch(
            ones ->
                Arrays.stream(edges)
                    .allMatch(
                        e ->
                            (e & ones) == 0
                                ? (e >> vertex & 1) == 1 || !rule.needsOne(Integer.bitCount(e))
                                : Integer.bitCount(e & ones) == 1));
  }
}

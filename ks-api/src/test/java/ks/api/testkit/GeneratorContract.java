package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import ks.api.Bounds;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Range;
import ks.api.StateRule;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import org.junit.jupiter.api.Test;

/** What every {@link Generator} must do. */
public abstract class GeneratorContract extends PluginContract<Generator> {
  private static final int MAX_VERTICES = 10;
  private static final int MAX_EDGES = 5;

  /** For a subclass. */
  protected GeneratorContract() {
    super(Generator.class);
  }

  private List<Diagram> generate(Bounds bounds, Generator.Goal goal, List<Filter> filters) {
    return walk(plan(bounds, goal, filters));
  }

  private Enumeration plan(Bounds bounds, Generator.Goal goal, List<Filter> filters) {
    assumeTrue(plugin().whyNotApplicable(bounds).isEmpty());
    return plugin().plan(bounds, goal, filters, Field.REAL);
  }

  /** The counts are those of Li, Bright and Ganesh, Proc. IJCAI 2024. */
  @Test
  void ifItMakesPairsVisitsThePublishedCandidates() {
    Bounds bounds = Bounds.of(3, 19).withPairs();
    assertThat(generate(bounds, Generator.Goal.WITHOUT_STATES, List.of()))
        .extracting(Diagram::vertexCount)
        .containsExactlyInAnyOrder(17, 19, 19, 19, 19, 19, 19, 19, 19);
  }

  @Test
  void visitsAsManyDiagramsAsThereAre() {
    for (ReferenceData.Row row : ReferenceData.diagramCounts()) {
      int vertices = row.integer("vertices");
      int edges = row.integer("edges");
      if (vertices <= MAX_VERTICES && edges <= MAX_EDGES) {
        Bounds bounds =
            Bounds.of(row.integer("dim"), vertices)
                .withVertices(new Range(vertices, vertices))
                .withEdges(new Range(edges, edges))
                .withMinLoop(row.integer("min_loop"));
        assertThat(generate(bounds, Generator.Goal.ALL, List.of()))
            .as("%s", row)
            .hasSize(row.integer("diagrams"))
            .allMatch(d -> d.vertexCount() == vertices && d.edgeCount() == edges);
      }
    }
  }

  @Test
  void losesNothingThatMeetsTheGoal() {
    Bounds bounds = Bounds.of(3, 8);
    StateRule rule = StateRule.EXACTLY_ONE;
    Map<Generator.Goal, Predicate<Diagram>> goals =
        Map.of(
            Generator.Goal.WITHOUT_STATES, d -> BruteForce.states(d, rule).isEmpty(),
            Generator.Goal.CRITICAL, d -> BruteForce.isCritical(d, rule));
    List<Diagram> all = generate(bounds, Generator.Goal.ALL, List.of());
    goals.forEach(
        (goal, met) ->
            assertThat(generate(bounds, goal, List.of()).stream().filter(met).count())
                .as("%s", goal)
                .isPositive()
                .isEqualTo(all.stream().filter(met).count()));
  }

  @Test
  void visitsJustWhatAFilterAccepts() {
    Bounds bounds = Bounds.of(3, 9);
    List<Diagram> all = generate(bounds, Generator.Goal.ALL, List.of());
    assertThat(generate(bounds, Generator.Goal.ALL, List.of(new LowDegrees())))
        .allMatch(LowDegrees::holds)
        .hasSameSizeAs(all.stream().filter(LowDegrees::holds).toList());
  }

  @Test
  void walksAUnitTheSameWithoutThoseBeforeIt() {
    Bounds bounds = Bounds.of(3, 9);
    Enumeration plan = plan(bounds, Generator.Goal.ALL, List.of());
    List<Diagram> backwards = new ArrayList<>();
    for (int unit = plan.units() - 1; unit >= 0; unit--) {
      plan.newWalker().walk(unit, view -> backwards.add(view.toDiagram()));
    }
    assertThat(backwards)
        .containsExactlyInAnyOrderElementsOf(generate(bounds, Generator.Goal.ALL, List.of()));
  }

  private static final class LowDegrees implements Filter {
    static boolean holds(Diagram diagram) {
      return IntStream.range(0, diagram.vertexCount()).allMatch(v -> diagram.degree(v) <= 2);
    }

    @Override
    public String id() {
      return "low-degrees";
    }

    @Override
    public String description() {
      return "No vertex lies on three edges";
    }

    @Override
    public boolean hereditary() {
      return true;
    }

    @Override
    public Check start(Bounds bounds, Field field) {
      return partial -> holds(partial.toDiagram());
    }
  }
}

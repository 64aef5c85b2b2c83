package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Range;
import ks.api.Verdict;
import ks.api.search.Generation;
import ks.api.search.Job;
import ks.api.search.Part;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import org.junit.jupiter.api.Test;

/** Which filters may prune, with filters as an outside plugin would write them. */
class PruningTest {
  private static final Bounds BOUNDS = Bounds.of(3, 9).withEdges(Range.upTo(4));

  private record NotTwoEdges(boolean hereditary, int lowestDimension) implements Filter {
    @Override
    public String id() {
      return "not-two";
    }

    @Override
    public String description() {
      return "Rejects the diagrams with two edges";
    }

    @Override
    public Optional<String> whyNotApplicable(Bounds bounds, Field field) {
      return bounds.dimension() < lowestDimension ? Optional.of("too flat") : Optional.empty();
    }

    @Override
    public Check start(Bounds bounds, Field field) {
      return diagram -> diagram.edgeCount() != 2;
    }
  }

  private static final class RefutesOverTheReals implements Solver {
    @Override
    public String id() {
      return "reals";
    }

    @Override
    public String description() {
      return "Refutes every real problem";
    }

    @Override
    public Verdict solve(Problem problem, Budget budget, Trace trace) {
      return problem.field() == Field.REAL
          ? new Verdict.Unrealizable("on purpose")
          : new Verdict.Unknown("not real");
    }
  }

  private static Set<Integer> edgeCounts(Filter filter) {
    Enumeration plan =
        Generation.of(BOUNDS, Field.REAL, Plugins.installed().first(Generator.class))
            .withFilters(List.of(filter))
            .plan(Generator.Goal.ALL);
    Set<Integer> counts = new TreeSet<>();
    Job.listing(plan).run(Part.WHOLE, 2, diagram -> counts.add(diagram.edgeCount()));
    return counts;
  }

  @Test
  void onlyAHereditaryFilterPrunes() {
    assertThat(edgeCounts(new NotTwoEdges(true, 3))).containsExactly(1);
    assertThat(edgeCounts(new NotTwoEdges(false, 3))).containsExactly(1, 3, 4);
  }

  @Test
  void aRefutationOverTheRealsPrunesNothingOverTheComplexNumbers() {
    Filter filter = Generation.filterOf(new RefutesOverTheReals());

    assertThat(filter.accepts(Catalog.diagram("pentagon"), Field.REAL)).isFalse();
    assertThat(filter.accepts(Catalog.diagram("pentagon"), Field.COMPLEX)).isTrue();
  }

  @Test
  void aFailureOnAWorkerThreadReachesTheCaller() {
    Enumeration plan =
        Generation.of(BOUNDS, Field.REAL, Plugins.installed().first(Generator.class))
            .plan(Generator.Goal.ALL);
    Error failure = new OutOfMemoryError("on purpose");

    assertThatThrownBy(
            () ->
                Job.listing(plan)
                    .run(
                        Part.WHOLE,
                        2,
                        diagram -> {
                          throw failure;
                        }))
        .isSameAs(failure);
  }

  @Test
  void aFilterThatDoesNotApplyIsRefused() {
    assertThatThrownBy(() -> edgeCounts(new NotTwoEdges(true, 4)))
        .hasMessage("filter not-two does not apply: too flat");
  }
}

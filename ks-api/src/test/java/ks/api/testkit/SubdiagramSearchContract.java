package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.function.Predicate;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.spi.StateSolver;
import ks.api.spi.SubdiagramSearch;
import org.junit.jupiter.api.Test;

/** What every {@link SubdiagramSearch} must do. */
public abstract class SubdiagramSearchContract extends PluginContract<SubdiagramSearch> {
  /** For a subclass. */
  protected SubdiagramSearchContract() {
    super(SubdiagramSearch.class);
  }

  @Test
  void findsARelabelledPart() {
    Random random = new Random(1);
    Entry whole = Catalog.get("peres-4d");
    Diagram host = whole.diagram();
    for (int edges = 1; edges <= 12; edges++) {
      Diagram pattern =
          Samples.relabelled(Samples.connectedPart(whole, edges, random), random).diagram();
      SubdiagramSearch.Embedding place = plugin().find(pattern, host).orElseThrow();
      assertThat(place.vertices()).hasSize(pattern.vertexCount()).doesNotHaveDuplicates();
      for (int e = 0; e < pattern.edgeCount(); e++) {
        assertThat(Arrays.stream(pattern.edge(e)).map(place.vertices()::get).toArray())
            .containsExactlyInAnyOrder(host.edge(place.edges().get(e)));
      }
    }
  }

  @Test
  void findsNothingThatIsNotThere() {
    assertThat(plugin().find(Catalog.diagram("triangle"), Catalog.diagram("bub"))).isEmpty();
    assertThat(plugin().find(Mmp.diagram("123."), Catalog.diagram("cabello"))).isEmpty();
  }

  /** Without a state are the triangle, with none, one or both of two edges that are alike. */
  @Test
  void listsEachPartWithoutStatesOnce() {
    Diagram host = Mmp.diagram("12,23,31,14,25.");
    for (boolean critical : List.of(false, true)) {
      var request = new SubdiagramSearch.Request(host, StateRule.EXACTLY_ONE, 1, critical);
      assertThat(walk(plugin().withoutStates(request, new PlainStates())))
          .extracting(Diagram::edgeCount)
          .containsExactlyInAnyOrderElementsOf(critical ? List.of(3) : List.of(3, 4, 5));
    }
  }

  private static final class PlainStates implements StateSolver {
    @Override
    public String id() {
      return "plain";
    }

    @Override
    public String description() {
      return "Tries every set of vertices";
    }

    @Override
    public void list(Diagram diagram, StateRule rule, Predicate<BitSet> visitor) {
      for (BitSet state : BruteForce.states(diagram, rule)) {
        if (!visitor.test(state)) {
          return;
        }
      }
    }
  }
}

package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Arrays;
import java.util.List;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.spi.MasterBuilder;
import org.junit.jupiter.api.Test;

/** What every {@link MasterBuilder} must do. */
public abstract class MasterBuilderContract extends PluginContract<MasterBuilder> {
  private static final int MAX_RAYS = 160;

  /** For a subclass. */
  protected MasterBuilderContract() {
    super(MasterBuilder.class);
  }

  @Test
  void buildsTheKnownMastersWithVectorsThatSolveThem() {
    for (ReferenceData.Row row : ReferenceData.masterSizes()) {
      if (row.integer("rays") <= MAX_RAYS) {
        List<Exact> components = Exact.parseList(row.text("components"));
        MasterBuilder.MasterSet master =
            plugin().fromComponents(row.integer("dim"), components, MasterBuilder.Edges.BASES);
        Diagram diagram = master.diagram();
        assertThat(List.of(master.rays(), diagram.vertexCount(), diagram.edgeCount()))
            .as("%s", row)
            .containsExactly(row.integer("rays"), row.integer("vertices"), row.integer("edges"));
        Problem problem = Problem.of(diagram, row.integer("dim"), Field.COMPLEX);
        assertThat(ExactChecker.problems(problem, master.vectors())).isEmpty();
      }
    }
  }

  @Test
  void mergesCollinearVectorsAndAddsPairsWhenAsked() {
    List<ExactVector> vectors =
        List.of(
            ExactVector.of(1, 0, 0),
            ExactVector.of(-2, 0, 0),
            ExactVector.of(0, 1, 0),
            ExactVector.of(0, 0, 1),
            ExactVector.of(0, 1, 1));
    MasterBuilder.MasterSet bases = plugin().fromVectors(3, vectors, MasterBuilder.Edges.BASES);
    assertThat(bases.rays()).isEqualTo(4);
    assertThat(bases.diagram().edgeCount()).isEqualTo(1);
    assertThat(
            Arrays.stream(
                plugin()
                    .fromVectors(3, vectors, MasterBuilder.Edges.MAXIMAL_SETS)
                    .diagram()
                    .edges()))
        .extracting(edge -> edge.length)
        .containsExactlyInAnyOrder(3, 2);
  }

  @Test
  void refusesAZeroVector() {
    List<ExactVector> zero = List.of(ExactVector.of(0, 0, 0));
    assertThatThrownBy(() -> plugin().fromVectors(3, zero, MasterBuilder.Edges.BASES))
        .isInstanceOf(IllegalArgumentException.class);
  }
}

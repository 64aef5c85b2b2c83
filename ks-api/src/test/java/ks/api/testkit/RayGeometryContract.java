package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.spi.RayGeometry;
import org.junit.jupiter.api.Test;

/** What every {@link RayGeometry} must do. */
public abstract class RayGeometryContract extends PluginContract<RayGeometry> {
  /** For a subclass. */
  protected RayGeometryContract() {
    super(RayGeometry.class);
  }

  @Test
  void completesPartsOfEdgesToDistinctOrthogonalRays() {
    Random random = new Random(1);
    for (int i = 0; i < 60; i++) {
      Entry whole =
          Catalog.get(List.of("peres-4d", "cabello-33", "peres-33", "lisonek-21").get(i % 4));
      Diagram host = whole.diagram();
      Diagram cut =
          Diagram.of(
              random
                  .ints(8, 0, host.edgeCount())
                  .mapToObj(
                      e -> Arrays.copyOf(host.edge(e), random.nextInt(2, host.edgeSize(e) + 1)))
                  .toArray(int[][]::new));
      Vectors given = whole.vectors().restrictedTo(cut);
      RayGeometry.Completion done = plugin().complete(cut, given, whole.dimension());
      Diagram bases = done.diagram();
      assertThat(Stream.of(bases.edges())).allMatch(edge -> edge.length == whole.dimension());
      assertThat(done.vectors().byLabel()).containsAllEntriesOf(given.byLabel());
      assertThat(
              ExactChecker.problems(
                  Problem.of(bases, whole.dimension(), Field.COMPLEX), done.vectors()))
          .isEmpty();
      assertThat(labels(cut))
          .allMatch(edge -> labels(bases).anyMatch(basis -> basis.containsAll(edge)));
    }
  }

  private static Stream<List<String>> labels(Diagram diagram) {
    return Stream.of(diagram.edges()).map(e -> Arrays.stream(e).mapToObj(diagram::label).toList());
  }

  @Test
  void completesWithoutVectors() {
    assertThat(plugin().complete(Mmp.diagram("123,12,34,45,56,64."), Vectors.NONE, 3).diagram())
        .hasToString("123,347,456.");
  }

  @Test
  void countsTheFlexesOfKnownFamilies() {
    // Two bases with a common ray differ by a point of the sphere, up to the phase between them.
    Map.of(
            "123.{1={1,0,0},2={0,1,0},3={0,0,1}}", 0,
            "12.{1={1,0,0,0},2={0,1,i,0}}", 0,
            "123,145.{1={1,0,0},2={0,1,0},3={0,0,1},4={0,1,1},5={0,1,-1}}", 1,
            "12,34.{1={1,0},2={0,1},3={1,i},4={1,-i}}", 1)
        .forEach(
            (text, flexes) -> {
              Entry entry = Mmp.parse(text);
              assertThat(plugin().flexes(entry.diagram(), entry.vectors()))
                  .as(text)
                  .isEqualTo(flexes);
            });
  }

  @Test
  void findsThePairsThatTheBasesLeaveOut() {
    // Each of the 18 rays is orthogonal to 7 others, and shares a basis with 6.
    Entry entry = Catalog.get("cabello");
    assertThat(labels(plugin().unlistedPairs(entry.diagram(), entry.vectors(), 4)))
        .hasSize(9)
        .allMatch(pair -> labels(entry.diagram()).noneMatch(edge -> edge.containsAll(pair)))
        .allMatch(
            pair ->
                entry
                    .vectors()
                    .get(pair.get(0))
                    .orElseThrow()
                    .isOrthogonalTo(entry.vectors().get(pair.get(1)).orElseThrow()));
  }
}

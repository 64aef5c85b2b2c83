package ks.api.internal.draw;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.Vectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SceneTest {
  @ParameterizedTest
  @ValueSource(strings = {"cabello", "peres-4d", "bub", "conway-kochen-31", "yu-oh-13"})
  void curvesMeetTheirOwnVerticesAloneAndLabelsAreApart(String name) {
    Diagram diagram = Catalog.diagram(name);
    StateRule rule = Catalog.get(name).stateRule();
    Scene scene = new Scene(name, diagram, rule, Vectors.NONE, label -> label, new BitSet());
    List<Set<Integer>> drawn = new ArrayList<>();
    for (Curve curve :
        Stream.of(scene.sides(), scene.curves(), scene.pairs()).flatMap(List::stream).toList()) {
      drawn.add(touched(curve, scene.places()));
    }
    assertThat(drawn)
        .containsExactlyInAnyOrderElementsOf(
            Stream.of(diagram.edges())
                .map(e -> IntStream.of(e).boxed().collect(Collectors.toSet()))
                .toList());
    assertThat(scene.pairs()).allMatch(pair -> touched(pair, scene.places()).size() == 2);
    assertThat(scene.svg().lines().filter(line -> line.contains("dasharray")))
        .hasSize((int) Stream.of(diagram.edges()).filter(edge -> edge.length == 2).count());
    for (Label label : scene.labels()) {
      assertThat(scene.labels())
          .filteredOn(
              other -> label.intrusion(other.centre(), other.halfWidth(), other.halfHeight()) > 0)
          .containsExactly(label);
      assertThat(scene.places()).allMatch(place -> label.intrusion(place, 2, 2) == 0);
    }
  }

  private static Set<Integer> touched(Curve curve, List<Point> places) {
    Set<Integer> touched = new HashSet<>();
    double[] samples = curve.samples();
    for (int s = 0; s < samples.length; s += 3) {
      for (int v = 0; v < places.size(); v++) {
        if (places.get(v).distance(new Point(samples[s], samples[s + 1])) < Scene.DOT_RADIUS + 2) {
          touched.add(v);
        }
      }
    }
    return touched;
  }
}

package ks.generator.internal.canon;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class LabellerTest {
  private final Labeller labeller = new Labeller();

  @Test
  void edgePositionsAndOrbitsDoNotDependOnTheLabels() {
    Random random = new Random(2);
    for (Diagram diagram : Families.small(1500)) {
      assertThat(describe(Samples.relabelled(diagram, random)))
          .as("%s", diagram)
          .isEqualTo(describe(diagram));
    }
  }

  @Test
  void generatorsAndTwinSwapsGiveTheWholeGroup() {
    for (Diagram diagram : Families.small(600)) {
      BigInteger order = new RefinementCanonizer().canonize(diagram).automorphisms();
      if (order.bitLength() > 11) {
        continue;
      }
      long[] masks = label(diagram);
      Set<List<Integer>> group = closure(diagram.vertexCount());
      long twinSwaps = 1;
      Map<String, Integer> twins = new HashMap<>();
      for (int v = 0; v < diagram.vertexCount(); v++) {
        twinSwaps *= twins.merge(Arrays.toString(diagram.edgesAt(v)), 1, Integer::sum);
      }
      assertThat(group.size() * twinSwaps).as("%s", diagram).isEqualTo(order.longValue());
      List<Long> edges = Arrays.stream(masks).boxed().toList();
      for (int e = 0; e < masks.length; e++) {
        int[] edge = diagram.edge(e);
        int lowest =
            group.stream()
                .mapToInt(g -> edges.indexOf(mask(Arrays.stream(edge).map(g::get).toArray())))
                .min()
                .orElseThrow();
        assertThat(labeller.edgeOrbit(e)).as("%s", diagram).isEqualTo(lowest);
      }
    }
  }

  @Test
  void coloursSeparateEdges() {
    labeller.label(Families.cycle(5), new int[] {1, 0, 0, 0, 0});
    assertThat(IntStream.range(0, 5).map(labeller::edgeOrbit)).containsExactly(0, 1, 2, 2, 1);
  }

  /** The diagram up to vertex names when its edges are in canonical order, and their orbits. */
  private List<Long> describe(Diagram diagram) {
    label(diagram);
    List<Long> description = new ArrayList<>();
    for (int v = 0; v < diagram.vertexCount(); v++) {
      description.add(
          mask(Arrays.stream(diagram.edgesAt(v)).map(labeller::edgePosition).toArray()));
    }
    long[] orbits = new long[diagram.edgeCount()];
    for (int e = 0; e < orbits.length; e++) {
      orbits[labeller.edgeOrbit(e)] |= 1L << labeller.edgePosition(e);
    }
    Collections.sort(description);
    Arrays.stream(orbits).sorted().forEach(description::add);
    return description;
  }

  private Set<List<Integer>> closure(int vertices) {
    List<List<Integer>> queue = new ArrayList<>();
    queue.add(IntStream.range(0, vertices).boxed().toList());
    Set<List<Integer>> group = new HashSet<>(queue);
    int[] images = new int[vertices];
    for (int head = 0; head < queue.size(); head++) {
      for (int g = 0; g < labeller.generatorCount(); g++) {
        labeller.generator(g, images);
        List<Integer> product = queue.get(head).stream().map(v -> images[v]).toList();
        if (group.add(product)) {
          queue.add(product);
        }
      }
    }
    return group;
  }

  private long[] label(Diagram diagram) {
    long[] masks = Arrays.stream(diagram.edges()).mapToLong(LabellerTest::mask).toArray();
    labeller.label(masks, masks.length, diagram.vertexCount());
    return masks;
  }

  private static long mask(int[] members) {
    return Arrays.stream(members).mapToLong(v -> 1L << v).sum();
  }
}

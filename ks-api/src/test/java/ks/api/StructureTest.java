package ks.api;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.format.Mmp;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class StructureTest {
  @Test
  void smallestLoopsAreThePapers() {
    for (ReferenceData.Row row : ReferenceData.paperDiagrams()) {
      assertThat(Structure.smallestLoop(row.diagram()))
          .as("%s", row)
          .hasValue(row.integer("min_loop"));
    }
  }

  @Test
  void agreesWithBruteForce() {
    Random random = new Random(1);
    for (int trial = 0; trial < 200; trial++) {
      Diagram diagram =
          Samples.randomMixed(4, 6 + random.nextInt(10), 2 + random.nextInt(5), random);
      List<Set<Integer>> edges =
          Stream.of(diagram.edges())
              .map(e -> IntStream.of(e).boxed().collect(Collectors.toSet()))
              .toList();
      TreeSet<Integer> sizes = new TreeSet<>();
      collectLoopSizes(edges, List.of(), sizes);
      Structure.LongestLoop longest = Structure.longestLoop(diagram);
      assertThat(longest.proved()).isTrue();
      assertThat(longest.loop().map(Loop::size).orElse(0))
          .as("%s", diagram)
          .isEqualTo(sizes.isEmpty() ? 0 : sizes.last());
      assertThat(Structure.smallestLoop(diagram).orElse(0))
          .isEqualTo(sizes.isEmpty() ? 0 : sizes.first());
      longest.loop().ifPresent(loop -> assertThat(loop.corners()).doesNotHaveDuplicates());
      boolean mmp = true;
      for (int a = 0; a < edges.size(); a++) {
        for (int b = 0; b < edges.size(); b++) {
          mmp &=
              edges.get(a).size() >= (a == b ? 3 : common(edges.get(a), edges.get(b)).size() + 2);
        }
      }
      assertThat(Structure.mmpViolations(diagram).isEmpty()).as("%s", diagram).isEqualTo(mmp);
    }
  }

  private static Set<Integer> common(Set<Integer> a, Set<Integer> b) {
    return a.stream().filter(b::contains).collect(Collectors.toSet());
  }

  private static void collectLoopSizes(
      List<Set<Integer>> edges, List<Integer> ring, Set<Integer> sizes) {
    int size = ring.size();
    boolean loop = size > 1;
    for (int i = 0; loop && i < size; i++) {
      Set<Integer> corners = common(edges.get(ring.get(i)), edges.get(ring.get((i + 1) % size)));
      loop = corners.size() >= (size == 2 ? 2 : 1);
      for (int j = 2; loop && j < size; j++) {
        Set<Integer> far = edges.get(ring.get((i + j) % size));
        loop =
            j == size - 1
                ? !far.containsAll(corners)
                : common(edges.get(ring.get(i)), far).isEmpty();
      }
    }
    if (loop) {
      sizes.add(size);
    }
    for (int next = 0; next < edges.size(); next++) {
      if (size == 0 || (next > ring.get(0) && !ring.contains(next))) {
        collectLoopSizes(edges, Stream.concat(ring.stream(), Stream.of(next)).toList(), sizes);
      }
    }
  }

  @Test
  void countsComponentsAndFollowsLongLoops() {
    assertThat(Structure.components(Mmp.diagram("123,456,789,37A,BCD."))).isEqualTo(3);
    int sides = 20_000;
    int[][] ring = new int[sides][];
    Arrays.setAll(ring, e -> new int[] {2 * e, 2 * e + 1, (2 * e + 2) % (2 * sides)});
    assertThat(Structure.smallestLoop(Diagram.of(ring))).hasValue(sides);
    assertThat(Structure.longestLoop(Diagram.of(ring)).loop().map(Loop::size)).contains(sides);
  }

  @Test
  void listsComponentsByTheirLowestVertex() {
    BitSet vertices = BitSet.valueOf(new long[] {0b11011110});
    List<int[]> links = List.of(new int[] {7, 2}, new int[] {6, 4}, new int[] {4, 1});
    assertThat(Structure.components(vertices, links)).hasToString("[{1, 4, 6}, {2, 7}, {3}]");
  }
}

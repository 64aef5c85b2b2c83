package ks.generator.internal.canon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.testkit.Samples;

/** Diagrams that are hard to label, and random ones. */
final class Families {
  private Families() {}

  /** Returns a diagram with edges of one size whose vertices nearly all have one degree. */
  static Diagram regular(Random random, int edgeCount, int size, int degree) {
    List<int[]> edges = new ArrayList<>();
    for (int round = 0; round < degree; round++) {
      int[] order = permutation(random, edgeCount / degree * size);
      for (int i = 0; i < order.length; i += size) {
        edges.add(Arrays.copyOfRange(order, i, i + size));
      }
    }
    return Diagram.of(edges.toArray(int[][]::new));
  }

  /** Returns the translates of some blocks modulo n. */
  static Diagram cyclic(int n, int[]... blocks) {
    return Diagram.of(
        Arrays.stream(blocks)
            .flatMap(
                block ->
                    IntStream.range(0, n)
                        .mapToObj(t -> Arrays.stream(block).map(v -> (v + t) % n).toArray()))
            .toArray(int[][]::new));
  }

  static Diagram cycle(int n) {
    return cyclic(n, new int[] {0, 1});
  }

  /** Returns the lines of the binary projective space with 2^bits - 1 points. */
  static Diagram binarySpace(int bits) {
    List<int[]> lines = new ArrayList<>();
    for (int a = 1; a < 1 << bits; a++) {
      for (int b = a + 1; b < 1 << bits; b++) {
        if ((a ^ b) > b) {
          lines.add(new int[] {a, b, a ^ b});
        }
      }
    }
    return Diagram.of(lines.toArray(int[][]::new));
  }

  /** Returns the disjoint union; with a hub, one more vertex lies on every edge. */
  static Diagram union(List<Diagram> parts, boolean hub) {
    List<int[]> edges = new ArrayList<>();
    int offset = 1;
    for (Diagram part : parts) {
      for (int[] edge : part.edges()) {
        int[] moved = new int[edge.length + (hub ? 1 : 0)];
        for (int i = 0; i < edge.length; i++) {
          moved[i] = edge[i] + offset;
        }
        edges.add(moved);
      }
      offset += part.vertexCount();
    }
    return Diagram.of(edges.toArray(int[][]::new));
  }

  /** Returns a seeded mix of small diagrams: random, regular, cyclic, and unions of these. */
  static List<Diagram> small(int count) {
    Random random = new Random(1);
    List<Diagram> all = new ArrayList<>();
    while (all.size() < count) {
      all.add(Samples.randomMixed(4, 5 + random.nextInt(12), 1 + random.nextInt(9), random));
      all.add(regular(random, 6 + random.nextInt(10), 2 + random.nextInt(3), 2));
      all.add(regular(random, 6 + random.nextInt(15), 2 + random.nextInt(2), 3));
      int n = 8 + random.nextInt(12);
      all.add(cyclic(n, Arrays.copyOf(permutation(random, n), 3)));
      List<Diagram> parts = new ArrayList<>();
      for (int i = 2 + random.nextInt(3); i > 0; i--) {
        parts.add(random.nextBoolean() ? cycle(3 + random.nextInt(4)) : regular(random, 9, 2, 3));
      }
      all.add(union(parts, random.nextBoolean()));
    }
    return all;
  }

  private static int[] permutation(Random random, int size) {
    List<Integer> values = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(values, random);
    return values.stream().mapToInt(Integer::intValue).toArray();
  }
}

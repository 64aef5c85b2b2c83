package ks.api.testkit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.Labels;
import ks.api.Vectors;
import ks.api.format.Entry;
import ks.api.number.ExactVector;

/** Seeded sample diagrams. Those that come as an {@link Entry} carry vectors that solve them. */
public final class Samples {
  private static final Map<String, Entry> MASTERS = new ConcurrentHashMap<>();

  private Samples() {}

  /** Returns an isomorphic diagram: labels, edges and the vertices within each are shuffled. */
  public static Diagram relabelled(Diagram diagram, Random random) {
    return relabelled(Entry.of(diagram), random).diagram();
  }

  /**
   * Returns an isomorphic entry, with the labels from 1 on, whose vectors follow their vertices.
   */
  public static Entry relabelled(Entry entry, Random random) {
    Diagram diagram = entry.diagram();
    int[] image = permutation(diagram.vertexCount(), random);
    int[] order = permutation(diagram.edgeCount(), random);
    int[][] edges = new int[order.length][];
    for (int e = 0; e < edges.length; e++) {
      int[] edge = diagram.edge(order[e]);
      edges[e] = Arrays.stream(permutation(edge.length, random)).map(i -> image[edge[i]]).toArray();
    }
    Map<String, ExactVector> moved = new HashMap<>();
    for (int v = 0; v < image.length; v++) {
      String label = Labels.of(image[v]);
      entry.vectors().get(diagram.label(v)).ifPresent(vector -> moved.put(label, vector));
    }
    Diagram result = Diagram.of(edges);
    Vectors vectors = new Vectors(moved).restrictedTo(result);
    return new Entry(entry.note(), result, vectors, entry.dimension(), entry.shortEdges());
  }

  /**
   * Returns a real master set with integer vectors: from {0,±1,±2} in dimension 3 (49-26), and from
   * {0,±1} in dimensions 4 (40-32), 5 (105-136) and 6 (332-1408).
   */
  public static Entry master(int dimension) {
    return master(dimension, dimension == 3 ? "0,1,-1,2,-2" : "0,1,-1");
  }

  /**
   * Returns all orthogonal bases among the rays with these components, such as {@code
   * "0,1,-1,i,-i"}, found by brute force: keep to a few hundred rays.
   */
  public static Entry master(int dimension, String components) {
    return MASTERS.computeIfAbsent(
        dimension + " " + components, key -> BruteMaster.of(dimension, components));
  }

  /**
   * Returns a random connected sub-diagram with so many edges, or a whole component if that is
   * smaller. Half of the steps favour edges that close loops. Labels and vectors are kept.
   */
  public static Entry connectedPart(Entry whole, int edges, Random random) {
    Diagram diagram = whole.diagram();
    int[] shared = new int[diagram.edgeCount()];
    BitSet reached = new BitSet();
    BitSet chosen = new BitSet();
    int next = random.nextInt(diagram.edgeCount());
    while (next >= 0 && chosen.cardinality() < edges) {
      chosen.set(next);
      for (int vertex : diagram.edge(next)) {
        if (!reached.get(vertex)) {
          reached.set(vertex);
          Arrays.stream(diagram.edgesAt(vertex)).forEach(e -> shared[e]++);
        }
      }
      int[] touching =
          IntStream.range(0, shared.length).filter(e -> shared[e] > 0 && !chosen.get(e)).toArray();
      next = touching.length == 0 ? -1 : touching[random.nextInt(touching.length)];
      for (int tries = next >= 0 && random.nextBoolean() ? 8 : 0; tries > 0; tries--) {
        int other = touching[random.nextInt(touching.length)];
        next = shared[other] > shared[next] ? other : next;
      }
    }
    return whole.withDiagram(diagram.subdiagram(chosen));
  }

  /**
   * Returns random edges of one size on at most so many vertices. The diagram may be disconnected,
   * and its edges may share any number of vertices or be equal.
   */
  public static Diagram random(int edgeSize, int vertices, int edges, Random random) {
    int[][] all = new int[edges][];
    Arrays.setAll(all, e -> Arrays.copyOf(permutation(vertices, random), edgeSize));
    return Diagram.of(all);
  }

  /** As {@link #random}, with edges of every size from 2 to the one given. */
  public static Diagram randomMixed(int largestEdge, int vertices, int edges, Random random) {
    int[][] all = random(largestEdge, vertices, edges, random).edges();
    Arrays.setAll(all, e -> Arrays.copyOf(all[e], 2 + random.nextInt(largestEdge - 1)));
    return Diagram.of(all);
  }

  private static int[] permutation(int size, Random random) {
    int[] values = new int[size];
    for (int i = 0; i < size; i++) {
      int j = random.nextInt(i + 1);
      values[i] = values[j];
      values[j] = i;
    }
    return values;
  }
}

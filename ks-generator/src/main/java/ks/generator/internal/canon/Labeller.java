package ks.generator.internal.canon;

import java.util.BitSet;
import ks.api.Diagram;

/**
 * Labels hypergraphs canonically and finds their automorphisms. One thread calls a {@code label}
 * method and then reads the results, which last until the next call. Work arrays are reused.
 *
 * <p>Twins are vertices that lie on exactly the same edges. Edges may repeat, and the hypergraph
 * may be disconnected.
 *
 * <p>A call costs a linear {@link Reduction} and one {@link TreeSearch}.
 */
public final class Labeller {
  /** Edge colours are below this. */
  public static final int COLOURS = 64;

  private final Reduction reduction = new Reduction();
  private final TreeSearch search = new TreeSearch();
  private int[] edgePositions = {};

  /** Labels a hypergraph of at most 64 vertices; bit v of an edge's mask stands for vertex v. */
  public void label(long[] edgeMasks, int edgeCount, int vertexCount) {
    reduction.load(edgeMasks, edgeCount, vertexCount);
    run();
  }

  /** Labels a diagram whose edges have colours, which isomorphisms must keep. */
  public void label(Diagram diagram, int[] edgeColours) {
    reduction.load(diagram, null, edgeColours);
    run();
  }

  /** Labels some edges of a diagram. In the results they are numbered from 0, in their order. */
  public void label(Diagram diagram, BitSet edges) {
    reduction.load(diagram, edges, null);
    run();
  }

  private void run() {
    search.start(reduction.graph);
    search.search();
    edgePositions = Scratch.atLeast(edgePositions, reduction.edgeCount);
    reduction.writeEdgePositions(search.canonicalOrder(), edgePositions);
  }

  /**
   * Returns an edge's place, from 0, in the canonical order. Between isomorphic hypergraphs, some
   * isomorphism maps each edge to the edge with the same place.
   */
  public int edgePosition(int edge) {
    return edgePositions[edge];
  }

  /** Returns the lowest edge that an automorphism maps this edge to. */
  public int edgeOrbit(int edge) {
    return reduction.edges.lowest[search.orbits.lowest(reduction.edges.classOf[edge])];
  }

  /** Returns the number of generators; 0 if every automorphism only permutes twins. */
  public int generatorCount() {
    return search.generators.count;
  }

  /**
   * Writes the image of each vertex under a generator. It maps the k-th lowest member of a class of
   * twins to the k-th lowest of the image class. With the swaps of twins, which are not listed, the
   * generators give the whole group.
   */
  public void generator(int index, int[] images) {
    for (int v = 0; v < reduction.vertexCount; v++) {
      images[v] = v;
    }
    Permutations generators = search.generators;
    Twins twins = reduction.vertices;
    int edgeNodes = reduction.graph.edgeNodes;
    for (int i = generators.start[index]; i < generators.start[index + 1]; i++) {
      if (generators.source[i] >= edgeNodes) {
        int image = twins.lowest[generators.image[i] - edgeNodes];
        for (int v = twins.lowest[generators.source[i] - edgeNodes]; v >= 0; v = twins.next[v]) {
          images[v] = image;
          image = twins.next[image];
        }
      }
    }
  }

  /** Returns a new array that is equal for two hypergraphs just when they are isomorphic. */
  public int[] form() {
    return reduction.graph.form(search.canonicalOrder());
  }
}

package ks.api.spi;

import ks.api.Diagram;
import ks.api.DiagramView;

/**
 * The diagram that a generator is building, as bit masks. It changes after the call it is passed
 * to. Its vertices are 0 up to {@link #vertexCount}, numbered in order of appearance, so the last
 * edge holds the highest. It may be disconnected.
 */
public interface PartialDiagram extends DiagramView {
  /** The most vertices that fit the masks. */
  int MAX_VERTICES = Long.SIZE;

  /** Returns the vertices of an edge: bit v is set for vertex v. */
  long edgeMask(int edge);

  /**
   * Returns a set that holds every vertex with which this one may yet be put on a new edge, in any
   * extension that the filter will be shown. A filter need not think about other pairs.
   */
  default long mayJoin(int vertex) {
    return -1;
  }

  /** Returns the first edges of a diagram that has at most {@link #MAX_VERTICES} vertices. */
  static PartialDiagram of(Diagram diagram, int edgeCount) {
    return new DiagramPrefix(diagram, edgeCount);
  }

  @Override
  default Diagram toDiagram() {
    int[][] edges = new int[edgeCount()][];
    for (int e = 0; e < edges.length; e++) {
      long rest = edgeMask(e);
      edges[e] = new int[Long.bitCount(rest)];
      for (int i = 0; rest != 0; rest &= rest - 1) {
        edges[e][i++] = Long.numberOfTrailingZeros(rest);
      }
    }
    return Diagram.of(edges);
  }
}

package ks.api.spi;

import ks.api.Diagram;

/** The first edges of a diagram, with the vertices renumbered in order of appearance. */
final class DiagramPrefix implements PartialDiagram {
  private final long[] masks;
  private final int vertexCount;

  DiagramPrefix(Diagram diagram, int edgeCount) {
    if (diagram.vertexCount() > MAX_VERTICES) {
      throw new IllegalArgumentException("a filter takes at most " + MAX_VERTICES + " vertices");
    }
    masks = new long[edgeCount];
    long[] bit = new long[diagram.vertexCount()];
    int seen = 0;
    for (int e = 0; e < edgeCount; e++) {
      for (int vertex : diagram.edge(e)) {
        if (bit[vertex] == 0) {
          bit[vertex] = 1L << seen++;
        }
        masks[e] |= bit[vertex];
      }
    }
    vertexCount = seen;
  }

  @Override
  public int vertexCount() {
    return vertexCount;
  }

  @Override
  public int edgeCount() {
    return masks.length;
  }

  @Override
  public long edgeMask(int edge) {
    return masks[edge];
  }
}

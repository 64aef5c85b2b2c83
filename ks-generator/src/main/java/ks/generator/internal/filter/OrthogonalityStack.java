package ks.generator.internal.filter;

import java.util.ArrayList;
import java.util.List;
import ks.api.spi.PartialDiagram;

/** The closed orthogonality relation of each diagram on a generator's current path. */
final class OrthogonalityStack {
  private final int dimension;
  private final List<Orthogonality> byEdgeCount = new ArrayList<>();
  private Orthogonality top;

  OrthogonalityStack(int dimension) {
    this.dimension = dimension;
    top = new Orthogonality(dimension);
    byEdgeCount.add(top);
  }

  /** Adds the last edge to the relation of the diagram before it; false on a contradiction. */
  boolean push(PartialDiagram diagram) {
    int edges = diagram.edgeCount();
    if (edges == byEdgeCount.size()) {
      byEdgeCount.add(new Orthogonality(dimension));
    }
    top = byEdgeCount.get(edges);
    top.copy(byEdgeCount.get(edges - 1), diagram.vertexCount());
    return top.join(diagram.edgeMask(edges - 1));
  }

  /** Returns the relation of the diagram pushed last. */
  Orthogonality top() {
    return top;
  }
}

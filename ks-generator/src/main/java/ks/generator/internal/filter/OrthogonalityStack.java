package ks.generator.internal.filter;

import java.util.ArrayList;
import java.util.List;
import ks.api.spi.PartialDiagram;

/** The closed orthogonality relation of each diagram on a generator's current path. */
final class OrthogonalityStack {
  private final int dimension;
  private final List<Orthogonality> byEdgeCount = new ArrayList<>();
  private final List<ImpossiblePairs> pairs = new ArrayList<>();
  private Orthogonality top;
  private int edges;

  /** The pairs are up to date to this many edges. Many diagrams never need theirs. */
  private int pairsKnown;

  OrthogonalityStack(int dimension) {
    this.dimension = dimension;
    top = new Orthogonality(dimension);
    byEdgeCount.add(top);
    pairs.add(new ImpossiblePairs(top));
  }

  /** Adds the last edge to the relation of the diagram before it; false on a contradiction. */
  boolean push(PartialDiagram diagram) {
    edges = diagram.edgeCount();
    pairsKnown = Math.min(pairsKnown, edges - 1);
    if (edges == byEdgeCount.size()) {
      byEdgeCount.add(new Orthogonality(dimension));
      pairs.add(new ImpossiblePairs(byEdgeCount.get(edges)));
    }
    top = byEdgeCount.get(edges);
    top.copy(byEdgeCount.get(edges - 1), diagram.vertexCount());
    return top.join(diagram.edgeMask(edges - 1));
  }

  /** Returns the relation of the diagram pushed last. */
  Orthogonality top() {
    return top;
  }

  /** Returns the impossible pairs of the diagram pushed last, which had no contradiction. */
  ImpossiblePairs pairs() {
    for (; pairsKnown < edges; pairsKnown++) {
      pairs.get(pairsKnown + 1).find(pairs.get(pairsKnown));
    }
    return pairs.get(edges);
  }
}

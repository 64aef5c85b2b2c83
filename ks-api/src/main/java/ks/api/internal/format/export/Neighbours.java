package ks.api.internal.format.export;

import java.util.BitSet;
import ks.api.Diagram;

/** The graph that joins vertices on a common edge. */
public final class Neighbours {
  private Neighbours() {}

  /** The vertices below this one that share an edge with it. */
  public static BitSet before(Diagram diagram, int vertex) {
    BitSet neighbours = new BitSet();
    for (int edge : diagram.edgesAt(vertex)) {
      for (int position = 0; position < diagram.edgeSize(edge); position++) {
        int other = diagram.vertex(edge, position);
        if (other < vertex) {
          neighbours.set(other);
        }
      }
    }
    return neighbours;
  }
}

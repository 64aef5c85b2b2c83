package ks.api.format;

import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.StateRule;
import ks.api.Vectors;

/**
 * A diagram with what a line of input or output says about it.
 *
 * @param note free text that stands before the diagram; empty if there is none
 * @param diagram the diagram
 * @param vectors vectors for none, some or all of its vertices; they are not checked
 * @param dimension the dimension of the space, at least the size of the largest edge
 * @param shortEdges what a 0-1 state puts on a smaller edge; at most one 1 if read from graph6
 */
public record Entry(
    String note, Diagram diagram, Vectors vectors, int dimension, ShortEdges shortEdges) {
  /** Checks that every edge fits the dimension. */
  public Entry {
    if (dimension < diagram.largestEdge()) {
      throw new IllegalArgumentException(
          "an edge of " + diagram.largestEdge() + " vertices does not fit dimension " + dimension);
    }
  }

  /** Returns a bare diagram, in the dimension of its largest edge. */
  public static Entry of(Diagram diagram) {
    return new Entry("", diagram, Vectors.NONE, diagram.largestEdge(), ShortEdges.EXACTLY_ONE);
  }

  /** Returns this entry with another note. */
  public Entry withNote(String text) {
    return new Entry(text, diagram, vectors, dimension, shortEdges);
  }

  /** Returns this entry with a sub-diagram, whose vertices keep their vectors. */
  public Entry withDiagram(Diagram part) {
    return new Entry(note, part, vectors.restrictedTo(part), dimension, shortEdges);
  }

  /** Returns this entry with other vectors. The dimension grows to their length. */
  public Entry withVectors(Vectors others) {
    return new Entry(note, diagram, others, Math.max(dimension, length(others)), shortEdges);
  }

  /** Returns this entry in another dimension. */
  public Entry withDimension(int other) {
    return new Entry(note, diagram, vectors, other, shortEdges);
  }

  /** Returns this entry under another rule for short edges. */
  public Entry withShortEdges(ShortEdges rule) {
    return new Entry(note, diagram, vectors, dimension, rule);
  }

  /** Returns what a 0-1 state of this entry must put on each edge. */
  public StateRule stateRule() {
    return new StateRule(dimension, shortEdges);
  }

  /** Tells whether some edge is smaller than the dimension. */
  public boolean hasShortEdge() {
    for (int e = 0; e < diagram.edgeCount(); e++) {
      if (diagram.edgeSize(e) < dimension) {
        return true;
      }
    }
    return false;
  }

  /** Tells whether the edges and vectors alone show the dimension. */
  boolean showsDimension() {
    return dimension == Math.max(diagram.largestEdge(), length(vectors));
  }

  private static int length(Vectors vectors) {
    return vectors.isEmpty() ? 0 : vectors.byLabel().values().iterator().next().dimension();
  }
}

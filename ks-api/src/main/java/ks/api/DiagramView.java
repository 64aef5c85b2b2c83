package ks.api;

/** A diagram that may be valid only during the call it is passed to. Copy it to keep it. */
public interface DiagramView {
  /** Returns the number of vertices. */
  int vertexCount();

  /** Returns the number of edges. */
  int edgeCount();

  /** Returns the diagram as an immutable value. */
  Diagram toDiagram();
}

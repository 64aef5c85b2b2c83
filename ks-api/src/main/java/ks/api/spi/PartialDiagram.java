package ks.api.spi;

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
}

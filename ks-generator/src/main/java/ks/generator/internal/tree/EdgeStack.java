package ks.generator.internal.tree;

import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;
import ks.api.spi.PartialDiagram;
import ks.generator.internal.canon.Labeller;

/**
 * The diagram at the current node of the tree. Sets of vertices and sets of edges are bit masks. A
 * vertex is <em>private</em> if it lies on one edge only.
 */
final class EdgeStack implements PartialDiagram {
  static final int MAX_EDGES = Long.SIZE;

  private final long[] masks = new long[MAX_EDGES];
  private final long[] edgesAt = new long[MAX_VERTICES];

  // Indexed by the number of edges.
  private final long[] vertices = new long[MAX_EDGES + 1];
  private final long[] privates = new long[MAX_EDGES + 1];

  private int size;

  void push(long edge) {
    if (size == MAX_EDGES) {
      throw new IllegalArgumentException(
          "the generator builds at most " + MAX_EDGES + " edges; bound their number");
    }
    for (long rest = edge; rest != 0; rest &= rest - 1) {
      edgesAt[numberOfTrailingZeros(rest)] |= 1L << size;
    }
    masks[size] = edge;
    privates[size + 1] = privatesWith(edge);
    vertices[size + 1] = vertices[size] | edge;
    size++;
  }

  void pop() {
    size--;
    for (long rest = masks[size]; rest != 0; rest &= rest - 1) {
      edgesAt[numberOfTrailingZeros(rest)] &= ~(1L << size);
    }
  }

  @Override
  public int vertexCount() {
    return Long.bitCount(vertices[size]);
  }

  @Override
  public int edgeCount() {
    return size;
  }

  @Override
  public long edgeMask(int edge) {
    return masks[edge];
  }

  long vertices() {
    return vertices[size];
  }

  long edges() {
    return Masks.lowest(size);
  }

  long privates() {
    return privates[size];
  }

  /** Returns the vertices that would be private after adding an edge. */
  long privatesWith(long edge) {
    return (privates[size] & ~edge) | (edge & ~vertices[size]);
  }

  /** Returns the vertices that an edge was the first to hold. */
  long broughtBy(int edge) {
    return masks[edge] & ~vertices[edge];
  }

  long edgesAt(int vertex) {
    return edgesAt[vertex];
  }

  int degree(int vertex) {
    return Long.bitCount(edgesAt[vertex]);
  }

  /** Returns the vertices on some of the edges. */
  long verticesOn(long edges) {
    long union = 0;
    for (long rest = edges; rest != 0; rest &= rest - 1) {
      union |= masks[numberOfTrailingZeros(rest)];
    }
    return union;
  }

  /** Tells whether some of the edges, at least one, form a connected diagram. */
  boolean connected(long edges) {
    long reached = masks[numberOfTrailingZeros(edges)];
    long left = edges;
    long before;
    do {
      before = left;
      for (long rest = left; rest != 0; rest &= rest - 1) {
        int edge = numberOfTrailingZeros(rest);
        if ((masks[edge] & reached) != 0) {
          reached |= masks[edge];
          left ^= 1L << edge;
        }
      }
    } while (left != 0 && left != before);
    return left == 0;
  }

  /** Tells whether some of the edges have a 0-1 state. */
  boolean hasState(long edges) {
    return hasState(edges, -1L);
  }

  /** Branches on the open edge with the fewest vertices that can still be 1. */
  private boolean hasState(long open, long free) {
    long choices = -1L;
    for (long rest = open; rest != 0; rest &= rest - 1) {
      long here = masks[numberOfTrailingZeros(rest)] & free;
      if (Long.bitCount(here) < Long.bitCount(choices)) {
        choices = here;
      }
    }
    for (; open != 0 && choices != 0; choices &= choices - 1) {
      long served = edgesAt[numberOfTrailingZeros(choices)] & open;
      if (hasState(open ^ served, free & ~verticesOn(served))) {
        return true;
      }
    }
    return open == 0;
  }

  /** Returns a copy of the edges, which is the path from the root of the tree. */
  long[] path() {
    return Arrays.copyOf(masks, size);
  }

  void label(Labeller labeller) {
    labeller.label(masks, size, vertexCount());
  }
}

package ks.api;

/** Which diagrams to generate. Edges have as many vertices as the dimension. Immutable. */
public final class Bounds {
  private final int dimension;
  private final Range vertices;
  private final Range edges;
  private final int minLoop;
  private final boolean connected;

  private Bounds(int dimension, Range vertices, Range edges, int minLoop, boolean connected) {
    if (dimension < 3) {
      throw new IllegalArgumentException("the dimension must be at least 3");
    }
    if (minLoop < 2) {
      throw new IllegalArgumentException("the smallest loop must be at least 2");
    }
    this.dimension = dimension;
    this.vertices = vertices;
    this.edges = edges;
    this.minLoop = minLoop;
    this.connected = connected;
  }

  /** Every connected diagram with up to so many vertices, any edges and any loops. */
  public static Bounds of(int dimension, int maxVertices) {
    return new Bounds(dimension, Range.upTo(maxVertices), Range.upTo(Integer.MAX_VALUE), 2, true);
  }

  /** Returns these bounds with other numbers of vertices. */
  public Bounds withVertices(Range range) {
    return new Bounds(dimension, range, edges, minLoop, connected);
  }

  /** Returns these bounds with other numbers of edges. */
  public Bounds withEdges(Range range) {
    return new Bounds(dimension, vertices, range, minLoop, connected);
  }

  /** Returns these bounds without loops of fewer edges than this. */
  public Bounds withMinLoop(int size) {
    return new Bounds(dimension, vertices, edges, size, connected);
  }

  /** Returns these bounds with disconnected diagrams included. */
  public Bounds withDisconnected() {
    return new Bounds(dimension, vertices, edges, minLoop, false);
  }

  /** Returns the dimension, n. Two edges share at most n − 2 vertices. */
  public int dimension() {
    return dimension;
  }

  /** Returns the numbers of vertices allowed. */
  public Range vertices() {
    return vertices;
  }

  /** Returns the numbers of edges allowed. */
  public Range edges() {
    return edges;
  }

  /** Returns the smallest loop allowed. Two edges that share two vertices are a loop of 2. */
  public int minLoop() {
    return minLoop;
  }

  /** Tells whether only connected diagrams are wanted. */
  public boolean connected() {
    return connected;
  }
}

package ks.api;

import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Which diagrams to generate. Edges have as many vertices as the dimension, unless {@linkplain
 * #withPairs pairs} are asked for. Immutable.
 */
public final class Bounds {
  private final int dimension;
  private final Range vertices;
  private final Range edges;
  private final int minLoop;
  private final boolean connected;
  private final boolean pairs;
  private final @Nullable List<Diagram> starts;

  private Bounds(
      int dimension,
      Range vertices,
      Range edges,
      int minLoop,
      boolean connected,
      boolean pairs,
      @Nullable List<Diagram> starts) {
    if (dimension < 3) {
      throw new IllegalArgumentException("the dimension must be at least 3");
    }
    if (minLoop < 2) {
      throw new IllegalArgumentException("the smallest loop must be at least 2");
    }
    if (pairs && dimension != 3) {
      throw new IllegalArgumentException("pairs are counted in dimension 3 only");
    }
    this.dimension = dimension;
    this.vertices = vertices;
    this.edges = edges;
    this.minLoop = minLoop;
    this.connected = connected;
    this.pairs = pairs;
    this.starts = starts;
  }

  /** Every connected diagram with up to so many vertices, any edges and any loops. */
  public static Bounds of(int dimension, int maxVertices) {
    Range any = Range.upTo(Integer.MAX_VALUE);
    return new Bounds(dimension, Range.upTo(maxVertices), any, 2, true, false, null);
  }

  /** Returns these bounds with other numbers of vertices. */
  public Bounds withVertices(Range range) {
    return new Bounds(dimension, range, edges, minLoop, connected, pairs, starts);
  }

  /** Returns these bounds with other numbers of edges. */
  public Bounds withEdges(Range range) {
    return new Bounds(dimension, vertices, range, minLoop, connected, pairs, starts);
  }

  /** Returns these bounds without loops of fewer edges than this. */
  public Bounds withMinLoop(int size) {
    return new Bounds(dimension, vertices, edges, size, connected, pairs, starts);
  }

  /** Returns these bounds with disconnected diagrams included. */
  public Bounds withDisconnected() {
    return new Bounds(dimension, vertices, edges, minLoop, false, pairs, starts);
  }

  /**
   * Returns these bounds for graphs of bases and pairs, in dimension 3. A pair is an edge of two
   * vertices, which holds at most one 1. Such a graph has no 4-cycle and no triangle but its bases,
   * and each vertex is in a basis and has three or more neighbours. Every KS set holds such a
   * graph. It is critical if it has no state, but one as soon as any one orthogonality is deleted,
   * inside a basis too.
   */
  public Bounds withPairs() {
    return new Bounds(dimension, vertices, edges, minLoop, connected, true, starts);
  }

  /**
   * Returns these bounds {@linkplain #withPairs with pairs}, for only the graphs that add pairs to
   * one of these diagrams. Each diagram is extended by itself, and keeps its labels.
   */
  public Bounds withStarts(List<Diagram> diagrams) {
    return new Bounds(dimension, vertices, edges, minLoop, connected, true, List.copyOf(diagrams));
  }

  /** Tells whether the diagrams are graphs of bases and {@linkplain #withPairs pairs}. */
  public boolean pairs() {
    return pairs;
  }

  /** Returns the diagrams to add pairs to, if only those are wanted. */
  public Optional<List<Diagram>> starts() {
    return Optional.ofNullable(starts);
  }

  /** Returns what a 0-1 state of these diagrams puts on each edge. */
  public StateRule stateRule() {
    return pairs ? new StateRule(dimension, ShortEdges.AT_MOST_ONE) : StateRule.EXACTLY_ONE;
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

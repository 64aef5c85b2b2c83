package ks.generator.internal.tree;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.function.LongConsumer;
import ks.api.Bounds;
import ks.api.spi.PartialDiagram;

/**
 * Lists the edges that can be added to a diagram under the MMP conditions and the bound on loops.
 *
 * <p>Twins, vertices on exactly the same edges, are interchangeable, so an edge takes the lowest of
 * each class.
 *
 * <p>With V vertices in dimension n there are O(Vⁿ⁻ᵏ) edges with k new vertices. Each forced vertex
 * lowers the exponent by one.
 */
final class EdgeChoices {
  private final EdgeStack stack;
  private final FilterStack filters;
  private final int dimension;
  private final int minLoop;
  private final LongConsumer sink;

  private final long[] lowerTwins = new long[PartialDiagram.MAX_VERTICES];
  private final long[] conflicts = new long[PartialDiagram.MAX_VERTICES];
  private final long[] barred = new long[PartialDiagram.MAX_VERTICES];
  private long conflictsKnown;
  private long barredKnown;
  private boolean twinsKnown;

  /** The vertices on three or more edges; known with the twins. */
  private long crowded;

  EdgeChoices(EdgeStack stack, FilterStack filters, Bounds bounds, LongConsumer sink) {
    this.stack = stack;
    this.filters = filters;
    this.dimension = bounds.dimension();
    // In dimension 3 the MMP conditions already rule out loops of 2.
    this.minLoop = Math.max(bounds.minLoop(), dimension == 3 ? 3 : 2);
    this.sink = sink;
  }

  /** Turns to the diagram now on the stack, which the filters must have accepted last. */
  void enter() {
    conflictsKnown = 0;
    barredKnown = 0;
    twinsKnown = false;
  }

  private void findTwins() {
    twinsKnown = true;
    crowded = 0;
    for (int v = 0; v < stack.vertexCount(); v++) {
      long edges = stack.edgesAt(v);
      long twins = 0;
      long lower = stack.edgeMask(numberOfTrailingZeros(edges)) & ((1L << v) - 1);
      for (; lower != 0; lower &= lower - 1) {
        twins |= stack.edgesAt(numberOfTrailingZeros(lower)) == edges ? lower & -lower : 0;
      }
      lowerTwins[v] = twins;
      crowded |= bitCount(edges) > 2 ? 1L << v : 0;
    }
  }

  /** Lists every edge with this many new vertices. */
  void listAll(int fresh) {
    list(fresh, 0, false);
  }

  /**
   * Lists the edges with this many new vertices that leave no edge with more private vertices. Only
   * such an edge can be last in the {@link EdgeOrder}.
   *
   * @param byDegree whether also to skip those that lose on their vertices of degree 2; the others
   *     then come in another order
   */
  void listHeaviest(int fresh, boolean byDegree) {
    long forced = 0;
    for (int e = 0; e < stack.edgeCount(); e++) {
      long own = stack.edgeMask(e) & stack.privates();
      for (; bitCount(own) > fresh; own &= own - 1) {
        forced |= own & -own;
      }
    }
    if (bitCount(forced) <= dimension - fresh) {
      list(fresh, forced, byDegree);
    }
  }

  private void list(int fresh, long forced, boolean byDegree) {
    long chosen = Masks.lowest(fresh) << stack.vertexCount();
    long open = stack.vertices();
    for (long rest = forced; rest != 0; rest &= rest - 1) {
      int vertex = numberOfTrailingZeros(rest);
      if ((open >>> vertex & 1) == 0) {
        return;
      }
      chosen |= 1L << vertex;
      open &= ~(1L << vertex) & ~excludedBy(vertex, chosen);
    }
    if (bitCount(chosen) == dimension) {
      sink.accept(chosen);
    } else if (bitCount(chosen | open) >= dimension) {
      if (!twinsKnown) {
        findTwins();
      }
      if (byDegree) {
        extendPrivatesFirst(chosen, open, dimension - bitCount(chosen), fresh);
      } else {
        extend(chosen, open, dimension - bitCount(chosen));
      }
    }
  }

  private void extendPrivatesFirst(long chosen, long open, int missing, int fresh) {
    extend(chosen, sharedThatWeighEnough(chosen, open, missing, fresh), missing);
    long left = open;
    for (long rest = open & stack.privates(); rest != 0; rest &= rest - 1) {
      int vertex = numberOfTrailingZeros(rest);
      long edge = chosen | 1L << vertex;
      left ^= 1L << vertex;
      if ((lowerTwins[vertex] & ~chosen) != 0) {
        continue;
      }
      if (missing == 1) {
        sink.accept(edge);
      } else {
        long next = left & ~excludedBy(vertex, edge);
        if (bitCount(next) >= missing - 1) {
          extendPrivatesFirst(edge, next, missing - 1, fresh);
        }
      }
    }
  }

  /**
   * Returns the shared vertices that may fill the missing places. Each will be crowded. A rival
   * with as many private vertices must have as many crowded ones, or it has more of degree 2.
   */
  private long sharedThatWeighEnough(long chosen, long open, int missing, int fresh) {
    long privates = stack.privates() & ~chosen;
    long shared = open & ~stack.privates();
    for (int e = 0; e < stack.edgeCount() && bitCount(shared) >= missing; e++) {
      long rival = stack.edgeMask(e);
      if (bitCount(rival & privates) == fresh) {
        long raising = shared & rival & ~crowded;
        int lacking = missing - bitCount(rival & crowded);
        shared = lacking == missing ? raising : bitCount(raising) < lacking ? 0 : shared;
      }
    }
    return shared;
  }

  private void extend(long chosen, long open, int missing) {
    for (long rest = open; bitCount(rest) >= missing; ) {
      int vertex = numberOfTrailingZeros(rest);
      rest &= rest - 1;
      if ((lowerTwins[vertex] & ~chosen) != 0) {
        continue;
      }
      long edge = chosen | 1L << vertex;
      if (missing == 1) {
        sink.accept(edge);
      } else {
        extend(edge, rest & ~excludedBy(vertex, edge), missing - 1);
      }
    }
  }

  /** Returns the vertices that cannot join the chosen ones, now that a vertex is among them. */
  private long excludedBy(int vertex, long chosen) {
    long excluded = barredBy(vertex, chosen);
    for (long rest = minLoop == 2 ? stack.edgesAt(vertex) : 0; rest != 0; rest &= rest - 1) {
      long edge = stack.edgeMask(numberOfTrailingZeros(rest));
      excluded |= bitCount(edge & chosen) == dimension - 2 ? edge : 0;
    }
    return excluded;
  }

  /**
   * Returns vertices that cannot join the chosen ones on an edge, here or in any extension, now
   * that a vertex is among them. They need not belong to the diagram yet.
   */
  long barredBy(int vertex, long chosen) {
    long bit = 1L << vertex;
    if ((barredKnown & bit) == 0) {
      barredKnown |= bit;
      barred[vertex] =
          (stack.vertices() & bit) == 0 ? 0 : conflicts(vertex) | filters.neverWithAll(bit);
    }
    return barred[vertex] | (bitCount(chosen) == dimension - 1 ? filters.neverWithAll(chosen) : 0);
  }

  /** Tells whether no two of these vertices are barred from a common new edge. */
  boolean compatible(long vertices) {
    for (long rest = vertices; (rest & (rest - 1)) != 0; rest &= rest - 1) {
      if ((conflicts(numberOfTrailingZeros(rest)) & rest) != 0) {
        return false;
      }
    }
    return true;
  }

  /** Returns the vertices that share no new edge with this one, here or in any extension. */
  private long conflicts(int vertex) {
    if ((conflictsKnown >>> vertex & 1) == 0) {
      conflictsKnown |= 1L << vertex;
      conflicts[vertex] = (tooNear(vertex) | filters.neverWith(vertex)) & ~(1L << vertex);
    }
    return conflicts[vertex];
  }

  /** An edge through two vertices that are d edges apart closes a loop of d + 1. */
  private long tooNear(int vertex) {
    long reached = 0;
    long rim = 1L << vertex;
    for (int distance = 1; distance + 1 < minLoop && rim != 0; distance++) {
      long edges = 0;
      for (; rim != 0; rim &= rim - 1) {
        edges |= stack.edgesAt(numberOfTrailingZeros(rim));
      }
      rim = stack.verticesOn(edges) & ~reached;
      reached |= rim;
    }
    return reached;
  }
}

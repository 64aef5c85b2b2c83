package ks.states.internal;

import java.util.Arrays;
import java.util.BitSet;
import ks.api.Diagram;
import ks.api.StateRule;

/**
 * A partial 0-1 state of some edges of a diagram, with propagation and undo. A 1 makes the other
 * vertices of its edges 0; an edge that needs a 1 and has one free vertex makes that vertex 1.
 */
final class Assignment {
  /** Added to the count of an edge that needs no further 1, which keeps it from getting low. */
  private static final int CONTENT = 1 << 29;

  private static final byte FREE = 0;
  private static final byte ZERO = 1;
  private static final byte ONE = 2;

  final int[][] edges;

  /** By vertex: the edges in use that it lies on, in the first {@link #degree} places. */
  final int[][] edgesAt;

  final int[] degree;

  /** The edges in use that need a 1, in the first {@link #requiredCount} places. */
  final int[] required;

  int requiredCount;

  private final StateRule rule;
  private final byte[] value;
  private final int[] freeOn;
  private final int[] trail;
  private final int[] forcing;
  private int assigned;
  private int forcingCount;
  private int emptied;

  Assignment(Diagram diagram, StateRule rule) {
    this.rule = rule;
    edges = diagram.edges();
    edgesAt = new int[diagram.vertexCount()][];
    for (int v = 0; v < edgesAt.length; v++) {
      edgesAt[v] = new int[diagram.degree(v)];
    }
    degree = new int[edgesAt.length];
    value = new byte[edgesAt.length];
    trail = new int[edgesAt.length];
    required = new int[edges.length];
    freeOn = new int[edges.length];
    forcing = new int[edges.length];
  }

  /** Frees every vertex, and uses these edges alone. */
  void reset(BitSet inUse) {
    Arrays.fill(degree, 0);
    Arrays.fill(value, FREE);
    assigned = 0;
    requiredCount = 0;
    for (int e = inUse.nextSetBit(0); e >= 0; e = inUse.nextSetBit(e + 1)) {
      for (int v : edges[e]) {
        edgesAt[v][degree[v]++] = e;
      }
      freeOn[e] = edges[e].length;
      if (rule.needsOne(edges[e].length)) {
        required[requiredCount++] = e;
      } else {
        freeOn[e] += CONTENT;
      }
    }
  }

  boolean isFree(int vertex) {
    return value[vertex] == FREE;
  }

  /** Tells whether an edge still needs a 1. */
  boolean isOpen(int edge) {
    return freeOn[edge] < CONTENT;
  }

  /** Returns the number of free vertices on an open edge; a huge number for any other edge. */
  int choices(int edge) {
    return freeOn[edge];
  }

  BitSet ones() {
    BitSet ones = new BitSet(value.length);
    for (int i = 0; i < assigned; i++) {
      if (value[trail[i]] == ONE) {
        ones.set(trail[i]);
      }
    }
    return ones;
  }

  /** Gives a free vertex a value. Returns false if that leaves an edge with no place for its 1. */
  boolean assign(int vertex, boolean one) {
    forcingCount = 0;
    emptied = -1;
    if (one) {
      setOne(vertex);
    } else {
      setZero(vertex);
    }
    for (int next = 0; next < forcingCount && emptied < 0; next++) {
      if (freeOn[forcing[next]] == 1) {
        int[] edge = edges[forcing[next]];
        int i = 0;
        while (value[edge[i]] != FREE) {
          i++;
        }
        setOne(edge[i]);
      }
    }
    return emptied < 0;
  }

  /** Returns the edge on which {@link #assign} just failed. */
  int emptiedEdge() {
    return emptied;
  }

  /** Returns a point to come back to with {@link #undo}. */
  int mark() {
    return assigned;
  }

  void undo(int mark) {
    while (assigned > mark) {
      int vertex = trail[--assigned];
      int change = value[vertex] == ONE ? -CONTENT : 1;
      int[] at = edgesAt[vertex];
      for (int i = degree[vertex] - 1; i >= 0; i--) {
        freeOn[at[i]] += change;
      }
      value[vertex] = FREE;
    }
  }

  private void setOne(int vertex) {
    value[vertex] = ONE;
    trail[assigned++] = vertex;
    int[] at = edgesAt[vertex];
    int count = degree[vertex];
    for (int i = 0; i < count; i++) {
      freeOn[at[i]] += CONTENT;
    }
    for (int i = 0; i < count && emptied < 0; i++) {
      for (int other : edges[at[i]]) {
        if (value[other] == FREE) {
          setZero(other);
        }
      }
    }
  }

  private void setZero(int vertex) {
    value[vertex] = ZERO;
    trail[assigned++] = vertex;
    int[] at = edgesAt[vertex];
    for (int i = 0, count = degree[vertex]; i < count; i++) {
      int left = --freeOn[at[i]];
      if (left == 1) {
        forcing[forcingCount++] = at[i];
      } else if (left == 0) {
        emptied = at[i];
      }
    }
  }
}

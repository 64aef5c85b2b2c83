package ks.states.internal.graph;

import java.util.Arrays;
import java.util.BitSet;

/** A simple graph. Callers must not change the sets that they get. */
public final class SimpleGraph {
  private final BitSet[] neighbours;

  private SimpleGraph(int size) {
    neighbours = new BitSet[size];
    Arrays.setAll(neighbours, v -> new BitSet(size));
  }

  /** Returns the graph that joins the vertices on each edge. */
  public static SimpleGraph of(int size, int[][] edges) {
    SimpleGraph graph = new SimpleGraph(size);
    for (int[] edge : edges) {
      for (int u : edge) {
        for (int v : edge) {
          graph.neighbours[u].set(v, u != v);
        }
      }
    }
    return graph;
  }

  /** Returns the number of vertices. */
  public int size() {
    return neighbours.length;
  }

  BitSet neighbours(int vertex) {
    return neighbours[vertex];
  }

  SimpleGraph complement() {
    SimpleGraph other = new SimpleGraph(size());
    for (int v = 0; v < size(); v++) {
      other.neighbours[v].set(0, size());
      other.neighbours[v].andNot(neighbours[v]);
      other.neighbours[v].clear(v);
    }
    return other;
  }

  /** Returns a maximal independent set that holds a given one. */
  public BitSet maximal(BitSet independent) {
    BitSet set = (BitSet) independent.clone();
    for (int v = 0; v < size(); v++) {
      set.set(v, !neighbours[v].intersects(set));
    }
    return set;
  }

  /** Returns the weights with 0 on a vertex and its neighbours. */
  public long[] beside(int vertex, long[] weights) {
    long[] rest = weights.clone();
    rest[vertex] = 0;
    neighbours[vertex].stream().forEach(v -> rest[v] = 0);
    return rest;
  }
}

package ks.generator.internal.canon;

/** Disjoint sets of nodes, each named by its lowest member. */
final class Orbits {
  private int[] parent = {};

  /** Makes each of so many nodes a set of its own. */
  void reset(int nodes) {
    parent = Scratch.atLeast(parent, nodes);
    for (int x = 0; x < nodes; x++) {
      parent[x] = x;
    }
  }

  int lowest(int node) {
    int x = node;
    while (parent[x] != x) {
      parent[x] = parent[parent[x]];
      x = parent[x];
    }
    return x;
  }

  /** Joins the sets of two nodes, and tells whether they were apart. */
  boolean join(int a, int b) {
    int x = lowest(a);
    int y = lowest(b);
    parent[Math.max(x, y)] = Math.min(x, y);
    return x != y;
  }
}

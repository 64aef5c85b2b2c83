package ks.generator.internal.canon;

import java.util.Arrays;
import java.util.concurrent.CancellationException;
import org.jspecify.annotations.Nullable;

/**
 * Finds a canonical order of a graph's nodes, and its automorphisms, by the method of B. D. McKay,
 * Congr. Numer. 30, 45 (1981). A tree node is a refined partition; its children individualise the
 * nodes of one cell; a leaf is an order. The canonical leaf is the greatest by the traces on its
 * path and then by its certificate. Two leaves with one certificate differ by an automorphism.
 *
 * <p>A tree node costs one refinement. Most diagrams need a few; the worst need exponentially many.
 */
final class TreeSearch {
  private static final int MOST_SPARES = 256;

  /** The orbits of the group, once the search has run. */
  final Orbits orbits = new Orbits();

  /** The automorphisms that joined orbits. They generate the group. */
  final Permutations generators = new Permutations();

  /** Other automorphisms, kept only to prune with. */
  private final Permutations spares = new Permutations();

  private final Partition partition = new Partition();
  private final Orbits localOrbits = new Orbits();
  private final Leaf first = new Leaf();
  private final Leaf best = new Leaf();
  private Graph graph = new Graph();
  private int[] certificate = {};

  // By level of the current path.
  private int[] path = {};
  private long[] traces = {};
  private int[] target = {};
  private int[] cellCount = {};
  private int[] versusBest = {};
  private boolean[] likeFirst = {};

  /** By level of the first path: the size of its node's orbit when those above are fixed. */
  private int[] orbitSize = {};

  /** The deepest level at which the current path is still the first. */
  private int firstLevel;

  /** Refines the graph's colours, which {@link #search} then starts from. */
  Partition start(Graph newGraph) {
    graph = newGraph;
    partition.reset(graph);
    return partition;
  }

  void search() {
    orbits.reset(graph.nodes);
    generators.count = 0;
    spares.count = 0;
    first.depth = 0;
    if (partition.isDiscrete()) {
      best.order = Scratch.atLeast(best.order, graph.nodes);
      System.arraycopy(partition.order, 0, best.order, 0, graph.nodes);
      return;
    }
    reserve();
    int level = descendFirstPath();
    firstLevel = level;
    while (level >= 0) {
      partition.restore(cellCount[level]);
      int child = nextChild(level);
      if (child >= 0) {
        level = visit(level, child);
      } else {
        if (level == firstLevel) {
          orbitSize[firstLevel--] = countOrbit(first.path[level], target[level]);
        }
        level--;
      }
    }
  }

  /** Returns the nodes in canonical order. The array is reused, and may be longer. */
  int[] canonicalOrder() {
    return best.order;
  }

  /** Multiplies a product by the order of the group. */
  void multiplyByGroupOrder(Product product) {
    for (int level = 0; level < first.depth; level++) {
      product.times(orbitSize[level]);
    }
  }

  private void reserve() {
    certificate = Scratch.atLeast(certificate, graph.certificateLength());
    if (path.length < graph.nodes) {
      path = Scratch.atLeast(path, graph.nodes);
      traces = new long[path.length];
      target = new int[path.length];
      cellCount = new int[path.length];
      versusBest = new int[path.length];
      likeFirst = new boolean[path.length];
      orbitSize = new int[path.length];
    }
  }

  private int descendFirstPath() {
    int level = -1;
    while (!partition.isDiscrete()) {
      open(++level, true, 0);
      path[level] = lowestAbove(-1, target[level], orbits);
      traces[level] = partition.individualise(path[level]);
    }
    graph.writeCertificate(partition.order, certificate);
    first.takeCurrent(level + 1);
    best.takeCurrent(level + 1);
    return level;
  }

  private void open(int level, boolean like, int versus) {
    target[level] = partition.targetCell();
    cellCount[level] = partition.cellCount();
    path[level] = -1;
    likeFirst[level] = like;
    versusBest[level] = versus;
  }

  /**
   * Children are taken in ascending order, so one that an automorphism of this tree node maps to a
   * lower one repeats a subtree. On the first path every automorphism found so far is such a one.
   */
  private int nextChild(int level) {
    if (level == firstLevel) {
      return lowestAbove(path[level], target[level], orbits);
    }
    if (path[level] < 0 || generators.count == 0) {
      return lowestAbove(path[level], target[level], null);
    }
    localOrbits.reset(graph.nodes);
    generators.joinWithin(target[level], partition.cellOf, localOrbits);
    spares.joinWithin(target[level], partition.cellOf, localOrbits);
    return lowestAbove(path[level], target[level], localOrbits);
  }

  private int lowestAbove(int bound, int cell, @Nullable Orbits known) {
    int lowest = Integer.MAX_VALUE;
    for (int i = cell; i < partition.end[cell]; i++) {
      int node = partition.order[i];
      if (node > bound && node < lowest && (known == null || known.lowest(node) == node)) {
        lowest = node;
      }
    }
    return lowest == Integer.MAX_VALUE ? -1 : lowest;
  }

  private int countOrbit(int lowest, int cell) {
    int count = 0;
    for (int i = cell; i < partition.end[cell]; i++) {
      count += orbits.lowest(partition.order[i]) == lowest ? 1 : 0;
    }
    return count;
  }

  /** Enters a child, and returns the level to go on from. */
  private int visit(int level, int child) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    path[level] = child;
    long trace = partition.individualise(child);
    traces[level] = trace;
    boolean like = likeFirst[level] && level < first.depth && trace == first.traces[level];
    int versus = versusBest[level];
    if (versus == 0) {
      versus = level < best.depth ? Long.compare(trace, best.traces[level]) : 1;
    }
    if (!like && versus < 0) {
      return level; // No leaf below is the greatest, or an image of the first.
    }
    if (!partition.isDiscrete()) {
      open(level + 1, like, versus);
      return level + 1;
    }
    graph.writeCertificate(partition.order, certificate);
    if (like && first.compareCurrent() == 0) {
      return recordAutomorphism(first);
    }
    if (versus == 0) {
      versus = level + 1 < best.depth ? -1 : best.compareCurrent();
    }
    if (versus == 0) {
      return recordAutomorphism(best);
    }
    if (versus > 0) {
      best.takeCurrent(level + 1);
      Arrays.fill(versusBest, 0, level + 1, 0);
    }
    return level;
  }

  /** Returns the level where the two paths part: the subtree being searched is an image. */
  private int recordAutomorphism(Leaf earlier) {
    boolean joined = false;
    for (int i = 0; i < graph.nodes; i++) {
      if (earlier.order[i] != partition.order[i]) {
        joined |= orbits.join(earlier.order[i], partition.order[i]);
      }
    }
    if (spares.count == MOST_SPARES) {
      spares.count = 0;
    }
    (joined ? generators : spares).add(earlier.order, partition.order, graph.nodes);
    int level = firstLevel;
    while (path[level] == earlier.path[level]) {
      level++;
    }
    return level;
  }

  /** A leaf that later ones are compared with. */
  private final class Leaf {
    int[] order = {};
    int[] path = {};
    long[] traces = {};
    int[] written = {};
    int depth;

    void takeCurrent(int currentDepth) {
      depth = currentDepth;
      order = Scratch.atLeast(order, graph.nodes);
      path = Scratch.atLeast(path, depth);
      traces = Scratch.atLeast(traces, depth);
      written = Scratch.atLeast(written, graph.certificateLength());
      System.arraycopy(partition.order, 0, order, 0, graph.nodes);
      System.arraycopy(TreeSearch.this.path, 0, path, 0, depth);
      System.arraycopy(TreeSearch.this.traces, 0, traces, 0, depth);
      System.arraycopy(certificate, 0, written, 0, graph.certificateLength());
    }

    int compareCurrent() {
      int length = graph.certificateLength();
      return Arrays.compare(certificate, 0, length, written, 0, length);
    }
  }
}

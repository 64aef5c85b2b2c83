package ks.states.internal.graph;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.Deque;
import ks.api.Budget;

/**
 * Finds a heaviest independent set by branch and bound, in whole numbers. An independent set has
 * one vertex of a clique at most, so cliques whose weights cover those of the vertices bound it.
 * Only the vertices that cliques of too little weight leave uncovered need a branch.
 *
 * <p>The tree is exponential at worst, and a node costs O(n²) operations on words.
 */
public final class HeaviestSet {
  private final SimpleGraph graph;
  private final Budget.Meter meter;
  private final long[] weights;

  /** The vertices that are left after the reduction, by rising degree. */
  private int[] vertexAt = {};

  private BitSet[] joined = {};
  private final Deque<Integer> removed = new ArrayDeque<>();
  private final BitSet chosen = new BitSet();
  private BitSet best = new BitSet();
  private long bestWeight;
  private long upperBound;

  /** The sum of the weights must fit a long. Those below 0 count as 0. */
  public HeaviestSet(SimpleGraph graph, long[] weights, Budget.Meter meter) {
    this.graph = graph;
    this.weights = weights.clone();
    this.meter = meter;
    upperBound = Arrays.stream(weights).filter(w -> w > 0).reduce(0, Math::addExact);
  }

  /** Returns the weight of a set. */
  public static long weight(BitSet set, long[] weights) {
    long sum = 0;
    for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      sum += weights[v];
    }
    return sum;
  }

  /**
   * Returns a heaviest set if it weighs more than the floor, and otherwise some independent set.
   */
  public BitSet above(long floor) {
    BitSet left = new BitSet();
    for (int v = 0; v < weights.length; v++) {
      left.set(v, weights[v] > 0);
    }
    long gained = reduce(left);
    int[] degrees = new int[weights.length];
    left.stream().forEach(v -> degrees[v] = within(v, left).cardinality());
    vertexAt =
        left.stream()
            .boxed()
            .sorted(Comparator.comparingInt(v -> degrees[v]))
            .mapToInt(v -> v)
            .toArray();
    int[] placeOf = new int[weights.length];
    for (int i = 0; i < vertexAt.length; i++) {
      placeOf[vertexAt[i]] = i;
    }
    joined = new BitSet[vertexAt.length];
    for (int i = 0; i < joined.length; i++) {
      BitSet row = new BitSet();
      within(vertexAt[i], left).stream().forEach(v -> row.set(placeOf[v]));
      joined[i] = row;
    }
    BitSet all = new BitSet();
    all.set(0, vertexAt.length);
    upperBound = gained + cover((BitSet) all.clone(), Long.MAX_VALUE);
    bestWeight = floor;
    search(all, gained);
    upperBound = bestWeight;
    return best();
  }

  /** Returns the heaviest set so far, also after the meter ended the search. */
  BitSet best() {
    BitSet set = new BitSet();
    best.stream().forEach(i -> set.set(vertexAt[i]));
    removed.forEach(v -> set.set(v, !graph.neighbours(v).intersects(set)));
    return set;
  }

  /** Returns a weight that no independent set passes. */
  long upperBound() {
    return upperBound;
  }

  private BitSet within(int vertex, BitSet among) {
    BitSet set = (BitSet) graph.neighbours(vertex).clone();
    set.and(among);
    return set;
  }

  /**
   * Removes each vertex whose neighbours are a clique, and takes its weight off theirs. A set gains
   * that weight back either way: by its one neighbour, or by the vertex itself.
   */
  private long reduce(BitSet left) {
    long gained = 0;
    for (int before = -1; before < removed.size(); ) {
      before = removed.size();
      meter.spend(20L * weights.length * (1 + weights.length / Long.SIZE));
      for (int v = left.nextSetBit(0); v >= 0; v = left.nextSetBit(v + 1)) {
        BitSet around = within(v, left);
        int others = around.cardinality() - 1;
        if (around.stream().allMatch(u -> within(u, around).cardinality() == others)) {
          gained += weights[v];
          left.clear(v);
          removed.push(v);
          for (int u = around.nextSetBit(0); u >= 0; u = around.nextSetBit(u + 1)) {
            weights[u] -= weights[v];
            left.set(u, weights[u] > 0);
          }
        }
      }
    }
    return gained;
  }

  private void search(BitSet open, long weight) {
    if (weight > bestWeight) {
      bestWeight = weight;
      best = (BitSet) chosen.clone();
    }
    meter.spend(10L * (1 + open.cardinality()) * (2 + joined.length / Long.SIZE));
    BitSet branches = (BitSet) open.clone();
    cover(branches, bestWeight - weight);
    for (int i = branches.length() - 1; i >= 0; i = branches.previousSetBit(i - 1)) {
      open.clear(i);
      BitSet rest = (BitSet) open.clone();
      rest.andNot(joined[i]);
      chosen.set(i);
      search(rest, weight + weights[vertexAt[i]]);
      chosen.clear(i);
    }
  }

  /** Takes out the vertices that cliques of at most this weight cover; returns the weight used. */
  private long cover(BitSet open, long allowed) {
    long[] paid = new long[joined.length];
    int[] clique = new int[joined.length];
    BitSet common = new BitSet();
    long used = 0;
    while (!open.isEmpty() && used < allowed) {
      int size = 0;
      long share = allowed - used;
      common.or(open);
      for (int i = common.nextSetBit(0); i >= 0; i = common.nextSetBit(i)) {
        clique[size++] = i;
        share = Math.min(share, weights[vertexAt[i]] - paid[i]);
        common.and(joined[i]);
      }
      used += share;
      for (int k = 0; k < size; k++) {
        paid[clique[k]] += share;
        if (paid[clique[k]] == weights[vertexAt[clique[k]]]) {
          open.clear(clique[k]);
        }
      }
    }
    return used;
  }
}

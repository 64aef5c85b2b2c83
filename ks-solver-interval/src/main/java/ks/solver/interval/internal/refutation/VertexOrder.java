package ks.solver.interval.internal.refutation;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/**
 * Orders vertices so that few parameters are free at any time, which keeps the bisection narrow.
 * Any order is sound. Several greedy orders are compared, so that labels matter little.
 *
 * <p>Each order takes time quadratic in the number of vertices.
 */
final class VertexOrder {
  private static final int ORDERS = 60;

  /** Roughly how much one more free parameter multiplies the number of boxes. */
  private static final double GROWTH = 4;

  private final int dimension;
  private final BitSet[] ties;
  private final OperationMeter meter;
  private final Random random = new Random(1);

  /** Takes, for each vertex, those whose inner product with it is prescribed. */
  VertexOrder(int dimension, BitSet[] ties, OperationMeter meter) {
    this.dimension = dimension;
    this.ties = ties;
    this.meter = meter;
  }

  /** Returns the first vertices, up to a number, of a good order of a connected set. */
  List<Integer> order(BitSet vertices, int most) {
    int[] candidates = vertices.stream().toArray();
    List<Integer> best = List.of();
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < ORDERS; i++) {
      List<Integer> order = new ArrayList<>();
      double cost = fill(order, candidates, Math.min(most, candidates.length));
      if (best.isEmpty() || cost < least) {
        least = cost;
        best = order;
      }
    }
    return best;
  }

  /** Always takes a vertex with the most ties to those before it, and returns the order's cost. */
  private double fill(List<Integer> order, int[] candidates, int length) {
    int[] placedTies = new int[ties.length];
    BitSet placed = new BitSet();
    int parameters = 0;
    double cost = 0;
    while (order.size() < length) {
      meter.work(10L * candidates.length);
      int next = -1;
      int offset = random.nextInt(candidates.length);
      for (int i = 0; i < candidates.length; i++) {
        int v = candidates[(i + offset) % candidates.length];
        if (!placed.get(v) && (next < 0 || placedTies[v] > placedTies[next])) {
          next = v;
        }
      }
      // Turning the whole space takes up this much of the freedom of the first vertices.
      int turning = Math.max(0, dimension - 1 - order.size());
      parameters = Math.max(0, parameters + dimension - 1 - placedTies[next] - turning);
      cost += StrictMath.pow(GROWTH, parameters);
      order.add(next);
      placed.set(next);
      for (int v = ties[next].nextSetBit(0); v >= 0; v = ties[next].nextSetBit(v + 1)) {
        placedTies[v]++;
      }
    }
    return cost;
  }
}

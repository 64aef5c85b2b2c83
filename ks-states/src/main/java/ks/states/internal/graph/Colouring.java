package ks.states.internal.graph;

import java.util.Arrays;
import java.util.BitSet;
import ks.api.Budget;
import ks.api.number.Rational;
import ks.api.spi.GraphBounder;

/**
 * Bounds the chromatic number. It backtracks on the vertex that sees the most colours (Brélaz,
 * Commun. ACM 22, 251 (1979)), each time with one colour fewer than the best so far. A clique is
 * coloured first. Exponential at worst; a node costs O(n).
 */
final class Colouring {
  private final int[][] neighbours;
  private final int[] clique;
  private final Budget.Meter meter;
  private int low;
  private int high;

  private Colouring(SimpleGraph graph, BitSet clique, int atLeast, Budget.Meter meter) {
    neighbours = new int[graph.size()][];
    Arrays.setAll(neighbours, v -> graph.neighbours(v).stream().toArray());
    this.clique = clique.stream().toArray();
    this.meter = meter;
    low = Math.max(atLeast, this.clique.length);
    high = 1 + Arrays.stream(neighbours).mapToInt(list -> list.length).max().orElse(0);
  }

  /** Returns bounds, given a clique and another lower bound. */
  static GraphBounder.Enclosure bound(
      SimpleGraph graph, BitSet clique, int atLeast, Budget.Meter meter) {
    Colouring search = new Colouring(graph, clique, atLeast, meter);
    try {
      while (search.low < search.high) {
        search.tryWith(search.high - 1);
      }
    } catch (Budget.ExhaustedException expected) {
      // The bounds so far hold.
    }
    return new GraphBounder.Enclosure(Rational.of(search.low), Rational.of(search.high));
  }

  private void tryWith(int colours) {
    int size = neighbours.length;
    int[][] seen = new int[size][colours];
    int[] saturation = new int[size];
    int[] colour = new int[size];
    Arrays.fill(colour, -1);
    int[] order = Arrays.copyOf(clique, size);
    int[] used = new int[size + 1];
    int depth = 0;
    while (depth >= 0 && depth < size) {
      meter.spend(size + 50L);
      int v = order[depth];
      int next = colour[v] + 1;
      if (colour[v] >= 0) {
        paint(v, colour[v], -1, seen, saturation);
      }
      // Colours that are not in use yet are alike, so only the first of them is tried.
      int end = Math.min(colours, used[depth] + 1);
      while (next < end && seen[v][next] > 0) {
        next++;
      }
      if (next >= end) {
        colour[v] = -1;
        depth--;
        continue;
      }
      colour[v] = next;
      paint(v, next, 1, seen, saturation);
      used[depth + 1] = Math.max(used[depth], next + 1);
      if (++depth < size && depth >= clique.length) {
        order[depth] = mostSaturated(colour, saturation);
      }
    }
    if (depth < 0) {
      low = high;
    } else {
      high = used[size];
    }
  }

  private void paint(int vertex, int colour, int change, int[][] seen, int[] saturation) {
    for (int u : neighbours[vertex]) {
      saturation[u] -= Integer.signum(seen[u][colour]);
      seen[u][colour] += change;
      saturation[u] += Integer.signum(seen[u][colour]);
    }
  }

  private int mostSaturated(int[] colour, int[] saturation) {
    int best = -1;
    long most = -1;
    for (int v = 0; v < colour.length; v++) {
      long rank = (long) saturation[v] * colour.length + neighbours[v].length;
      if (colour[v] < 0 && rank > most) {
        most = rank;
        best = v;
      }
    }
    return best;
  }
}

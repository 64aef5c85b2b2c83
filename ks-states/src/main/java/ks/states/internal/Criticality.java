package ks.states.internal;

import java.util.ArrayDeque;
import java.util.BitSet;
import java.util.Deque;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateSolver;

/**
 * Finds out which edges a diagram without states cannot do without.
 *
 * <p>An edge is needed if some assignment is wrong on that edge alone. Flipping one of its vertices
 * often gives an assignment that is wrong on one other edge alone, which shows that edge to be
 * needed without a search (model rotation; J. Marques-Silva, I. Lynce, SAT 2011). A needed edge is
 * needed in every smaller diagram without states too.
 *
 * <p>With E edges, a test takes at most E searches, and stripping O(E).
 */
final class Criticality implements StateSolver.Subdiagrams {
  private final Diagram diagram;
  private final StateRule rule;
  private final Engine engine;
  private final int[][] edges;
  private final int[][] edgesAt;

  Criticality(Diagram diagram, StateRule rule, Engine engine) {
    this.diagram = diagram;
    this.rule = rule;
    this.engine = engine;
    edges = diagram.edges();
    edgesAt = new int[diagram.vertexCount()][];
    for (int v = 0; v < edgesAt.length; v++) {
      edgesAt[v] = diagram.edgesAt(v);
    }
  }

  @Override
  public boolean hasState(BitSet chosen) {
    return engine.solve(chosen, Engine.UNLIMITED) == Engine.SearchEnd.STATE;
  }

  /** Tells whether every edge is needed. The diagram must have no state. */
  boolean needsEveryEdge() {
    BitSet all = Engine.allEdges(diagram);
    BitSet needed = new BitSet();
    for (int e = 0; e < edges.length; e = needed.nextClearBit(e)) {
      all.clear(e);
      if (!hasState(all)) {
        return false;
      }
      all.set(e);
      rotate(e, all, needed);
    }
    return true;
  }

  /**
   * Drops runs of edges at a time. If no state appears without a whole run, none would have
   * appeared on the way, so the result is that of dropping them one by one.
   */
  @Override
  public BitSet strip(int[] order) {
    BitSet kept = new BitSet();
    for (int edge : order) {
      kept.set(edge);
    }
    BitSet needed = new BitSet();
    int run = Math.max(1, order.length / 4);
    int next = 0;
    while (next < order.length) {
      if (needed.get(order[next])) {
        next++;
        continue;
      }
      int end = Math.min(order.length, next + run);
      for (int i = next; i < end; i++) {
        kept.set(order[i], needed.get(order[i]));
      }
      if (!hasState(kept)) {
        run += Math.max(1, run / 2);
        next = end;
        continue;
      }
      for (int i = next; i < end; i++) {
        kept.set(order[i]);
      }
      BitSet state = engine.state();
      int wrong = onlyWrongEdge(order, next, end, kept, state);
      if (wrong >= 0) {
        rotate(wrong, kept, needed);
      }
      run = Math.max(1, (end - next) / 2);
    }
    return kept;
  }

  /** Marks an edge as needed, given that the engine's state is wrong on it alone, and rotates. */
  private void rotate(int first, BitSet kept, BitSet needed) {
    Deque<NearState> witnesses = new ArrayDeque<>();
    witnesses.push(new NearState(first, engine.state()));
    needed.set(first);
    while (!witnesses.isEmpty()) {
      NearState witness = witnesses.pop();
      BitSet ones = witness.ones();
      for (int v : edges[witness.edge()]) {
        ones.flip(v);
        // The flip changes the edges at v alone, and the edge that was wrong is one of them.
        int wrong = onlyWrongEdge(edgesAt[v], 0, edgesAt[v].length, kept, ones);
        if (wrong >= 0 && !needed.get(wrong)) {
          needed.set(wrong);
          witnesses.push(new NearState(wrong, (BitSet) ones.clone()));
        }
        ones.flip(v);
      }
    }
  }

  /** Returns the one kept edge among some candidates that is wrong; -1 if none or several are. */
  private int onlyWrongEdge(int[] candidates, int from, int to, BitSet kept, BitSet ones) {
    int wrong = -1;
    for (int i = from; i < to; i++) {
      if (kept.get(candidates[i]) && isWrong(edges[candidates[i]], ones)) {
        if (wrong >= 0) {
          return -1;
        }
        wrong = candidates[i];
      }
    }
    return wrong;
  }

  private boolean isWrong(int[] edge, BitSet ones) {
    int count = 0;
    for (int v : edge) {
      count += ones.get(v) ? 1 : 0;
    }
    return count > 1 || (count == 0 && rule.needsOne(edge.length));
  }

  private record NearState(int edge, BitSet ones) {}
}

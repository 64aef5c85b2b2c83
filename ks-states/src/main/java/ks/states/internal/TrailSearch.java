package ks.states.internal;

import java.util.BitSet;
import java.util.function.Predicate;
import ks.api.Diagram;
import ks.api.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * Backtracking for diagrams of any size, without recursion. It branches on the open edge with the
 * fewest choices for the dead ends it has caused (F. Boussemart, F. Hemery, C. Lecoutre, L. Sais,
 * ECAI 2004), which draws the search to the part of a diagram that has no state.
 *
 * <p>The nodes are exponentially many at worst. Each looks at the edges of the vertices it assigns,
 * and at one window of edges. Memory is linear.
 */
final class TrailSearch implements Engine {
  /** A choice looks at no more open edges than this, so that huge easy diagrams stay cheap. */
  private static final int WINDOW = 4096;

  private final Assignment assignment;
  private final float[] blame;

  // By decision.
  private final int[] vertexAt;
  private final int[] markAt;
  private final int[] firstOpenAt;

  /** The required edges before this place all hold a 1. */
  private int firstOpen;

  TrailSearch(Diagram diagram, StateRule rule) {
    assignment = new Assignment(diagram, rule);
    blame = new float[diagram.edgeCount()];
    vertexAt = new int[diagram.vertexCount()];
    markAt = new int[vertexAt.length];
    firstOpenAt = new int[vertexAt.length];
  }

  @Override
  public SearchEnd solve(BitSet edges, long deadEnds) {
    return search(edges, deadEnds, null);
  }

  @Override
  public BitSet state() {
    return assignment.ones();
  }

  /** Shows the visitor each state until it answers false. Every vertex must lie on these edges. */
  void list(BitSet edges, Predicate<BitSet> visitor) {
    search(edges, UNLIMITED, visitor);
  }

  private SearchEnd search(BitSet edges, long deadEnds, @Nullable Predicate<BitSet> visitor) {
    assignment.reset(edges);
    for (int i = 0; i < assignment.requiredCount; i++) {
      int edge = assignment.required[i];
      blame[edge] = blame[edge] * 0.5f + 1;
    }
    firstOpen = 0;
    int depth = 0;
    long allowance = deadEnds;
    boolean consistent = true;
    while (true) {
      if (consistent) {
        int vertex = chooseVertex();
        if (vertex < 0 && visitor != null) {
          vertex = anyFreeVertex();
        }
        if (vertex >= 0) {
          vertexAt[depth] = vertex;
          markAt[depth] = assignment.mark();
          firstOpenAt[depth++] = firstOpen;
          consistent = assignment.assign(vertex, true);
          continue;
        }
        if (visitor == null || !visitor.test(state())) {
          return SearchEnd.STATE;
        }
      } else {
        blame[assignment.emptiedEdge()]++;
      }
      if (depth == 0) {
        return SearchEnd.NONE;
      }
      if (--allowance < 0) {
        return SearchEnd.GAVE_UP;
      }
      Engine.checkInterrupt();
      assignment.undo(markAt[--depth]);
      firstOpen = firstOpenAt[depth];
      consistent = assignment.assign(vertexAt[depth], false);
    }
  }

  /** Returns the vertex to try as 1 next, or -1 if no edge is open. */
  private int chooseVertex() {
    int[] required = assignment.required;
    int count = assignment.requiredCount;
    while (firstOpen < count && !assignment.isOpen(required[firstOpen])) {
      firstOpen++;
    }
    if (firstOpen == count) {
      return -1;
    }
    int edge = required[firstOpen];
    for (int i = firstOpen + 1, stop = Math.min(count, i + WINDOW); i < stop; i++) {
      int other = required[i];
      if (assignment.choices(other) * blame[edge] < assignment.choices(edge) * blame[other]
          && assignment.isOpen(other)) {
        edge = other;
      }
    }
    int best = -1;
    for (int v : assignment.edges[edge]) {
      if (assignment.isFree(v) && (best < 0 || assignment.degree[v] > assignment.degree[best])) {
        best = v;
      }
    }
    return best;
  }

  /** With no edge open, a free vertex lies on at-most-one edges alone and can take either value. */
  private int anyFreeVertex() {
    for (int v = 0; assignment.mark() < vertexAt.length; v++) {
      if (assignment.isFree(v)) {
        return v;
      }
    }
    return -1;
  }
}

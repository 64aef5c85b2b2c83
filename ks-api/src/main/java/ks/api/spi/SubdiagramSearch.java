package ks.api.spi;

import java.util.List;
import java.util.Optional;
import ks.api.Diagram;
import ks.api.StateRule;

/** Searches the sub-diagrams of a diagram: sets of its edges, each with all its vertices. */
public interface SubdiagramSearch extends Plugin {
  /** Returns a place where the pattern lies in the host, or nothing if there is none. */
  Optional<Embedding> find(Diagram pattern, Diagram host);

  /**
   * Plans a walk over the sub-diagrams without a 0-1 state, the host included. One of each
   * isomorphism class is visited, with the host's labels. The visitor's answer is ignored.
   */
  Enumeration withoutStates(Request request, StateSolver states);

  /**
   * The sub-diagrams to list.
   *
   * @param host the diagram they are taken from
   * @param rule what counts as a state
   * @param minEdges the fewest edges that they may have
   * @param criticalOnly whether they must gain a state when any one edge is removed
   */
  record Request(Diagram host, StateRule rule, int minEdges, boolean criticalOnly) {}

  /**
   * An isomorphism from a pattern to a sub-diagram of a host.
   *
   * @param vertices for each vertex of the pattern, a vertex of the host
   * @param edges for each edge of the pattern, the edge of the host that it becomes
   */
  record Embedding(List<Integer> vertices, List<Integer> edges) {
    /** Copies the lists. */
    public Embedding {
      vertices = List.copyOf(vertices);
      edges = List.copyOf(edges);
    }
  }
}

package ks.generator.internal.canon;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Orders a graph piece by piece. Nodes that refinement leaves alone in their cells are fixed by
 * every automorphism; if the rest falls into several connected pieces, each is ordered by itself.
 * One search over all of them would try their arrangements, which are exponentially many when
 * refinement cannot tell different pieces apart.
 *
 * <p>Finding the pieces is linear in the graph, at each depth of nesting. The searches then add up
 * instead of multiplying.
 */
final class Decomposition {
  /** Pieces nested deeper than this are searched whole, which keeps the stack small. */
  private static final int MOST_NESTING = 32;

  private final TreeSearch search;
  private final Product groupOrder;

  /** The product is multiplied by the order of the group of each graph that is ordered. */
  Decomposition(TreeSearch search, Product groupOrder) {
    this.search = search;
    this.groupOrder = groupOrder;
  }

  /** Returns the nodes in canonical order. */
  int[] order(Graph graph) {
    return order(graph, 0);
  }

  private int[] order(Graph graph, int nesting) {
    Partition partition = search.start(graph);
    List<int[]> pieces =
        partition.isDiscrete() || nesting == MOST_NESTING ? List.of() : pieces(graph, partition);
    if (pieces.size() < 2) {
      search.search();
      search.multiplyByGroupOrder(groupOrder);
      return Arrays.copyOf(search.canonicalOrder(), graph.nodes);
    }
    int[] order = Arrays.copyOf(partition.order, graph.nodes);
    int[] cellOf = Arrays.copyOf(partition.cellOf, graph.nodes);
    int[] number = new int[graph.nodes];
    Arrays.fill(number, -1);
    List<Piece> ordered = new ArrayList<>();
    for (int[] nodes : pieces) {
      Graph piece = induced(graph, nodes, cellOf, number);
      int[] local = order(piece, nesting + 1);
      int[] form = piece.form(local);
      Arrays.setAll(local, i -> nodes[local[i]]);
      ordered.add(new Piece(form, local));
    }
    ordered.sort((a, b) -> Arrays.compare(a.form, b.form));
    int[] filled = new int[graph.nodes];
    int copies = 0;
    for (int i = 0; i < ordered.size(); i++) {
      boolean repeat = i > 0 && Arrays.equals(ordered.get(i).form, ordered.get(i - 1).form);
      copies = repeat ? copies + 1 : 1;
      groupOrder.times(copies);
      for (int node : ordered.get(i).nodes) {
        order[cellOf[node] + filled[cellOf[node]]++] = node;
      }
    }
    return order;
  }

  /** Returns the nodes of each piece, ascending. */
  private static List<int[]> pieces(Graph graph, Partition partition) {
    boolean[] done = new boolean[graph.nodes];
    int[] queue = new int[graph.nodes];
    for (int x = 0; x < graph.nodes; x++) {
      done[x] = partition.sizeOfCellAt(x) == 1 && joinedToWholeCells(graph, partition, x, queue);
    }
    List<int[]> pieces = new ArrayList<>();
    for (int root = 0; root < graph.nodes; root++) {
      if (!done[root]) {
        done[root] = true;
        queue[0] = root;
        int size = 1;
        for (int head = 0; head < size; head++) {
          for (int k = graph.start[queue[head]]; k < graph.start[queue[head] + 1]; k++) {
            int other = graph.neighbours[k];
            if (!done[other]) {
              done[other] = true;
              queue[size++] = other;
            }
          }
        }
        Arrays.sort(queue, 0, size);
        pieces.add(Arrays.copyOf(queue, size));
      }
    }
    return pieces;
  }

  /**
   * A node may be left out only if the cells alone say who its neighbours are. Refinement sees to
   * that unless hashes collide, so it is checked. The counts are all 0 before and after.
   */
  private static boolean joinedToWholeCells(
      Graph graph, Partition partition, int node, int[] counts) {
    int missing = 0;
    for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
      int other = graph.neighbours[k];
      missing += counts[partition.cellOf[other]]++ == 0 ? partition.sizeOfCellAt(other) - 1 : -1;
    }
    for (int k = graph.start[node]; k < graph.start[node + 1]; k++) {
      counts[partition.cellOf[graph.neighbours[k]]] = 0;
    }
    return missing == 0;
  }

  /** Returns the graph on a piece, coloured by cell. Nodes in no piece have the number -1. */
  private static Graph induced(Graph graph, int[] nodes, int[] cellOf, int[] number) {
    int edges = 0;
    int links = 0;
    for (int i = 0; i < nodes.length; i++) {
      number[nodes[i]] = i;
      if (nodes[i] < graph.edgeNodes) {
        edges++;
        links += graph.start[nodes[i] + 1] - graph.start[nodes[i]];
      }
    }
    Graph piece = new Graph();
    piece.clear(edges, nodes.length - edges, links);
    for (int e = 0; e < edges; e++) {
      for (int k = graph.start[nodes[e]]; k < graph.start[nodes[e] + 1]; k++) {
        if (number[graph.neighbours[k]] >= 0) {
          piece.link(number[graph.neighbours[k]]);
        }
      }
      piece.endEdge();
    }
    for (int i = 0; i < nodes.length; i++) {
      piece.colour[i] = cellOf[nodes[i]];
    }
    piece.finish();
    return piece;
  }

  private static final class Piece {
    final int[] form;
    final int[] nodes;

    Piece(int[] form, int[] nodes) {
      this.form = form;
      this.nodes = nodes;
    }
  }
}

package ks.generator.internal.canon;

import java.util.BitSet;
import ks.api.Diagram;
import org.jspecify.annotations.Nullable;

/**
 * A hypergraph as a graph with one node for each class of twin vertices and each class of repeated
 * edges, coloured by the size of the class. Swapping twins is always an automorphism, and the
 * search is spared from finding that out.
 */
final class Reduction {
  final Graph graph = new Graph();
  final Twins vertices = new Twins();
  final Twins edges = new Twins();

  int vertexCount;
  int edgeCount;

  private int[] start = {0};
  private int[] members = {};
  private int @Nullable [] colours;

  void load(long[] edgeMasks, int newEdgeCount, int newVertexCount) {
    reserve(newEdgeCount, newVertexCount, newEdgeCount * newVertexCount);
    int at = 0;
    for (int e = 0; e < edgeCount; e++) {
      for (long rest = edgeMasks[e]; rest != 0; rest &= rest - 1) {
        members[at++] = Long.numberOfTrailingZeros(rest);
      }
      start[e + 1] = at;
    }
    reduce(null);
  }

  /** Loads the chosen edges, or all; they are numbered from 0 in their order. */
  void load(Diagram diagram, @Nullable BitSet chosen, int @Nullable [] edgeColours) {
    reserve(diagram.edgeCount(), diagram.vertexCount(), 0);
    edgeCount = 0;
    int at = 0;
    for (int e = 0; e < diagram.edgeCount(); e++) {
      if (chosen == null || chosen.get(e)) {
        int size = diagram.edgeSize(e);
        members = Scratch.atLeast(members, at + size);
        for (int i = 0; i < size; i++) {
          members[at++] = diagram.vertex(e, i);
        }
        start[++edgeCount] = at;
      }
    }
    reduce(edgeColours);
  }

  private void reserve(int newEdgeCount, int newVertexCount, int links) {
    edgeCount = newEdgeCount;
    vertexCount = newVertexCount;
    start = Scratch.atLeast(start, edgeCount + 1);
    members = Scratch.atLeast(members, links);
  }

  private void reduce(int @Nullable [] edgeColours) {
    colours = edgeColours;
    vertices.find(vertexCount, null, 0, edgeCount, start, members);
    build(false);
    edges.find(edgeCount, colours, edgeCount, graph.nodes, graph.start, graph.neighbours);
    if (edges.classes < edgeCount) {
      build(true);
    }
  }

  private void build(boolean mergeRepeats) {
    int edgeNodes = mergeRepeats ? edges.classes : edgeCount;
    graph.clear(edgeNodes, vertices.classes, start[edgeCount]);
    for (int node = 0; node < edgeNodes; node++) {
      int e = mergeRepeats ? edges.lowest[node] : node;
      for (int i = start[e]; i < start[e + 1]; i++) {
        if (vertices.next[members[i]] < 0) {
          graph.link(edgeNodes + vertices.classOf[members[i]]);
        }
      }
      graph.endEdge();
      int copies = mergeRepeats ? edges.size[node] : 1;
      graph.colour[node] =
          colours == null ? copies : Math.multiplyExact(copies, Labeller.COLOURS) + colours[e];
    }
    System.arraycopy(vertices.size, 0, graph.colour, edgeNodes, vertices.classes);
    graph.finish();
  }

  /** Turns an order of the nodes into a position for each edge. Repeats keep their order. */
  void writeEdgePositions(int[] order, int[] positions) {
    int position = 0;
    for (int i = 0; i < graph.edgeNodes; i++) {
      for (int e = edges.lowest[order[i]]; e >= 0; e = edges.next[e]) {
        positions[e] = position++;
      }
    }
  }

  /** Turns an order of the nodes into a position for each vertex. Twins keep their order. */
  void writeVertexPositions(int[] order, int[] positions) {
    int position = 0;
    for (int i = graph.edgeNodes; i < graph.nodes; i++) {
      for (int v = vertices.lowest[order[i] - graph.edgeNodes]; v >= 0; v = vertices.next[v]) {
        positions[v] = position++;
      }
    }
  }
}

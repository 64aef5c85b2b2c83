package ks.generator.internal.canon;

import java.util.Arrays;

/**
 * A coloured incidence graph. The first nodes stand for edges and the others for vertices. It is
 * refilled for each use: {@link #clear}, then the edges in turn, then {@link #finish}.
 */
final class Graph {
  int edgeNodes;
  int nodes;
  int[] colour = {};

  /** Node x has the neighbours from {@code start[x]} up to {@code start[x + 1]}. */
  int[] start = {};

  int[] neighbours = {};

  private int[] fill = {};
  private int edgesAdded;
  private int links;

  void clear(int edgeCount, int vertexCount, int mostLinks) {
    edgeNodes = edgeCount;
    nodes = edgeCount + vertexCount;
    if (start.length <= nodes) {
      start = Scratch.atLeast(start, nodes + 1);
      colour = new int[start.length];
      fill = new int[start.length];
    }
    neighbours = Scratch.atLeast(neighbours, 2 * mostLinks);
    Arrays.fill(fill, edgeNodes, nodes, 0);
    edgesAdded = 0;
    links = 0;
  }

  /** Puts a vertex node on the edge being added. */
  void link(int vertexNode) {
    neighbours[links++] = vertexNode;
    fill[vertexNode]++;
  }

  void endEdge() {
    start[++edgesAdded] = links;
  }

  /** Lists the edges at each vertex node. */
  void finish() {
    for (int x = edgeNodes; x < nodes; x++) {
      start[x + 1] = start[x] + fill[x];
      fill[x] = start[x];
    }
    for (int e = 0; e < edgeNodes; e++) {
      for (int i = start[e]; i < start[e + 1]; i++) {
        neighbours[fill[neighbours[i]]++] = e;
      }
    }
  }

  int certificateLength() {
    return edgeNodes + links;
  }

  /**
   * Writes the graph as renumbered by an order of its nodes that has the edges first: for each edge
   * its size, then the new numbers of its vertices, ascending.
   */
  void writeCertificate(int[] order, int[] certificate) {
    int at = 0;
    for (int i = 0; i < edgeNodes; i++) {
      int e = order[i];
      int size = start[e + 1] - start[e];
      certificate[at] = size;
      fill[e] = at + 1;
      at += size + 1;
    }
    for (int i = edgeNodes; i < nodes; i++) {
      int v = order[i];
      for (int k = start[v]; k < start[v + 1]; k++) {
        certificate[fill[neighbours[k]]++] = i;
      }
    }
  }

  /** Returns the certificate and the colours: equal just when the renumbered graphs are equal. */
  int[] form(int[] order) {
    int[] form = new int[certificateLength() + nodes + 1];
    writeCertificate(order, form);
    for (int i = 0; i < nodes; i++) {
      form[certificateLength() + i] = colour[order[i]];
    }
    form[form.length - 1] = edgeNodes;
    return form;
  }
}

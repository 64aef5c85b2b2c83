package ks.api;

import java.util.Arrays;
import java.util.OptionalInt;

/**
 * Finds the girth of the graph that joins each vertex to its edges, by a breadth-first search from
 * each vertex. A shortest cycle there has no chord, so it is a loop of half its length. Nodes are
 * the vertices, then the edges.
 */
final class ShortestLoopSearch {
  private static final int SMALLEST_CYCLE = 4;

  private final Diagram diagram;
  private final int[][] edgesAt;
  private final int vertices;

  /** The neighbours that are left; 0 once a node is removed. */
  private final int[] degree;

  private final int[] distance;
  private final int[] parent;
  private final int[] queue;
  private int girth = Integer.MAX_VALUE;

  ShortestLoopSearch(Diagram diagram) {
    this.diagram = diagram;
    this.edgesAt = edgesAt(diagram);
    this.vertices = diagram.vertexCount();
    int nodes = vertices + diagram.edgeCount();
    this.degree = new int[nodes];
    this.distance = new int[nodes];
    this.parent = new int[nodes];
    this.queue = new int[nodes];
    Arrays.setAll(degree, node -> neighbours(node).length);
    Arrays.fill(distance, -1);
  }

  static int[][] edgesAt(Diagram diagram) {
    int[][] edgesAt = new int[diagram.vertexCount()][];
    Arrays.setAll(edgesAt, diagram::edgesAt);
    return edgesAt;
  }

  OptionalInt size() {
    for (int vertex = 0; vertex < vertices; vertex++) {
      if (degree[vertex] == 1) {
        remove(vertex);
      }
    }
    for (int vertex = 0; vertex < vertices && girth > SMALLEST_CYCLE; vertex++) {
      if (degree[vertex] > 0) {
        searchFrom(vertex);
        remove(vertex);
      }
    }
    return girth == Integer.MAX_VALUE ? OptionalInt.empty() : OptionalInt.of(girth / 2);
  }

  private int[] neighbours(int node) {
    int[] others = node < vertices ? edgesAt[node].clone() : diagram.edge(node - vertices);
    for (int i = 0; node < vertices && i < others.length; i++) {
      others[i] += vertices;
    }
    return others;
  }

  /** Removes a node, and all that are then on no cycle for having one neighbour. */
  private void remove(int start) {
    degree[start] = 0;
    queue[0] = start;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int next : neighbours(queue[head])) {
        if (degree[next] > 0 && --degree[next] == 1) {
          degree[next] = 0;
          queue[tail++] = next;
        }
      }
    }
  }

  private void searchFrom(int root) {
    distance[root] = 0;
    parent[root] = -1;
    queue[0] = root;
    int tail = 1;
    for (int head = 0; head < tail && 2 * distance[queue[head]] + 2 < girth; head++) {
      int node = queue[head];
      for (int next : neighbours(node)) {
        if (degree[next] > 0 && distance[next] < 0) {
          distance[next] = distance[node] + 1;
          parent[next] = node;
          queue[tail++] = next;
        } else if (degree[next] > 0 && next != parent[node]) {
          girth = Math.min(girth, distance[node] + distance[next] + 1);
        }
      }
    }
    for (int i = 0; i < tail; i++) {
      distance[queue[i]] = -1;
    }
  }
}

package ks.generator.internal.canon;

import java.util.Arrays;

/**
 * An ordered partition of a graph's nodes that can be refined and restored. A cell is a stretch of
 * {@link #order}, and is named by where it starts.
 *
 * <p>A round of refinement gives each active cell a hash of its name, sums these over each node's
 * neighbours, and splits cells by the sums. The parts of a split cell become active, except the
 * largest, whose effect follows from the others' (Hopcroft's rule). Nothing depends on how nodes
 * are numbered, so two sums that collide can only leave the partition coarser.
 *
 * <p>With N nodes and L links, a refinement takes O(L log N) additions, and the sorting of the
 * nodes that they touch.
 */
final class Partition {
  private static final int INSERTION_SORT_LIMIT = 24;

  int[] order = {};
  int[] cellOf = {};

  /** Where each cell ends, by its name. */
  int[] end = {};

  private Graph graph = new Graph();
  private int[] position = {};
  private long[] sum = {};
  private long[] sorted = {};
  private int[] touchedNodes = {};
  private int[] touchedCells = {};
  private int[] touchedIn = {};
  private int[] active = {};
  private int activeCount;

  /** The cells in the order they were made. */
  private int[] made = {};

  private int cells;
  private long trace;

  /** Starts from the graph's colours, edges before vertices, and refines. */
  void reset(Graph newGraph) {
    graph = newGraph;
    reserve(graph.nodes);
    cells = 0;
    activeCount = 0;
    for (int x = 0; x < graph.nodes; x++) {
      sorted[x] = (long) graph.colour[x] << 32 | x;
    }
    sort(0, graph.edgeNodes);
    sort(graph.edgeNodes, graph.nodes);
    int cell = 0;
    for (int i = 0; i < graph.nodes; i++) {
      if (i == 0 || i == graph.edgeNodes || (sorted[i] ^ sorted[i - 1]) >>> 32 != 0) {
        cell = i;
        made[cells++] = cell;
        active[activeCount++] = cell;
      }
      place((int) sorted[i], i);
      cellOf[order[i]] = cell;
      end[cell] = i + 1;
    }
    refine();
  }

  private void reserve(int nodes) {
    if (order.length < nodes) {
      order = Scratch.atLeast(order, nodes);
      int size = order.length;
      cellOf = new int[size];
      end = new int[size];
      position = new int[size];
      sum = new long[size];
      sorted = new long[size];
      touchedNodes = new int[size + 1];
      touchedCells = new int[size];
      touchedIn = new int[size];
      active = new int[size];
      made = new int[size];
    }
  }

  int cellCount() {
    return cells;
  }

  boolean isDiscrete() {
    return cells == graph.nodes;
  }

  int sizeOfCellAt(int node) {
    return end[cellOf[node]] - cellOf[node];
  }

  /** Gives a node a cell of its own, refines, and returns a hash of what happened. */
  long individualise(int node) {
    int cell = cellOf[node];
    int last = --end[cell];
    moveTo(node, last);
    cellOf[node] = last;
    end[last] = last + 1;
    made[cells++] = last;
    active[0] = last;
    activeCount = 1;
    refine();
    return trace;
  }

  /** Goes back to when there were this many cells. The order within a cell is not restored. */
  void restore(int cellCount) {
    while (cells > cellCount) {
      int cell = made[--cells];
      int before = cellOf[order[cell - 1]];
      for (int i = cell; i < end[cell]; i++) {
        cellOf[order[i]] = before;
      }
      end[before] = end[cell];
    }
  }

  /** Returns the cell to branch on: the first largest, on the side with fewer nodes if possible. */
  int targetCell() {
    int edges = graph.edgeNodes;
    int cell = 2 * edges <= graph.nodes ? largestCell(0, edges) : largestCell(edges, graph.nodes);
    return cell >= 0 ? cell : largestCell(0, graph.nodes);
  }

  private int largestCell(int from, int to) {
    int largest = -1;
    int size = 1;
    for (int cell = from; cell < to; cell = end[cell]) {
      if (end[cell] - cell > size) {
        largest = cell;
        size = end[cell] - cell;
      }
    }
    return largest;
  }

  private void refine() {
    trace = 0;
    while (activeCount > 0 && !isDiscrete()) {
      int cellCount = gatherTouched(sumOverActiveCells());
      activeCount = 0;
      for (int i = 0; i < cellCount; i++) {
        split(touchedCells[i]);
      }
    }
  }

  /** Returns the number of nodes that got a sum. */
  private int sumOverActiveCells() {
    int[] start = graph.start;
    int[] neighbours = graph.neighbours;
    int count = 0;
    for (int a = 0; a < activeCount; a++) {
      int cell = active[a];
      long weight = (mix(cell + 1L) >>> 33) + 1;
      for (int i = cell; i < end[cell]; i++) {
        int node = order[i];
        for (int k = start[node], stop = start[node + 1]; k < stop; k++) {
          int other = neighbours[k];
          long before = sum[other];
          // Counts the node if its sum was 0, without a branch that cannot be predicted.
          touchedNodes[count] = other;
          count += (int) ((before - 1) >>> 63);
          sum[other] = before + weight;
        }
      }
    }
    return count;
  }

  /** Moves the nodes with a sum to the back of their cells; returns the number of such cells. */
  private int gatherTouched(int nodeCount) {
    int count = 0;
    for (int i = 0; i < nodeCount; i++) {
      int node = touchedNodes[i];
      int cell = cellOf[node];
      if (end[cell] - cell == 1) {
        trace += mix(sum[node] + cell);
        sum[node] = 0;
      } else {
        if (touchedIn[cell]++ == 0) {
          touchedCells[count++] = cell;
        }
        moveTo(node, end[cell] - touchedIn[cell]);
      }
    }
    return count;
  }

  private void split(int cell) {
    int to = end[cell];
    int from = to - touchedIn[cell];
    touchedIn[cell] = 0;
    for (int i = from; i < to; i++) {
      int node = order[i];
      sorted[i] = sum[node] << 32 | node;
      sum[node] = 0;
    }
    sort(from, to);
    int firstMade = cells;
    int part = cell;
    for (int i = from; i < to; i++) {
      if (i == from || (sorted[i] ^ sorted[i - 1]) >>> 32 != 0) {
        trace += mix((sorted[i] >>> 32) + i);
        if (i > cell) {
          end[part] = i;
          part = i;
          made[cells++] = part;
        }
      }
      place((int) sorted[i], i);
      cellOf[order[i]] = part;
    }
    end[part] = to;
    int largest = cell;
    for (int i = firstMade; i < cells; i++) {
      part = made[i];
      boolean larger = end[part] - part > end[largest] - largest;
      active[activeCount++] = larger ? largest : part;
      largest = larger ? part : largest;
    }
  }

  private void sort(int from, int to) {
    if (to - from > INSERTION_SORT_LIMIT) {
      Arrays.sort(sorted, from, to);
      return;
    }
    for (int i = from + 1; i < to; i++) {
      long value = sorted[i];
      int k = i;
      for (; k > from && sorted[k - 1] > value; k--) {
        sorted[k] = sorted[k - 1];
      }
      sorted[k] = value;
    }
  }

  private void moveTo(int node, int index) {
    place(order[index], position[node]);
    place(node, index);
  }

  private void place(int node, int index) {
    order[index] = node;
    position[node] = index;
  }

  private static long mix(long value) {
    long mixed = value * 0x9E3779B97F4A7C15L;
    return (mixed ^ (mixed >>> 32)) * 0xD6E8FEB86659FD93L;
  }
}

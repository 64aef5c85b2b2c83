package ks.generator.internal.tree;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import ks.api.spi.PartialDiagram;

/**
 * Tries to choose the old vertices of a few planned edges so that no state of a sample is left.
 * Each edge has its new vertices, and some vertices are <em>due</em>: it or an earlier one must
 * take them.
 *
 * <p>The search adds one vertex at a time, and branches in two ways. A vertex that is due goes to
 * one of the edges in time. A state that the unfinished edges leave can only be lost if one of them
 * takes a further 1 of that state. A choice that has failed is barred from the later branches.
 */
final class Filling {
  static final int MAX_EDGES = 4;

  /** What a search shows. */
  enum Outcome {
    /** The edges cannot even take the vertices that are due. */
    NO_EDGES,
    /** Whatever edges there are leave a state. */
    STATE_LEFT,
    /** Nothing: the sample was lost, or the steps ran out. */
    OPEN
  }

  private final StateSample sample;
  private final EdgeChoices choices;
  private final int dimension;

  // By edge.
  private final long[] fresh = new long[MAX_EDGES];
  private final long[] due = new long[MAX_EDGES];
  private final long[] taken = new long[MAX_EDGES];
  private final int[] slots = new int[MAX_EDGES];

  /** By depth and edge: the vertices that it may still take. */
  private final long[][] openAt;

  private int edges;
  private long alive;
  private int steps;
  private boolean statesAsked;

  Filling(StateSample sample, EdgeChoices choices, int dimension) {
    this.sample = sample;
    this.choices = choices;
    this.dimension = dimension;
    openAt = new long[MAX_EDGES * Math.min(dimension, PartialDiagram.MAX_VERTICES) + 1][MAX_EDGES];
  }

  /** Sets the steps that the next searches have between them. */
  void allow(int stepCount) {
    steps = stepCount;
  }

  /** Plans an edge: its new vertices, and all that is due by it. */
  void plan(int edge, long newVertices, long dueVertices) {
    fresh[edge] = newVertices;
    due[edge] = dueVertices;
  }

  /** Fills the first planned edges, after a diagram with these vertices and sampled states. */
  Outcome fill(int edgeCount, long vertices, long states) {
    edges = edgeCount;
    alive = states;
    statesAsked = false;
    long old = vertices;
    for (int e = 0; e < edges; e++) {
      taken[e] = 0;
      slots[e] = dimension - bitCount(fresh[e]);
      openAt[0][e] = slots[e] == 0 ? 0 : old;
      old |= fresh[e];
    }
    sample.clear(old ^ vertices);
    return search(0) ? Outcome.OPEN : statesAsked ? Outcome.STATE_LEFT : Outcome.NO_EDGES;
  }

  private boolean search(int depth) {
    long[] open = openAt[depth];
    if (--steps < 0) {
      return true;
    }
    if (!keepSlotsForDue(open)) {
      return false;
    }
    long placed = 0;
    long openOnce = 0;
    long openTwice = 0;
    long next = 0;
    int deadline = 0;
    boolean forced = false;
    for (int e = 0; e < edges; e++) {
      placed |= taken[e];
      openTwice |= openOnce & open[e];
      openOnce |= open[e];
      long waiting = due[e] & ~placed;
      if (bitCount(open[e]) < slots[e] || (waiting & ~openOnce) != 0) {
        return false;
      }
      if (!forced && (next == 0 || (waiting & ~openTwice) != 0)) {
        forced = (waiting & ~openTwice) != 0;
        next = Long.lowestOneBit(forced ? waiting & ~openTwice : waiting);
        deadline = e;
      }
    }
    long left = forced ? 0 : statesLeft();
    if (left != 0) {
      long ones = sample.fewestOnes(left, openOnce);
      if (next == 0 || bitCount(ones) <= 1) {
        statesAsked = true;
        return tryEach(depth, ones, edges - 1);
      }
    }
    return next == 0 || tryEach(depth, next, deadline);
  }

  /** Where the vertices that are due need every slot, bars the others. False if they need more. */
  private boolean keepSlotsForDue(long[] open) {
    long placed = 0;
    int free = 0;
    for (int e = 0; e < edges; e++) {
      placed |= taken[e];
      free += slots[e];
      long waiting = due[e] & ~placed;
      if (bitCount(waiting) > free) {
        return false;
      }
      for (int before = bitCount(waiting) == free ? e : -1; before >= 0; before--) {
        open[before] &= waiting;
      }
    }
    return true;
  }

  private long statesLeft() {
    long left = alive;
    for (int e = 0; e < edges; e++) {
      left &= sample.through(taken[e], fresh[e]);
    }
    return left;
  }

  /** Tries each of some vertices on each edge up to a last one. */
  private boolean tryEach(int depth, long vertices, int last) {
    long[] open = openAt[depth];
    for (int e = 0; e <= last; e++) {
      for (long rest = vertices & open[e]; rest != 0; rest &= rest - 1) {
        int vertex = numberOfTrailingZeros(rest);
        open[e] ^= 1L << vertex;
        long[] below = openAt[depth + 1];
        for (int f = 0; f < edges; f++) {
          below[f] = open[f];
        }
        taken[e] |= 1L << vertex;
        below[e] &= --slots[e] == 0 ? 0 : ~choices.barredBy(vertex, taken[e] | fresh[e]);
        boolean found = search(depth + 1);
        taken[e] ^= 1L << vertex;
        slots[e]++;
        if (found) {
          return true;
        }
      }
    }
    return false;
  }
}

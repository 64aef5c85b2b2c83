package ks.generator.internal.tree;

import static java.lang.Long.bitCount;

import java.util.Arrays;
import ks.api.Bounds;
import ks.generator.internal.tree.Filling.Outcome;

/**
 * Near the bounds, proves that no path down the tree from a diagram with states ends in a critical
 * diagram. An <em>ending</em> says how many new vertices each remaining edge brings. Counting rules
 * out most endings, and a {@link Filling} tries the others.
 *
 * <p>The counts follow from the {@link EdgeOrder}. An edge with k new vertices leaves no edge with
 * more than k private ones, so the others are due by then. Private vertices of one edge are twins,
 * so it can be assumed that the lowest go first. An edge without new vertices also has the most
 * vertices of degree 2, and those are the private vertices before it.
 *
 * <p>Every question takes a bounded number of steps. "May" says nothing; its denial is a proof.
 */
final class Endings {
  /** The steps of filling for one question. */
  private static final int STEPS = 300;

  private static final int ANY = -1;

  private final EdgeStack stack;
  private final StateLists states;
  private final Colourings colourings;
  private final StateSample sample = new StateSample();
  private final Filling filling;
  private final int dimension;
  private final int maxVertices;
  private final int maxEdges;

  // Of the diagram on the stack, worked out when first needed.
  private boolean counted;
  private boolean sampled;
  private long belowDegree3;
  private int ownShortfall;

  /** By k: the private vertices that are not among the k highest of their edge. */
  private final long[] beyond;

  // Of the question in hand, which is about the diagram with one more edge, or none.
  private long added;
  private int edgeCount;
  private int firstFresh;
  private boolean mayFill;
  private boolean coloured;
  private final long[] planned = new long[Filling.MAX_EDGES];

  Endings(
      EdgeStack stack,
      StateLists states,
      Colourings colourings,
      EdgeChoices choices,
      Bounds bounds) {
    this.stack = stack;
    this.states = states;
    this.colourings = colourings;
    this.dimension = bounds.dimension();
    this.maxVertices = bounds.vertices().max();
    this.maxEdges = bounds.edges().max();
    this.filling = new Filling(sample, choices, dimension);
    this.beyond = new long[dimension + 1];
  }

  /** Turns to the diagram now on the stack. */
  void enter() {
    counted = false;
    sampled = false;
  }

  /** Tells whether an ending may begin with an edge that has this many new vertices. */
  boolean mayBeginWith(int fresh) {
    // The filters have no hints before they have accepted a diagram.
    return stack.edgeCount() == 0 || depthAfter(fresh) > 1 || mayEnd(0, fresh, true);
  }

  /**
   * Tells whether an ending may follow a new edge, which leaves a state and takes the lowest
   * private vertices of each edge.
   */
  boolean mayFollow(long edge) {
    int depth = depthAfter(bitCount(edge & ~stack.vertices()));
    // Filling pays at the bounds alone. Higher up it waits for the hints on the longer diagram.
    int reach = dimension <= Colourings.MAX_DIMENSION ? 2 : 0;
    return stack.edgeCount() == 0 || depth > reach || mayEnd(edge, ANY, depth == 0);
  }

  /** Returns how many edges with new vertices can follow one with this many. */
  private int depthAfter(int fresh) {
    return Math.min(maxVertices - stack.vertexCount() - fresh, maxEdges - stack.edgeCount() - 1);
  }

  private boolean mayEnd(long edge, int first, boolean fill) {
    if (!counted) {
      count();
    }
    added = edge;
    edgeCount = stack.edgeCount() + (edge == 0 ? 0 : 1);
    firstFresh = first;
    mayFill = fill;
    coloured =
        dimension <= Colourings.MAX_DIMENSION
            && (edge == 0 ? colourings.exist() : colourings.existWith(edge));
    filling.allow(STEPS);
    long vertices = stack.vertices() | edge;
    int shortfall =
        ownShortfall - bitCount(edge & belowDegree3) + 2 * bitCount(edge & ~stack.vertices());
    return mayGoOn(0, bitCount(vertices), 0, 0, bitCount(stack.privatesWith(edge)), shortfall);
  }

  private void count() {
    counted = true;
    belowDegree3 = 0;
    for (int v = 0; v < stack.vertexCount(); v++) {
      belowDegree3 |= stack.degree(v) < 3 ? 1L << v : 0;
    }
    ownShortfall = bitCount(belowDegree3) + bitCount(stack.privates());
    Arrays.fill(beyond, 0);
    for (int e = 0; e < stack.edgeCount(); e++) {
      long own = stack.edgeMask(e) & stack.privates();
      for (int k = 0; own != 0; k++) {
        beyond[k] |= own;
        own ^= Long.highestOneBit(own);
      }
    }
  }

  /**
   * Tries each number of new vertices for the next edge of an ending.
   *
   * @param step the edges planned so far
   * @param size the vertices after them
   * @param slots their places for old vertices
   * @param due the vertices that they must take
   * @param privates at least the number of private vertices after them
   * @param shortfall at most the sum, over the vertices, of what their degree then lacks to 3
   */
  private boolean mayGoOn(int step, int size, int slots, long due, int privates, int shortfall) {
    boolean fixed = step == 0 && firstFresh != ANY;
    int most = fixed ? firstFresh : Math.min(dimension, maxVertices - size);
    for (int k = edgeCount + step < maxEdges ? most : -1; k >= (fixed ? most : 0); k--) {
      long dueNow = due | dueBy(step, k) | (k == 0 && privates == 0 ? belowDegree3Now() : 0);
      int slotsNow = slots + dimension - k;
      int shortNow = shortfall + 2 * k - (dimension - k);
      if (bitCount(dueNow) > slotsNow
          // With no private vertex left, the shortfall counts the vertices of degree 2.
          || (k == 0 && 2 * shortNow > (edgeCount + step + 1) * Math.min(dimension, privates))) {
        continue;
      }
      if (step == Filling.MAX_EDGES) {
        return true;
      }
      planned[step] = Masks.lowest(k) << size;
      filling.plan(step, planned[step], dueNow);
      Outcome outcome = endAt(step, k);
      if (outcome == Outcome.OPEN
          || (outcome == Outcome.STATE_LEFT
              && mayGoOn(
                  step + 1, size + k, slotsNow, dueNow, k == 0 ? 0 : privates + k, shortNow))) {
        return true;
      }
    }
    return false;
  }

  /** Returns the vertices that must be taken for no edge to keep more than k private ones. */
  private long dueBy(int step, int k) {
    long brought = added & ~stack.vertices();
    long due = (beyond[k] & ~added) | (brought & (brought >>> k));
    for (int before = 0; before < step; before++) {
      due |= planned[before] & (planned[before] >>> k);
    }
    return due;
  }

  /** Returns what is due by an edge that has no vertex of degree 2, and so must leave none. */
  private long belowDegree3Now() {
    return (belowDegree3 & ~added) | (added & (stack.privates() | ~stack.vertices()));
  }

  /** Tries the planned edge with k new vertices as the last one. */
  private Outcome endAt(int step, int k) {
    if (k > dimension - 2 || (coloured && step < 2 && k > 0 && planned[0] != 0)) {
      return Outcome.STATE_LEFT;
    }
    if (!mayFill) {
      return Outcome.OPEN;
    }
    if (!sampled) {
      sampled = true;
      sample.take(states.current(), stack.vertices());
    }
    long brought = added & ~stack.vertices();
    sample.clear(brought);
    long alive = sample.all() & (added == 0 ? -1 : sample.through(added ^ brought, brought));
    return filling.fill(step + 1, stack.vertices() | added, alive);
  }
}

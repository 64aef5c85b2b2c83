package ks.generator.internal.tree;

import ks.api.Bounds;
import ks.api.spi.Generator;
import ks.generator.internal.canon.Labeller;

/**
 * One thread's position in the tree of canonical augmentation (McKay, J. Algorithms 26, 306
 * (1998)). A diagram's parent is the diagram without its last edge in the {@link EdgeOrder}.
 * Parents may be disconnected, which spares a search for cut edges and lets the last edge always be
 * one with the most private vertices.
 *
 * <p>A search for diagrams without states uses a tree of two layers. The upper holds diagrams with
 * states and, as its leaves, the critical ones. Below these, the parent of a diagram that is not
 * critical lacks the last of those edges that can go without giving it a state or cutting it in
 * two. There is such an edge: the diagram properly contains a critical one, which is connected, and
 * an edge furthest from that can go. So every diagram without states descends from a critical one,
 * and the upper layer can be cut down by a {@link LookAhead} for critical diagrams alone.
 *
 * <p>The time is proportional to the children tried, which grow exponentially with the vertices.
 * Each costs a comparison in the edge order, the filters, and without states up to one search for
 * each edge. Memory is the children and the states along one path.
 */
final class Tree {
  private final Bounds bounds;
  private final Generator.Goal goal;
  private final EdgeStack stack = new EdgeStack();
  private final StateLists states = new StateLists(stack);
  private final Masks[] childrenByLevel = Masks.perLevel();
  private final FilterStack filters;
  private final EdgeOrder order;
  private final OrbitSieve sieve;
  private final EdgeChoices choices;
  private final LookAhead lookAhead;
  private final Colourings colourings;
  private final Endings endings;

  /** Whether to use every cut, or only those by which runs are cut into units. */
  private final boolean everyCut;

  /** The node whose children are being listed. */
  private Node listing = Node.ANY;

  /** Whether the newest edge took the last states away. */
  private boolean lostAllStates;

  /**
   * Returns the tree by which runs are cut into units. Stored runs depend on its nodes and their
   * order, so it has no cut that their release lacked.
   */
  static Tree forPlanning(Request request) {
    return new Tree(request, false);
  }

  /** Returns the same tree, with more of its fruitless branches cut. */
  static Tree forWalking(Request request) {
    return new Tree(request, true);
  }

  private Tree(Request request, boolean everyCut) {
    this.everyCut = everyCut;
    bounds = request.bounds();
    goal = request.goal();
    Labeller labeller = new Labeller();
    filters = new FilterStack(request.filters(), bounds, request.field());
    order = new EdgeOrder(stack, labeller);
    sieve = new OrbitSieve(stack, order, labeller);
    choices = new EdgeChoices(stack, filters, bounds, this::offer);
    lookAhead = new LookAhead(stack, states, choices, bounds);
    colourings = new Colourings(stack, bounds.dimension());
    endings = new Endings(stack, states, colourings, choices, bounds);
  }

  EdgeStack diagram() {
    return stack;
  }

  FilterStack filters() {
    return filters;
  }

  /** Moves to the end of a path that {@link #descend} has taken before, and counts nothing. */
  Node moveTo(long[] path) {
    while (stack.edgeCount() > 0) {
      stack.pop();
    }
    Node node = goal == Generator.Goal.ALL ? Node.ANY : Node.WITH_STATES;
    for (int i = 0; i < path.length && node != Node.CUT; i++) {
      push(node, path[i]);
      node = classify(node);
    }
    filters.resetCounts();
    return node;
  }

  /** Moves to one of a node's {@link #children}. Whatever it returns, {@link #ascend} undoes it. */
  Node descend(Node parent, long edge) {
    push(parent, edge);
    boolean useless = stack.edgeCount() == bounds.edges().max() && !withinBounds();
    return useless || !isCanonicalChild(parent) ? Node.CUT : classify(parent);
  }

  private void push(Node parent, long edge) {
    lostAllStates = parent == Node.WITH_STATES && states.killsAll(edge);
    stack.push(edge);
    states.edgePushed();
    colourings.edgePushed();
  }

  void ascend() {
    stack.pop();
  }

  /** Tells whether the current diagram is one to visit. */
  boolean isResult(Node node) {
    return (node == Node.ANY || node == Node.WITHOUT_STATES) && withinBounds();
  }

  private boolean withinBounds() {
    return stack.edgeCount() > 0
        && bounds.edges().contains(stack.edgeCount())
        && bounds.vertices().contains(stack.vertexCount())
        && (!bounds.connected() || stack.connected(stack.edges()));
  }

  private boolean isCanonicalChild(Node parent) {
    long rivals = order.rivalsOfNewest();
    for (long rest = parent == Node.WITHOUT_STATES ? rivals : 0; rest != 0; rest &= rest - 1) {
      long others = stack.edges() ^ (rest & -rest);
      if ((bounds.connected() && !stack.connected(others)) || stack.hasState(others)) {
        rivals ^= rest & -rest;
      }
    }
    return order.newestIsLast(rivals);
  }

  private Node classify(Node parent) {
    if (!filters.accepts(stack)) {
      return Node.CUT;
    }
    if (!lostAllStates) {
      return parent;
    }
    for (int e = 0; e < stack.edgeCount() - 1; e++) {
      if (!stack.hasState(stack.edges() ^ (1L << e))) {
        return Node.CUT;
      }
    }
    return Node.WITHOUT_STATES;
  }

  /**
   * Returns the new edges to try at the node just reached, one from each symmetry class. The list
   * lasts until the next call at the same depth.
   */
  Masks children(Node node) {
    Masks children = childrenByLevel[stack.edgeCount()];
    children.truncate(0);
    long edgesLeft = (long) bounds.edges().max() - stack.edgeCount();
    if (edgesLeft == 0
        || node == Node.CUT
        || (node == Node.WITHOUT_STATES && goal == Generator.Goal.CRITICAL)) {
      return children;
    }
    listing = node;
    choices.enter();
    endings.enter();
    order.weigh();
    int dimension = bounds.dimension();
    int most = Math.min(dimension, bounds.vertices().max() - stack.vertexCount());
    long fewest = bounds.vertices().min() - stack.vertexCount() - (edgesLeft - 1) * dimension;
    for (int fresh = (int) Math.max(0, fewest); fresh <= most; fresh++) {
      if (node == Node.WITH_STATES && everyCut) {
        if (endings.mayBeginWith(fresh)) {
          choices.listHeaviest(fresh, true);
        }
      } else if (node != Node.WITHOUT_STATES) {
        choices.listHeaviest(fresh, false);
      } else if (fresh < dimension || !bounds.connected()) {
        choices.listAll(fresh);
      }
    }
    sieve.sift(children);
    return children;
  }

  private void offer(long edge) {
    boolean keep =
        switch (listing) {
          case ANY -> !order.outweighed(edge);
          case WITH_STATES ->
              !order.outweighed(edge)
                  && (states.killsAll(edge)
                      || (lookAhead.promising(edge) && (!everyCut || endings.mayFollow(edge))));
          default -> true;
        };
    if (keep) {
      childrenByLevel[stack.edgeCount()].add(edge);
    }
  }
}

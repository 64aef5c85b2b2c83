package ks.generator.internal.tree;

import java.util.Arrays;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import ks.api.Tally;
import ks.api.spi.Enumeration.Visitor;

/**
 * A depth-first walk of a subtree. Where a thread is idle it forks off half of the untried children
 * nearest its root, for that thread to steal.
 */
final class Walk {
  /**
   * Nodes between two looks at the other threads; a share of less would cost more than it saves.
   */
  private static final int PATIENCE = 1024;

  private final Request request;
  private final Tree tree;
  private final Shares shares = new Shares();

  // By the number of edges: the children of the node on the path, and which are left to try.
  private final Masks[] children = new Masks[EdgeStack.MAX_EDGES + 1];
  private final int[] next = new int[EdgeStack.MAX_EDGES + 1];
  private final int[] end = new int[EdgeStack.MAX_EDGES + 1];

  private int rootLevel;
  private int patience = PATIENCE;

  Walk(Request request) {
    this.request = request;
    this.tree = Tree.forWalking(request);
  }

  /** Visits the node at the end of a path, and if asked all below it. */
  Tally from(long[] path, boolean withSubtree, Visitor visitor) {
    rootLevel = path.length;
    Node node = tree.moveTo(path);
    if (visit(node, visitor) && withSubtree) {
      tryEach(node, tree.children(node), visitor);
    }
    return joinShares();
  }

  private boolean visit(Node node, Visitor visitor) {
    return !tree.isResult(node) || visitor.visit(tree.diagram());
  }

  private void tryEach(Node node, Masks edges, Visitor visitor) {
    int level = tree.diagram().edgeCount();
    children[level] = edges;
    next[level] = 0;
    end[level] = edges.size();
    while (next[level] < end[level]) {
      long edge = edges.get(next[level]++);
      // A diagram without states keeps the visitor busy for as long as many nodes keep the tree.
      if (--patience <= 0 || node == Node.WITHOUT_STATES) {
        lookAround(level, visitor);
      }
      Node child = tree.descend(node, edge);
      if (child != Node.CUT && visit(child, visitor)) {
        tryEach(child, tree.children(child), visitor);
      }
      tree.ascend();
    }
  }

  private void lookAround(int level, Visitor visitor) {
    patience = PATIENCE;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    if (!Shares.wanted()) {
      return;
    }
    int top = rootLevel;
    while (top <= level && next[top] == end[top]) {
      top++;
    }
    Optional<Visitor> other = top <= level ? visitor.fork() : Optional.empty();
    if (other.isPresent()) {
      Masks given = new Masks();
      for (int count = (end[top] - next[top] + 1) / 2; count > 0; count--) {
        given.add(children[top].get(--end[top]));
      }
      long[] path = Arrays.copyOf(tree.diagram().path(), top);
      shares.fork(() -> new Walk(request).some(path, given, other.get()));
    }
  }

  /** Visits some children of the node at the end of a path, with their subtrees. */
  private Tally some(long[] path, Masks edges, Visitor visitor) {
    rootLevel = path.length;
    Node node = tree.moveTo(path);
    if (node != Node.CUT) {
      tryEach(node, edges, visitor);
    }
    return joinShares();
  }

  private Tally joinShares() {
    return tree.filters().tally().plus(shares.join());
  }
}

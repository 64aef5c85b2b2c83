package ks.generator.internal.rays;

import java.util.BitSet;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import ks.api.Tally;
import ks.api.spi.Enumeration.Visitor;
import ks.generator.internal.tree.Shares;

/** A depth-first walk of a {@link PairTree}. It hands large subtrees to threads that are idle. */
final class PairWalk {
  private static final int[] ROOT = {};
  private static final BitSet NONE = new BitSet();

  /** Nodes between two looks at the other threads; a share must first retrace its path. */
  private static final int PATIENCE = 4096;

  private final RayRequest request;
  private final PairTree tree;
  private final Shares shares = new Shares();
  private int patience = PATIENCE;

  /** By depth: the children of the node on the path that are still this walk's to try. */
  private final int[] end = new int[RayGraph.MAX_EDGES + 1];

  private int rootDepth;

  PairWalk(RayRequest request) {
    this.request = request;
    this.tree = new PairTree(request);
  }

  /** Visits the whole tree of a start. */
  void from(Start start, Visitor visitor) {
    from(start, ROOT, NONE, visitor);
  }

  /** Visits the node at the end of a way and all below it, but for some of its children. */
  void from(Start start, int[] way, BitSet elsewhere, Visitor visitor) {
    int children = tree.moveTo(start, way);
    // Children that other units have are not for sharing, so such a node shares from below.
    rootDepth = way.length + (elsewhere.isEmpty() ? 0 : 1);
    visit(children, elsewhere, visitor);
  }

  private void visit(int children, BitSet elsewhere, Visitor visitor) {
    if (children == PairTree.DEAD || (tree.isResult() && !visitor.visit(tree))) {
      return;
    }
    int depth = tree.path().depth();
    end[depth] = children;
    for (int i = 0; i < end[depth]; i++) {
      if (!elsewhere.get(i)) {
        int below = tree.descend(i);
        if (--patience <= 0) {
          lookAround(visitor);
        }
        visit(below, NONE, visitor);
        tree.ascend();
      }
    }
  }

  /** Gives an idle thread the last untried child nearest the root. */
  private void lookAround(Visitor visitor) {
    patience = PATIENCE;
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException();
    }
    PairPath path = tree.path();
    for (int depth = rootDepth; depth < path.depth() && Shares.wanted(); depth++) {
      Optional<Visitor> other =
          path.taken(depth) + 1 < end[depth] ? visitor.fork() : Optional.empty();
      if (other.isPresent()) {
        Start start = path.start();
        int[] way = path.toChild(depth, --end[depth]);
        shares.fork(
            () -> {
              PairWalk walk = new PairWalk(request);
              walk.from(start, way, NONE, other.get());
              return walk.finish();
            });
      }
    }
  }

  /** Waits for the shares, and returns what was counted since the last call. */
  Tally finish() {
    return tree.takeCounts().plus(shares.join());
  }
}

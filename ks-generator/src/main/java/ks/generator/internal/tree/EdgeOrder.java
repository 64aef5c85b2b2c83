package ks.generator.internal.tree;

import static java.lang.Long.numberOfTrailingZeros;

import ks.api.spi.PartialDiagram;
import ks.generator.internal.canon.Labeller;

/**
 * The canonical order of a diagram's edges, worked out no further than a question needs.
 *
 * <p>Edges compare by weight, then by rounds of colour refinement, then by canonical labelling. The
 * weight counts an edge's private vertices first, then those of degree 2, and so on. So the last
 * edge has the most private vertices, which {@link EdgeChoices} and {@link LookAhead} rely on.
 *
 * <p>Weighing and each round of refinement are linear in the diagram. Only a tie that they leave
 * costs a labelling.
 */
final class EdgeOrder {
  private static final int ROUNDS = 3;

  /** The weight of a vertex by its degree: a field of 7 bits for each degree up to 8. */
  private static final long[] WEIGHT = new long[EdgeStack.MAX_EDGES + 2];

  static {
    for (int degree = 1; degree <= 8; degree++) {
      WEIGHT[degree] = 1L << (7 * (8 - degree));
    }
  }

  private final EdgeStack stack;
  private final Labeller labeller;
  private final long[] colours = new long[EdgeStack.MAX_EDGES];
  private final long[] vertexColours = new long[PartialDiagram.MAX_VERTICES];

  EdgeOrder(EdgeStack stack, Labeller labeller) {
    this.stack = stack;
    this.labeller = labeller;
  }

  /** Tells whether some edge would outweigh a new edge. Call {@link #weigh} first. */
  boolean outweighed(long edge) {
    long weight = 0;
    for (long rest = edge; rest != 0; rest &= rest - 1) {
      weight += WEIGHT[stack.degree(numberOfTrailingZeros(rest)) + 1];
    }
    for (int e = stack.edgeCount() - 1; e >= 0; e--) {
      long rival = colours[e];
      for (long rest = stack.edgeMask(e) & edge; rest != 0 && rival > weight; rest &= rest - 1) {
        int degree = stack.degree(numberOfTrailingZeros(rest));
        rival -= WEIGHT[degree] - WEIGHT[degree + 1];
      }
      if (rival > weight) {
        return true;
      }
    }
    return false;
  }

  /** Colours each edge with its weight. */
  void weigh() {
    for (int e = 0; e < stack.edgeCount(); e++) {
      long weight = 0;
      for (long rest = stack.edgeMask(e); rest != 0; rest &= rest - 1) {
        weight += WEIGHT[stack.degree(numberOfTrailingZeros(rest))];
      }
      colours[e] = weight;
    }
  }

  /** Returns the other edges that weigh at least as much as the newest. */
  long rivalsOfNewest() {
    weigh();
    int newest = stack.edgeCount() - 1;
    long rivals = 0;
    for (int e = 0; e < newest; e++) {
      rivals |= colours[e] >= colours[newest] ? 1L << e : 0;
    }
    return rivals;
  }

  /**
   * Tells whether the newest edge is, up to symmetry, the last among itself and some of its {@link
   * #rivalsOfNewest rivals}.
   */
  boolean newestIsLast(long rivals) {
    int newest = stack.edgeCount() - 1;
    long tied = rivals;
    for (int round = 0; round <= ROUNDS && tied != 0; round++) {
      if (round > 0) {
        refine();
      }
      for (long rest = tied; rest != 0; rest &= rest - 1) {
        int e = numberOfTrailingZeros(rest);
        if (colours[e] > colours[newest]) {
          return false;
        }
        if (colours[e] < colours[newest]) {
          tied ^= 1L << e;
        }
      }
    }
    if (tied == 0) {
      return true;
    }
    stack.label(labeller);
    int last = newest;
    for (; tied != 0; tied &= tied - 1) {
      int e = numberOfTrailingZeros(tied);
      if (labeller.edgePosition(e) > labeller.edgePosition(last)) {
        last = e;
      }
    }
    return labeller.edgeOrbit(last) == labeller.edgeOrbit(newest);
  }

  /** Tells whether refinement alone shows that no symmetry moves an edge. */
  boolean plainlyRigid() {
    weigh();
    for (int round = 0; round < ROUNDS; round++) {
      refine();
      if (coloursDiffer()) {
        return true;
      }
    }
    return false;
  }

  private boolean coloursDiffer() {
    for (int e = 1; e < stack.edgeCount(); e++) {
      for (int f = 0; f < e; f++) {
        if (colours[e] == colours[f]) {
          return false;
        }
      }
    }
    return true;
  }

  /** A hash collision only leaves a tie for the labeller: colours never depend on the labels. */
  private void refine() {
    long shared = stack.vertices() & ~stack.privates();
    for (int e = 0; e < stack.edgeCount(); e++) {
      colours[e] = mix(colours[e]);
    }
    for (long rest = shared; rest != 0; rest &= rest - 1) {
      int vertex = numberOfTrailingZeros(rest);
      long sum = 0;
      for (long edges = stack.edgesAt(vertex); edges != 0; edges &= edges - 1) {
        sum += colours[numberOfTrailingZeros(edges)];
      }
      vertexColours[vertex] = mix(sum);
    }
    for (int e = 0; e < stack.edgeCount(); e++) {
      for (long rest = stack.edgeMask(e) & shared; rest != 0; rest &= rest - 1) {
        colours[e] += vertexColours[numberOfTrailingZeros(rest)];
      }
    }
  }

  private static long mix(long value) {
    long mixed = (value ^ (value >>> 29)) * 0x9E3779B97F4A7C15L;
    return mixed ^ (mixed >>> 32);
  }
}

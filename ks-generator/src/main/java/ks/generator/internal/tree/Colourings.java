package ks.generator.internal.tree;

import static java.lang.Long.bitCount;

/**
 * Some colourings of each diagram on the current path, in dimension n ≤ 4: n colours, of which
 * every edge has each. Each colour is a 0-1 state, and no two of these share a 1.
 *
 * <p>A diagram with a colouring keeps a state after two more edges that each bring a new vertex.
 * The first has at most 3 old vertices, so it repeats at most one colour, and n − 1 states remain.
 * Those that lack a 1 on it all put one on the same new vertex x. The second edge removes a state
 * only if it holds two of its 1s. Without x it can do so for one colour. With x it still needs a
 * further vertex of each colour, and has only n − 2.
 */
final class Colourings {
  static final int MAX_DIMENSION = 4;

  /** The most that are kept for one diagram. */
  private static final int KEPT = 64;

  /** The orders in which so many new vertices can take their colours. */
  private static final int[] FACTORIAL = {1, 1, 2, 6, 24};

  private final EdgeStack stack;
  private final int allColours;

  // By the number of edges: for each colouring, the vertices whose colour has bit 0 or bit 1.
  private final Masks[] odd = Masks.perLevel();
  private final Masks[] high = Masks.perLevel();

  /** The lists are up to date to this many edges. */
  private int known;

  Colourings(EdgeStack stack, int dimension) {
    this.stack = stack;
    this.allColours = (1 << dimension) - 1;
    odd[0].add(0);
    high[0].add(0);
  }

  /** Notes that the newest edge is another than before. */
  void edgePushed() {
    known = Math.min(known, stack.edgeCount() - 1);
  }

  /** Tells whether the diagram is known to have a colouring. */
  boolean exist() {
    int newest = stack.edgeCount() - 1;
    return newest < 0 || differOn(stack.edgeMask(newest) ^ stack.broughtBy(newest), newest);
  }

  /** Tells whether the diagram with a new edge is known to have a colouring. */
  boolean existWith(long edge) {
    return differOn(edge & stack.vertices(), stack.edgeCount());
  }

  private boolean differOn(long vertices, int level) {
    while (known < level) {
      deriveFromParent(++known);
    }
    Masks odds = odd[level];
    Masks highs = high[level];
    for (int i = 0; i < odds.size(); i++) {
      if (bitCount(coloursOf(vertices, odds.get(i), highs.get(i))) == bitCount(vertices)) {
        return true;
      }
    }
    return false;
  }

  /** Goes round the parent's colourings in turn, so that those kept differ in many places. */
  private void deriveFromParent(int level) {
    long fresh = stack.broughtBy(level - 1);
    long old = stack.edgeMask(level - 1) ^ fresh;
    Masks odds = odd[level - 1];
    Masks highs = high[level - 1];
    odd[level].truncate(0);
    high[level].truncate(0);
    int orders = level == 1 ? 1 : FACTORIAL[bitCount(fresh)];
    for (int round = 0; round < orders; round++) {
      for (int i = 0; i < odds.size() && odd[level].size() < KEPT; i++) {
        long unused = allColours & ~coloursOf(old, odds.get(i), highs.get(i));
        if (bitCount(unused) == bitCount(fresh)) {
          add(level, odds.get(i), highs.get(i), unused, (round + i) % orders);
        }
      }
    }
  }

  /** Adds a colouring in which the new vertices take the unused colours, in one of their orders. */
  private void add(int level, long oldOdd, long oldHigh, long unused, int order) {
    long odds = oldOdd;
    long highs = oldHigh;
    long left = unused;
    int digits = order;
    for (long rest = stack.broughtBy(level - 1); rest != 0; rest &= rest - 1) {
      long from = left;
      for (int skip = digits % bitCount(left); skip > 0; skip--) {
        from &= from - 1;
      }
      digits /= bitCount(left);
      int colour = Long.numberOfTrailingZeros(from);
      left ^= 1L << colour;
      odds |= (colour & 1) == 0 ? 0 : Long.lowestOneBit(rest);
      highs |= (colour & 2) == 0 ? 0 : Long.lowestOneBit(rest);
    }
    odd[level].add(odds);
    high[level].add(highs);
  }

  /** Returns the colours that some vertices have, one bit for each. */
  private static long coloursOf(long vertices, long odds, long highs) {
    return ((vertices & ~odds & ~highs) == 0 ? 0 : 1)
        | ((vertices & odds & ~highs) == 0 ? 0 : 2)
        | ((vertices & ~odds & highs) == 0 ? 0 : 4)
        | ((vertices & odds & highs) == 0 ? 0 : 8);
  }
}

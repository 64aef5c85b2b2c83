package ks.solver.ritt;

import java.util.BitSet;

/** Sets of variables, as bit masks, and of vertices. */
final class Masks {
  private Masks() {}

  static boolean has(int mask, int variable) {
    return (mask >> variable & 1) != 0;
  }

  /** Returns the members, ascending. */
  static int[] members(int mask) {
    int[] members = new int[Integer.bitCount(mask)];
    for (int i = 0, rest = mask; rest != 0; rest &= rest - 1) {
      members[i++] = Integer.numberOfTrailingZeros(rest);
    }
    return members;
  }

  static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      members[i++] = v;
    }
    return members;
  }
}

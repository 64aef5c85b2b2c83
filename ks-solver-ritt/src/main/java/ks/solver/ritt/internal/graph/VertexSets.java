package ks.solver.ritt.internal.graph;

import java.util.BitSet;

/** Sets of vertices. */
public final class VertexSets {
  private VertexSets() {}

  /** Returns the members, ascending. */
  public static int[] members(BitSet set) {
    int[] members = new int[set.cardinality()];
    for (int i = 0, v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      members[i++] = v;
    }
    return members;
  }
}

package ks.solver.ritt.internal.algebra;

/** Sets of variables, as bit masks. */
public final class VariableMasks {
  private VariableMasks() {}

  public static boolean has(int mask, int variable) {
    return (mask >> variable & 1) != 0;
  }

  /** Returns the members, ascending. */
  public static int[] members(int mask) {
    int[] members = new int[Integer.bitCount(mask)];
    for (int i = 0, rest = mask; rest != 0; rest &= rest - 1) {
      members[i++] = Integer.numberOfTrailingZeros(rest);
    }
    return members;
  }
}

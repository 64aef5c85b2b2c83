package ks.solver.interval.internal.contractors;

import ks.solver.interval.internal.arithmetic.Box;

/** A condition on some variables of a box. */
public interface Constraint {
  /** Returns the variables it reads. */
  int[] variables();

  /** Removes values that cannot meet the condition, and returns false if none is left. */
  boolean revise(Box box);
}

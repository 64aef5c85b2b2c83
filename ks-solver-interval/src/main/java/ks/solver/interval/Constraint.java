package ks.solver.interval;

/** A condition on some variables of a box. */
interface Constraint {
  /** Returns the variables it reads. */
  int[] variables();

  /** Removes values that cannot meet the condition, and returns false if none is left. */
  boolean revise(Box box);
}

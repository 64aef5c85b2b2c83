package ks.solver.interval.internal.contractors;

import ks.solver.interval.internal.arithmetic.Box;

/** Shrinks a box without losing a solution. */
@FunctionalInterface
public interface Contractor {
  /** Shrinks the box in place, and returns false if it holds no solution. */
  boolean contract(Box box);

  /** Returns the contractor that applies this one and then another. */
  default Contractor andThen(Contractor next) {
    return box -> contract(box) && next.contract(box);
  }
}

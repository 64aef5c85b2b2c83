package ks.solver.interval.internal.refutation;

import java.util.stream.IntStream;
import ks.solver.interval.internal.arithmetic.Box;

/**
 * Fixes the sign of each vector, or over ℂ its phase, as late as possible.
 *
 * <p>Rays are in one group once their relative phase is fixed. Every choice made so far concerns
 * inner products within a group, so turning the phase of a whole group maps the solutions that meet
 * those choices to each other. One inner product between two groups may therefore be taken real and
 * not negative, which merges them.
 */
final class Phases {
  private final int[] group;

  Phases(int rays) {
    group = IntStream.range(0, rays).toArray();
  }

  Phases(Phases other) {
    group = other.group.clone();
  }

  boolean isFree(GramEquations.Pair pair) {
    return group[pair.first()] != group[pair.second()];
  }

  /** Fixes the phase of a pair that {@link #isFree}; false if that empties the box. */
  boolean fix(GramEquations.Pair pair, Box box) {
    int merged = group[pair.second()];
    int into = group[pair.first()];
    for (int ray = 0; ray < group.length; ray++) {
      if (group[ray] == merged) {
        group[ray] = into;
      }
    }
    return box.narrow(pair.real(), 0, 1) && box.narrow(pair.imaginary(), 0, 0);
  }
}

package ks.solver.interval;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import ks.api.Verdict;
import ks.api.spi.Trace;

/**
 * Tries to prove that a core has no solution: first with no assumption, and if that cannot succeed
 * or takes too long, with the rays kept apart.
 */
final class Refutation {
  /** The most steps spent before the separation is assumed. */
  private static final long PATIENCE = 30_000;

  private final Model model;
  private final Settings settings;
  private final Effort effort;
  private final Trace trace;
  private BranchAndPrune search;
  private boolean separated;
  private long patience;

  Refutation(Model model, Settings settings, Effort effort, Trace trace) {
    this.model = model;
    this.settings = settings;
    this.effort = effort;
    this.trace = trace;
    search = new BranchAndPrune(model, List.of(), settings, effort);
    patience = Math.min(PATIENCE, effort.remaining() / 2);
  }

  /** Searches on for about this many steps, and returns the verdict once no box is left. */
  Optional<Verdict> advance(long steps) {
    long before = effort.spent();
    search.advance(steps);
    patience -= effort.spent() - before;
    if (search.isExhausted()) {
      String proof = "every box was excluded (bisections: " + search.bisections() + ")";
      trace.line(proof + (separated ? ", with the separation" : ", with no separation"));
      return Optional.of(
          separated
              ? new Verdict.NoneInScope(
                  "no solution with rays at least δ = %s rad apart: %s"
                      .formatted(settings.separation(), proof))
              : new Verdict.Unrealizable(proof));
    }
    if (patience < 0) {
      separate("the search with no separation has had its share of the budget");
    }
    return Optional.empty();
  }

  /** Starts again with the separation, and tells whether there was one left to assume. */
  boolean separate(String why) {
    if (separated || settings.separation().signum() == 0) {
      return false;
    }
    trace.line(why + "; from here rays are at least " + settings.separation() + " rad apart");
    separated = true;
    search =
        new BranchAndPrune(model, model.separation(settings.greatestOverlap()), settings, effort);
    return true;
  }

  /** Returns the vectors, by vertex, in the middle of a box that could not be excluded. */
  Optional<Map<Integer, double[]>> survivor() {
    return search.survivor().map(model::vectorsIn);
  }
}

package ks.solver.interval.internal.refutation;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import ks.api.Verdict;
import ks.api.spi.Trace;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.contractors.Constraint;

/**
 * Tries to prove that a core has no solution: first with no assumption, and if that cannot succeed
 * or takes too long, with the rays kept apart.
 */
public final class Refutation {
  /** The most steps spent before the separation is assumed. */
  private static final long PATIENCE = 30_000;

  private static final MathContext SHOWN = new MathContext(3, RoundingMode.FLOOR);

  private final GramEquations gram;
  private final List<Constraint> cuts;
  private final Settings settings;
  private final OperationMeter meter;
  private final Trace trace;
  private BranchAndPrune search;
  private boolean separated;
  private long patience;

  /** Takes a model, and the {@link SymmetryCuts} that the search may assume. */
  public Refutation(
      GramEquations gram,
      List<Constraint> cuts,
      Settings settings,
      OperationMeter meter,
      Trace trace) {
    this.gram = gram;
    this.cuts = cuts;
    this.settings = settings;
    this.meter = meter;
    this.trace = trace;
    search = new BranchAndPrune(gram, cuts, settings, meter);
    patience = Math.min(PATIENCE, meter.remaining() / 2);
  }

  /** Searches on for about this many steps, and returns the verdict once no box is left. */
  public Optional<Verdict> advance(long steps) {
    long before = meter.spent();
    search.advance(steps);
    patience -= meter.spent() - before;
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
  public boolean separate(String why) {
    if (separated || settings.separation().signum() == 0) {
      return false;
    }
    trace.line(why + "; from here rays are at least " + settings.separation() + " rad apart");
    separated = true;
    List<Constraint> assumptions = new ArrayList<>(gram.separation(settings.greatestOverlap()));
    assumptions.addAll(cuts);
    search = new BranchAndPrune(gram, assumptions, settings, meter);
    return true;
  }

  /** Returns a lower bound on the share of the domain that the present search has excluded. */
  public double covered() {
    return search.covered();
  }

  /** Says how far the present search has come, and what it assumes. */
  public String progress() {
    BigDecimal percent = new BigDecimal(covered()).movePointRight(2).round(SHOWN);
    return "%s%% of the domain was covered, with %s (bisections: %s)"
        .formatted(
            percent,
            separated
                ? "rays at least δ = %s rad apart".formatted(settings.separation())
                : "no separation",
            search.bisections());
  }

  /** Returns the vectors, by vertex, in the middle of a box that could not be excluded. */
  public Optional<Map<Integer, double[]>> survivor() {
    return search.survivor().map(gram::vectorsIn);
  }
}

package ks.solver.interval.internal.refutation;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.contractors.Constraint;
import ks.solver.interval.internal.contractors.Contractor;
import ks.solver.interval.internal.contractors.HullConsistency;
import ks.solver.interval.internal.contractors.IntervalNewton;
import ks.solver.interval.internal.contractors.Shaving;
import org.jspecify.annotations.Nullable;

/**
 * Searches the boxes of a model depth first, so that it holds one box for each level. The search
 * can be paused and continued.
 *
 * <p>To narrow p free parameters to a width w can take (1/w)ᵖ boxes, each contracted once.
 */
final class BranchAndPrune {
  /** A range this narrow is not split again. */
  private static final double NARROWEST = 1e-6;

  /** The search goes no deeper once its boxes hold this many ranges, about 30 MB. */
  private static final int MAX_RANGES = 1_000_000;

  /** An inner product this far from 0 tells the two signs of a vector apart. */
  private static final double CLEAR_GAP = 0.05;

  /** An open sign counts as a range of this many times the least absolute value. */
  private static final double SIGN_WEIGHT = 1.0;

  private final GramEquations gram;
  private final BisectionRule rule;
  private final double[] weights;
  private final HullConsistency hull;
  private final Contractor contractor;
  private final OperationMeter meter;
  private final Deque<OpenBox> open = new ArrayDeque<>();
  private @Nullable Box survivor;
  private long bisections;
  private double covered;

  /** A box that lies this many bisections deep, and so has the share 2⁻ᵈᵉᵖᵗʰ of the domain. */
  private record OpenBox(Box box, Phases phases, int depth) {}

  private record Choice(GramEquations.Pair pair, int variable) {}

  BranchAndPrune(
      GramEquations gram, List<Constraint> assumptions, Settings settings, OperationMeter meter) {
    this.gram = gram;
    this.meter = meter;
    rule = settings.bisection();
    weights = IntStream.range(0, gram.rays()).mapToDouble(rule::weight).toArray();
    List<Constraint> all = new ArrayList<>(assumptions);
    all.addAll(gram.constraints());
    hull = new HullConsistency(gram.variables(), all, meter);
    Contractor composed = box -> true;
    for (Settings.Stage stage : settings.contractors()) {
      composed =
          composed.andThen(
              switch (stage) {
                case HULL -> hull;
                case SHAVING -> new Shaving(hull, this::variableToShave);
                case NEWTON -> new IntervalNewton(gram.coordinateSystem(), meter).andThen(hull);
              });
    }
    contractor = composed;
    open.push(new OpenBox(new Box(gram.variables()), new Phases(gram.rays()), 0));
  }

  /** Tells whether every box has been shown to hold no solution. */
  boolean isExhausted() {
    return open.isEmpty() && survivor == null;
  }

  /** Returns the box that became too narrow or lay too deep to split, which ends the search. */
  Optional<Box> survivor() {
    return Optional.ofNullable(survivor);
  }

  long bisections() {
    return bisections;
  }

  /** Returns a lower bound on the share of the domain that has been excluded. */
  double covered() {
    return covered;
  }

  /** Searches on for about this many steps. */
  void advance(long steps) {
    long end = meter.spent() + steps;
    while (!open.isEmpty() && survivor == null && meter.spent() < end) {
      OpenBox node = open.pop();
      if (contract(node)) {
        branch(node);
      } else {
        exclude(node);
      }
    }
  }

  private boolean contract(OpenBox node) {
    while (contractor.contract(node.box())) {
      GramEquations.Pair clearest = null;
      double gap = CLEAR_GAP;
      for (GramEquations.Pair pair : gram.pairs()) {
        if (node.phases().isFree(pair) && node.box().gap(pair.real()) > gap) {
          gap = node.box().gap(pair.real());
          clearest = pair;
        }
      }
      if (clearest == null) {
        return true;
      }
      if (!node.phases().fix(clearest, node.box())) {
        return false;
      }
    }
    return false;
  }

  private void branch(OpenBox node) {
    Box box = node.box();
    Choice choice = choose(box, node.phases());
    if (choice == null || (long) open.size() * box.size() > MAX_RANGES) {
      survivor = box;
    } else if (node.phases().isFree(choice.pair())) {
      // Phases relies on this: no range between two groups is ever split.
      keepIf(node.phases().fix(choice.pair(), box), node);
    } else {
      meter.bisection();
      bisections++;
      double point = box.splitPoint(choice.variable());
      OpenBox lower = new OpenBox(new Box(box), new Phases(node.phases()), node.depth() + 1);
      OpenBox upper = new OpenBox(box, node.phases(), node.depth() + 1);
      keepIf(lower.box().cut(choice.variable(), point, false), lower);
      keepIf(upper.box().cut(choice.variable(), point, true), upper);
    }
  }

  private void keepIf(boolean inhabited, OpenBox node) {
    if (inhabited) {
      open.push(node);
    } else {
      exclude(node);
    }
  }

  private void exclude(OpenBox node) {
    double share = Math.scalb(1.0, -node.depth());
    double sum = covered + share;
    // The difference of the sum and its larger term is exact, so this tells if it was rounded up.
    boolean roundedUp = sum - Math.max(covered, share) > Math.min(covered, share);
    covered = roundedUp ? Math.nextDown(sum) : sum;
  }

  private OptionalInt variableToShave(Box box) {
    Choice choice = choose(box, new Phases(gram.rays()));
    return choice == null ? OptionalInt.empty() : OptionalInt.of(choice.variable());
  }

  private @Nullable Choice choose(Box box, Phases phases) {
    Choice best = null;
    double highest = 0;
    for (GramEquations.Pair pair : gram.pairs()) {
      // Fixing a free sign halves the range at no cost.
      double weight = weights[pair.second()] * (phases.isFree(pair) ? 0.5 : 1);
      for (int variable = pair.real();
          variable <= Math.max(pair.real(), pair.imaginary());
          variable++) {
        double width =
            box.width(variable) + (box.signIsOpen(variable) ? SIGN_WEIGHT * box.gap(variable) : 0);
        double score = rule.score(weight * width, hull.failures(variable));
        if (width > NARROWEST && score > highest) {
          highest = score;
          best = new Choice(pair, variable);
        }
      }
    }
    return best;
  }
}

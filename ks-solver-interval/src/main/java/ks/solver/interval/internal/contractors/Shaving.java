package ks.solver.interval.internal.contractors;

import java.util.OptionalInt;
import java.util.function.Function;
import ks.solver.interval.internal.arithmetic.Box;

/**
 * Cuts a slice off either end of a range when another contractor finds the slice empty.
 *
 * <p>It costs at most four runs of the other contractor.
 */
public final class Shaving implements Contractor {
  private static final double SLICE = 0.25;

  private final Contractor inner;
  private final Function<Box, OptionalInt> choice;

  /** Shaves, in each box, the variable that the choice names. */
  public Shaving(Contractor inner, Function<Box, OptionalInt> choice) {
    this.inner = inner;
    this.choice = choice;
  }

  @Override
  public boolean contract(Box box) {
    OptionalInt variable = choice.apply(box);
    return variable.isEmpty()
        || (shave(box, variable.getAsInt(), false) && shave(box, variable.getAsInt(), true));
  }

  private boolean shave(Box box, int variable, boolean top) {
    double depth = SLICE * box.width(variable);
    double cut = top ? box.hi(variable) - depth : box.lo(variable) + depth;
    Box slice = new Box(box);
    if (slice.cut(variable, cut, top) && inner.contract(slice)) {
      return true;
    }
    return box.cut(variable, cut, !top) && inner.contract(box);
  }
}

package ks.solver.interval.internal.contractors;

import static ks.solver.interval.internal.arithmetic.Outward.down;
import static ks.solver.interval.internal.arithmetic.Outward.up;

import java.util.Arrays;
import java.util.stream.IntStream;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.Interval;

/** The condition that one sum of squares of variables is at most another. */
public final class NoLarger implements Constraint {
  private final int[] smaller;
  private final int[] larger;

  public NoLarger(int[] smaller, int[] larger) {
    this.smaller = smaller;
    this.larger = larger;
  }

  @Override
  public int[] variables() {
    return IntStream.concat(Arrays.stream(smaller), Arrays.stream(larger)).toArray();
  }

  @Override
  public boolean revise(Box box) {
    double least = 0;
    for (int variable : smaller) {
      least = down(least + SquareSum.leastSquare(box, variable));
    }
    double most = 0;
    for (int variable : larger) {
      most = up(most + SquareSum.greatestSquare(box, variable));
    }
    // Both sums lie between the least value of the smaller and the greatest of the larger.
    Interval both = new Interval(least, most);
    return least <= most
        && new SquareSum(smaller, both).revise(box)
        && new SquareSum(larger, both).revise(box);
  }
}

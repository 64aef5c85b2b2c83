package ks.solver.interval.internal.contractors;

import java.util.Arrays;
import java.util.stream.IntStream;
import ks.solver.interval.internal.arithmetic.Box;

/** The condition that two sums of products are equal up to sign. */
public record EqualMagnitude(ProductSum first, ProductSum second) implements Constraint {
  @Override
  public int[] variables() {
    return IntStream.concat(Arrays.stream(first.variables()), Arrays.stream(second.variables()))
        .toArray();
  }

  @Override
  public boolean revise(Box box) {
    first.evaluate(box);
    second.evaluate(box);
    double least = Math.max(first.gap(box), second.gap(box));
    double most = Math.min(first.magnitude(), second.magnitude());
    return least <= most
        && first.confineMagnitude(box, least, most)
        && second.confineMagnitude(box, least, most);
  }
}

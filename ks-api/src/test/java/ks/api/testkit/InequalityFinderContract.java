package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.api.spi.InequalityFinder;
import org.junit.jupiter.api.Test;

/** What every {@link InequalityFinder} must do: give true numbers, and find the known optima. */
public abstract class InequalityFinderContract extends PluginContract<InequalityFinder> {
  /** For a subclass. */
  protected InequalityFinderContract() {
    super(InequalityFinder.class);
  }

  private static List<ExactVector> raysOf(String name) {
    return List.copyOf(Catalog.get(name).vectors().byLabel().values());
  }

  private InequalityFinder.Inequality checked(List<ExactVector> rays, Random random) {
    InequalityFinder.Inequality found = plugin().find(rays, Budget.STANDARD).orElseThrow();
    assertThat(found.weights()).hasSameSizeAs(rays).allMatch(weight -> weight.signum() >= 0);
    assertThat(found.classical()).isEqualTo(heaviest(rays, found.weights(), new ArrayList<>(), 0));
    assertThat(found.ratioBound()).isGreaterThanOrEqualTo(found.ratio());
    for (int i = 0; i < 20; i++) {
      ExactVector state = ExactVector.of(random.longs(rays.get(0).dimension(), -99, 99).toArray());
      Exact value = Exact.of(found.quantum().negate());
      for (int v = 0; v < rays.size(); v++) {
        ExactVector ray = rays.get(v);
        Exact overlap =
            ray.inner(state).absSquared().divide(ray.inner(ray).multiply(state.inner(state)));
        value = value.add(overlap.multiply(Exact.of(Rational.of(found.weights().get(v)))));
      }
      assertThat(value.signum()).isNotNegative();
    }
    return found;
  }

  private static BigInteger heaviest(
      List<ExactVector> rays, List<BigInteger> weights, List<ExactVector> chosen, int from) {
    BigInteger best = BigInteger.ZERO;
    for (int v = from; v < rays.size(); v++) {
      if (chosen.stream().noneMatch(rays.get(v)::isOrthogonalTo)) {
        chosen.add(rays.get(v));
        best = best.max(weights.get(v).add(heaviest(rays, weights, chosen, v + 1)));
        chosen.remove(chosen.size() - 1);
      }
    }
    return best;
  }

  @Test
  void findsTheKnownRatios() {
    Map.of("yu-oh-13", "35/33", "cabello", "9/8", "lisonek-21", "7/6")
        .forEach(
            (name, ratio) ->
                assertThat(checked(raysOf(name), new Random(1)).ratio()).hasToString(ratio));
  }

  /**
   * No fewer than 13 rays violate one: Cabello, Kleinmann, Portillo, J. Phys. A 49, 38LT01 (2016).
   */
  @Test
  void provesThatSmallSetsViolateNothing() {
    Random random = new Random(1);
    for (int i = 0; i < 40; i++) {
      List<String> names = List.of("yu-oh-13", "peres-33", "cabello-33", "cabello");
      List<ExactVector> rays = new ArrayList<>(raysOf(names.get(i % 4)));
      Collections.shuffle(rays, random);
      List<ExactVector> few = rays.subList(0, 1 + random.nextInt(12));
      assertThat(checked(few, random).ratioBound()).as("%s", few).isLessThanOrEqualTo(Rational.ONE);
    }
  }

  @Test
  void anyBudgetLeavesTrueBounds() {
    for (double effort = 1e-9; effort < 1e-2; effort *= 4) {
      plugin()
          .find(raysOf("yu-oh-13"), Budget.STANDARD.withEffort(effort))
          .ifPresent(
              found ->
                  assertThat(Rational.of(35, 33)).isBetween(found.ratio(), found.ratioBound()));
    }
  }
}

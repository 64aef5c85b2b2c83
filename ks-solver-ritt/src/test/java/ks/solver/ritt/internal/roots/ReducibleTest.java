package ks.solver.ritt.internal.roots;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
import ks.api.Budget;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.junit.jupiter.api.Test;

/** Root isolation is given the products that a factoriser may leave whole. */
class ReducibleTest {
  private final Poly one =
      Poly.zero(new StepAccount(Budget.STANDARD.start(100_000_000))).constant(1);
  private final Poly x = one.variable(0);
  private final Poly y = one.variable(1);
  private final Random random = new Random(1);

  private Poly number(long value) {
    return one.constant(value);
  }

  /** Returns a product with repeats, and notes its roots. Many lie on points of bisection. */
  private Poly product(Set<Exact> roots) {
    Poly product = one;
    for (int i = 1 + random.nextInt(4); i > 0; i--) {
      int a = 1 + random.nextInt(4);
      int b = random.nextInt(9) - 4;
      if (random.nextInt(3) > 0) {
        product = product.times(x.times(number(a)).minus(number(b)));
        roots.add(Exact.of(Rational.of(b, a)));
      } else {
        product = product.times(x.pow(2).minus(number(b)));
        if (b >= 0) {
          roots.addAll(List.of(Exact.of(b).sqrt(), Exact.of(b).sqrt().negate()));
        }
      }
    }
    return product.primitive();
  }

  private static Set<Exact> ascending() {
    return new TreeSet<>((a, b) -> a.subtract(b).signum());
  }

  @Test
  void findsEveryRootOnceAndTheSignsThere() {
    for (int i = 0; i < 150; i++) {
      Set<Exact> expected = ascending();
      Set<Exact> others = ascending();
      List<RealRoot> roots = RealRoot.of(product(expected));
      Poly other = product(others);
      assertThat(roots).map(RealRoot::value).containsExactlyElementsOf(expected);
      for (RealRoot root : roots) {
        Exact value = root.value();
        assertThat(root.signOf(other) == 0).isEqualTo(others.contains(value));
        assertThat(root.signOf(x.times(number(2)).minus(one)))
            .isEqualTo(value.add(value).subtract(Exact.ONE).signum());
        assertThat(root.value()).isEqualTo(value);
      }
    }
  }

  @Test
  void findsAGapBetweenAllRootsOfPolynomialsWithCommonFactors() {
    for (int i = 0; i < 150; i++) {
      Set<Exact> expected = ascending();
      List<Gap> gaps =
          Gap.between(
              new TreeSet<>(List.of(product(expected), product(expected), product(expected))));
      assertThat(gaps).hasSize(expected.size() + 1);
      int below = 0;
      for (Exact root : expected) {
        assertThat(Exact.of(gaps.get(below).simplest()).subtract(root).signum()).isNegative();
        assertThat(Exact.of(gaps.get(++below).simplest()).subtract(root).signum()).isPositive();
      }
    }
  }

  @Test
  void findsTheRootsOfAProductThatRingsLeavesWhole() {
    Poly first = x.pow(2).times(number(39)).plus(x.times(number(90))).minus(number(325));
    Poly second = x.pow(2).times(number(3)).plus(x.times(number(120))).minus(number(25));
    assertThat(RealRoot.of(first.times(second)))
        .map(root -> root.signOf(first) == 0)
        .containsExactly(false, true, false, true);
  }

  @Test
  void claimsNothingOfAnEquationWithAFactorThatLacksTheLastVariable() {
    Poly equation = x.pow(3).minus(number(2)).times(y.pow(2).plus(one));
    assertThatThrownBy(
            () ->
                new Region(new Factoring(), equation, List.of(), 0, true)
                    .anyCell(0, new SplittableRandom(0), point -> true))
        .isInstanceOf(StepAccount.Abandoned.class);
  }
}

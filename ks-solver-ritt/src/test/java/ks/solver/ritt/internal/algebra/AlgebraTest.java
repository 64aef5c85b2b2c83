package ks.solver.ritt.internal.algebra;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import ks.api.number.Rational;
import ks.solver.ritt.Verdicts;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.roots.Gap;
import ks.solver.ritt.internal.roots.RealRoot;
import ks.solver.ritt.internal.roots.Region;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Polynomials, factors, resultants, real roots and regions. */
class AlgebraTest {
  private final Poly zero = Poly.zero(Verdicts.work());
  private final Poly one = zero.constant(1);
  private final Poly x = zero.variable(0);
  private final Poly y = zero.variable(9);
  private final Poly z = zero.variable(23);
  private final Random random = new Random(1);

  private Poly randomPoly() {
    Poly sum = x.times(y);
    for (int t = 0; t < 4; t++) {
      Poly term = x.pow(random.nextInt(3)).times(y.pow(random.nextInt(3))).times(z.pow(t % 2));
      sum = sum.plus(term.times(zero.constant(2L * random.nextInt(-4, 5))));
    }
    return sum;
  }

  @Test
  void divisionUndoesMultiplication() {
    for (int i = 0; i < 50; i++) {
      Poly p = randomPoly();
      Poly q = randomPoly();
      assertThat(p.times(q).over(q)).isEqualTo(p);
      assertThat(p.times(q).plus(one).over(q)).isNull();
    }
  }

  @Test
  void shortcutsGiveTheFactorsThatRingsGives() {
    for (int i = 0; i < 30; i++) {
      Poly product = randomPoly().times(i % 2 == 0 ? randomPoly() : y.plus(z).pow(i % 3));
      List<Poly> expected = new ArrayList<>(RingsBridge.factors(product));
      expected.removeIf(Poly::isConstant);
      assertThat(new Factoring().factors(product)).containsExactlyInAnyOrderElementsOf(expected);
    }
  }

  @Test
  void aResultantIsTheProductOfValuesAtRoots() {
    for (int i = 0; i < 20; i++) {
      Poly p = randomPoly().plus(x.pow(3 + i % 3));
      Poly expected = new Replacement(0, y).apply(p).times(new Replacement(0, z).apply(p));
      assertThat(Remainders.resultant(p, x.minus(y).times(x.minus(z)), 0))
          .isIn(expected, expected.negate());
    }
  }

  @Test
  void aDegreeThatOverflowsAbandonsTheAttempt() {
    assertThatThrownBy(() -> y.pow(128)).isInstanceOf(StepAccount.Abandoned.class);
  }

  @Test
  void separatesRootsThatAreVeryClose() {
    // Mignotte's x⁷ − 2(50x − 1)² has two roots within 10⁻⁷ of 1/50, and one more.
    Poly line = x.times(zero.constant(50)).minus(one);
    List<RealRoot> roots = RealRoot.of(x.pow(7).minus(line.pow(2).times(zero.constant(2))));
    assertThat(roots.stream().map(root -> root.signOf(line))).containsExactly(-1, 1, 1);
  }

  @Test
  void findsTheSimplestFractionInAGap() {
    assertThat(new Gap(Rational.of(3, 10), Rational.of(1, 3)).simplest())
        .isEqualTo(Rational.of(4, 13));
    assertThat(new Gap(null, Rational.of(-2)).simplest()).isEqualTo(Rational.of(-3));
  }

  /** The unit circle meets x + y > c exactly if c is below the square root of 2. */
  @ParameterizedTest
  @CsvSource({"141421,true", "141422,false"})
  void cellsFindASliver(long bound, boolean meets) {
    Poly line = x.plus(y).times(zero.constant(100_000)).minus(zero.constant(bound)).primitive();
    List<Region.Positive> beyond = List.of(new Region.Positive(1, List.of(line)));
    Poly circle = x.pow(2).plus(y.pow(2)).minus(one);
    Region curve = new Region(new Factoring(), circle, beyond, 0, true);
    Region disc =
        new Region(
            new Factoring(),
            null,
            List.of(beyond.get(0), new Region.Positive(-1, List.of(circle))),
            0,
            true);
    assertThat(curve.anyCell(0, new SplittableRandom(0), point -> true)).isEqualTo(meets);
    assertThat(disc.anyCell(0, new SplittableRandom(0), point -> true)).isEqualTo(meets);
  }

  @Test
  void aSquareIsNotPositiveOverTheComplexNumbers() {
    LiveVariables variables = new LiveVariables();
    Poly complex = zero.variable(variables.add(LiveVariables.Kind.COMPLEX));
    Poly imaginary = zero.variable(variables.add(LiveVariables.Kind.IMAGINARY));
    Poly real = zero.variable(variables.add(LiveVariables.Kind.REAL));
    assertThat(Signs.isDefinite(real.pow(2).plus(one), variables)).isTrue();
    assertThat(Signs.isDefinite(complex.pow(2).plus(one), variables)).isFalse();
    assertThat(Signs.isDefinite(imaginary.pow(2).plus(one), variables)).isFalse();
    assertThat(Signs.isDefinite(complex.times(variables.conjugate(complex)).plus(one), variables))
        .isTrue();
    assertThat(Signs.areOpposed(imaginary, imaginary, variables, new Factoring())).isFalse();
    assertThat(Signs.areOpposed(imaginary.pow(2), one, variables, new Factoring())).isTrue();
  }
}

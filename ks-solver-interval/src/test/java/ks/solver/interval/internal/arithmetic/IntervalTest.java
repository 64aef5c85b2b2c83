package ks.solver.interval.internal.arithmetic;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.List;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Assume;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.PropertyDefaults;
import net.jqwik.api.Provide;

/** Doubles are rationals, and sums and products of them are exact in {@link BigDecimal}. */
@PropertyDefaults(tries = 400)
class IntervalTest {
  @Provide
  Arbitrary<Double> doubles() {
    Arbitrary<Double> scaled =
        Arbitraries.longs()
            .flatMap(
                m -> Arbitraries.integers().between(-400, 30).map(e -> Math.scalb(1.0 * m, e)));
    Arbitrary<Double> nearOne = Arbitraries.longs().map(m -> Math.scalb(1.0 * m, -63));
    return Arbitraries.oneOf(
        scaled,
        nearOne,
        Arbitraries.of(0.0, -0.0, 1.0, -1.0, Double.MIN_VALUE, -Double.MIN_NORMAL, 0x1p-300));
  }

  @Provide
  Arbitrary<Interval> intervals() {
    return doubles().flatMap(a -> doubles().map(b -> new Interval(Math.min(a, b), Math.max(a, b))));
  }

  @Property(seed = "1")
  void roundingReachesTheNeighbours(@ForAll("doubles") double x) {
    assertThat(Outward.up(x)).isGreaterThanOrEqualTo(Math.nextUp(x));
    assertThat(Outward.down(x)).isLessThanOrEqualTo(Math.nextDown(x));
  }

  @Property(seed = "2")
  void operationsHoldTheExactResults(
      @ForAll("intervals") Interval a, @ForAll("intervals") Interval b) {
    for (BigDecimal x : ends(a)) {
      for (BigDecimal y : ends(b)) {
        assertHolds(a.plus(b), x.add(y));
        assertHolds(a.minus(b), x.subtract(y));
        assertHolds(a.times(b), x.multiply(y));
        assertHolds(a.times(y.doubleValue()), x.multiply(y));
      }
    }
  }

  @Property(seed = "3", maxDiscardRatio = 20)
  void quotientsHoldTheExactResults(
      @ForAll("intervals") Interval a, @ForAll("intervals") Interval b) {
    Assume.that(b.lo() > 1e-200 || b.hi() < -1e-200);
    List<BigDecimal> bounds = ends(a.over(b));
    for (BigDecimal x : ends(a)) {
      for (BigDecimal y : ends(b)) {
        assertThat(bounds.get(0).multiply(y).subtract(x).signum() * y.signum()).isNotPositive();
        assertThat(bounds.get(1).multiply(y).subtract(x).signum() * y.signum()).isNotNegative();
      }
    }
  }

  @Property(seed = "4")
  void aSquareRootKeepsItsNumber(@ForAll("doubles") double x) {
    double root = Math.abs(x % 1);
    Interval square = Interval.of(new BigDecimal(root).pow(2));
    assertHolds(square, new BigDecimal(root).pow(2));
    Box box = new Box(3);
    assertThat(box.narrowSquare(2, square.lo(), square.hi())).isTrue();
    assertThat(root).isBetween(box.gap(2), box.hi(2));
  }

  @Property(seed = "5")
  void aProductKeepsItsFactors(
      @ForAll("doubles") double a, @ForAll("doubles") double b, @ForAll("doubles") double c) {
    double x = a % 1;
    double y = b % 1;
    Box box = new Box(4);
    box.narrow(3, Math.min(y, c % 1), Math.max(y, c % 1));
    Interval product = Interval.of(new BigDecimal(x).multiply(new BigDecimal(y)));
    assertThat(box.narrowProduct(2, 3, product.lo(), product.hi())).isTrue();
    assertHolds(box.range(2), new BigDecimal(x));
    assertThat(box.gap(2)).isLessThanOrEqualTo(Math.abs(x) + 0.0);
  }

  private static List<BigDecimal> ends(Interval interval) {
    return List.of(new BigDecimal(interval.lo()), new BigDecimal(interval.hi()));
  }

  private static void assertHolds(Interval interval, BigDecimal value) {
    assertThat(value).isBetween(ends(interval).get(0), ends(interval).get(1));
  }
}

package ks.solver.ritt.internal.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import ks.api.number.Rational;
import ks.solver.ritt.internal.algebra.Poly;
import org.jspecify.annotations.Nullable;

/**
 * An open interval of the real line that holds no root of some polynomials. A missing end is
 * infinite.
 */
public record Gap(@Nullable Rational low, @Nullable Rational high) {
  private static final Rational PRECISION = Rational.of(1, 16);

  /** Returns a gap within each interval into which the roots cut the line, ascending. */
  static List<Gap> between(Set<Poly> irreducibles) {
    List<RealRoot> roots = new ArrayList<>();
    for (Poly p : irreducibles) {
      roots.addAll(RealRoot.of(p));
    }
    for (RealRoot root : roots) {
      while (root.high().subtract(root.low()).compareTo(PRECISION) > 0) {
        root.narrow();
      }
    }
    // Distinct irreducible polynomials share no root, so narrowing separates all intervals.
    for (boolean apart = false; !apart; ) {
      roots.sort(Comparator.comparing(RealRoot::low));
      apart = true;
      for (int i = 1; i < roots.size(); i++) {
        if (roots.get(i - 1).high().compareTo(roots.get(i).low()) >= 0) {
          roots.get(i - 1).narrow();
          roots.get(i).narrow();
          apart = false;
        }
      }
    }
    List<Gap> gaps = new ArrayList<>();
    Rational previous = null;
    for (RealRoot root : roots) {
      gaps.add(new Gap(previous, root.low()));
      previous = root.high();
    }
    gaps.add(new Gap(previous, null));
    return gaps;
  }

  boolean contains(Rational x) {
    return (low == null || low.compareTo(x) < 0) && (high == null || x.compareTo(high) < 0);
  }

  /** Returns the fraction inside with the smallest denominator, by continued fractions. */
  public Rational simplest() {
    if (contains(Rational.ZERO)) {
      return Rational.ZERO;
    }
    if (low == null || low.signum() < 0) {
      Rational end = Objects.requireNonNull(high).negate();
      return new Gap(end, low == null ? null : low.negate()).simplest().negate();
    }
    Rational floor = Rational.of(low.floor());
    if (high == null || contains(floor.add(Rational.ONE))) {
      return floor.add(Rational.ONE);
    }
    Rational upper = low.equals(floor) ? null : Rational.ONE.divide(low.subtract(floor));
    Gap inverted = new Gap(Rational.ONE.divide(high.subtract(floor)), upper);
    return floor.add(Rational.ONE.divide(inverted.simplest()));
  }

  /** Returns a simple fraction inside, further from the simplest the more steps are taken. */
  Rational wander(int steps, SplittableRandom random) {
    Gap gap = this;
    for (int i = 0; i < steps; i++) {
      Rational cut = gap.simplest();
      gap = random.nextBoolean() ? new Gap(gap.low, cut) : new Gap(cut, gap.high);
    }
    return gap.simplest();
  }
}

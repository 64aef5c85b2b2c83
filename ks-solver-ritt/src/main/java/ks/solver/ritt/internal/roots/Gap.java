package ks.solver.ritt.internal.roots;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.SplittableRandom;
import java.util.TreeSet;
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
  static List<Gap> between(Set<Poly> polynomials) {
    List<RealRoot> roots = new ArrayList<>();
    for (Poly p : polynomials) {
      roots.addAll(RealRoot.of(p));
    }
    for (RealRoot root : roots) {
      while (root.high().subtract(root.low()).compareTo(PRECISION) > 0) {
        root.narrow();
      }
    }
    // Narrowing separates all intervals, unless two polynomials have a common factor.
    int rounds = 0;
    for (boolean apart = false; !apart; rounds++) {
      roots.sort(Comparator.comparing(RealRoot::low));
      apart = true;
      for (int i = 1; i < roots.size(); i++) {
        if (roots.get(i - 1).high().compareTo(roots.get(i).low()) >= 0) {
          Poly first = roots.get(i - 1).polynomial();
          Poly second = roots.get(i).polynomial();
          Poly common =
              rounds < RealRoot.PATIENCE ? first.constant(1) : RealRoot.gcd(first, second);
          if (!common.isConstant() && !first.equals(second)) {
            return between(withoutRepeat(roots, first, second, common));
          }
          if (first.equals(second) && roots.get(i).isSameRootAs(roots.get(i - 1))) {
            roots.remove(i);
            apart = false;
            break;
          }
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

  /** Returns polynomials with the same real roots, and one copy fewer of a common factor. */
  private static Set<Poly> withoutRepeat(List<RealRoot> roots, Poly a, Poly b, Poly common) {
    Set<Poly> polynomials = new TreeSet<>();
    roots.forEach(root -> polynomials.add(root.polynomial()));
    polynomials.removeAll(Set.of(a, b));
    polynomials.addAll(List.of(a.overExactly(common), b.overExactly(common), common));
    return polynomials;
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

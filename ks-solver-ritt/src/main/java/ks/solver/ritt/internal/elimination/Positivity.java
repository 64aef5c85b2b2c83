package ks.solver.ritt.internal.elimination;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ks.solver.ritt.internal.algebra.LiveVariables;
import ks.solver.ritt.internal.algebra.LiveVariables.Kind;
import ks.solver.ritt.internal.algebra.Monomial;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.algebra.VariableMasks;
import ks.solver.ritt.internal.proof.Why;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an identity that shows the sign of a polynomial: a quotient of sums and products of
 * squares and of terms with a sign. It serves certificates only, and may find none.
 *
 * <p>It tries every rule and variable down to a given depth, so the cost is exponential in that.
 */
final class Positivity {
  private static final int MAX_SQUARED_SIZE = 120;

  /**
   * The polynomial times the sign is at least 0.
   *
   * @param doubt null if it is not 0 either; else a polynomial whose vanishing stands in the way
   */
  record Shown(Why why, int sign, @Nullable Poly doubt) {
    Shown plus(Shown other) {
      return new Shown(why.plus(other.why), sign, other.doubt == null ? null : doubt);
    }

    Shown times(Shown other) {
      return new Shown(
          why.times(other.why), sign * other.sign, doubt == null ? other.doubt : doubt);
    }
  }

  private final Branch branch;
  private final LiveVariables variables;
  private @Nullable Poly wanted;

  Positivity(Branch branch) {
    this.branch = branch;
    this.variables = branch.variables;
  }

  /** Returns a polynomial that some failed proof needed to be non-zero, if there was one. */
  @Nullable Poly wanted() {
    return wanted;
  }

  /** Shows the sign of a non-zero polynomial, factor by factor. */
  @Nullable Shown of(Poly p, int depth) {
    return Signs.ofTerms(p, variables) != 0 ? byTerms(p) : ofProduct(List.of(p), depth);
  }

  /** Shows the sign of a product, in which each factor pairs off with its conjugate. */
  @Nullable Shown ofProduct(List<Poly> polynomials, int depth) {
    TreeMap<Poly, Integer> left = new TreeMap<>();
    BigInteger number = BigInteger.ONE;
    for (Poly p : polynomials) {
      number = number.multiply(p.coefficient(0).divide(p.primitive().coefficient(0)));
      for (Map.Entry<Poly, Integer> power : branch.factoring.product(p).powers().entrySet()) {
        left.merge(power.getKey(), power.getValue(), Integer::sum);
      }
    }
    Shown product = byTerms(branch.constant(1));
    while (!left.isEmpty()) {
      Poly factor = left.firstKey();
      Signs.takeOne(left, factor);
      Poly conjugate = variables.conjugate(factor);
      boolean paired = Signs.takeOne(left, conjugate.primitive());
      Shown next = paired ? square(factor) : whole(factor, depth);
      if (next == null) {
        return null;
      }
      number = paired && conjugate.coefficient(0).signum() < 0 ? number.negate() : number;
      product = product.times(next);
    }
    return product.times(byTerms(branch.constant(1).constant(number)));
  }

  private Shown square(Poly p) {
    FactorCases.Live live = FactorCases.live(branch, p);
    return live.isEmpty()
        ? new Shown(Why.rule("abs2", live.whyNonZero()), 1, null)
        : new Shown(Why.rule("abs2", p), 1, live.factors().get(0));
  }

  /** For terms of one sign. Their sum is not 0 if one of them is not. */
  private Shown byTerms(Poly p) {
    int sign = Signs.ofTerms(p, variables);
    if (Signs.isDefinite(p, variables)) {
      return new Shown(Why.of(p), sign, null);
    }
    Poly doubt = null;
    for (int t = 0; t < p.size(); t++) {
      Poly term = p.term(p.coefficient(t), p.monomial(t));
      FactorCases.Live live = FactorCases.live(branch, term);
      if (live.isEmpty()) {
        return new Shown(
            Why.rule("both", term, live.whyNonZero()).plus(Why.of(p.minus(term))), sign, null);
      }
      doubt = live.factors().get(0);
    }
    return new Shown(Why.of(p), sign, doubt);
  }

  /** Shows a sign without factoring. A proof that excludes 0 is preferred. */
  private @Nullable Shown whole(Poly p, int depth) {
    if (Signs.ofTerms(p, variables) != 0) {
      return byTerms(p);
    }
    int sign = depth > 0 && variables.conjugate(p).equals(p) ? Signs.sampled(p, variables) : 0;
    if (sign == 0) {
      return null;
    }
    Shown best = null;
    for (int x : VariableMasks.members(p.variables())) {
      if (variables.kind(x) == Kind.REAL || variables.kind(x) == Kind.POSITIVE) {
        best = better(best, isStrict(best) ? null : byCompleteSquare(p, x, sign, depth - 1));
      }
      best = better(best, isStrict(best) ? null : byCoefficients(p, x, sign, depth - 1));
    }
    return better(best, isStrict(best) ? null : byDominance(p, sign, depth - 1));
  }

  private static boolean isStrict(@Nullable Shown shown) {
    return shown != null && shown.doubt() == null;
  }

  private static @Nullable Shown better(@Nullable Shown first, @Nullable Shown second) {
    return first == null || isStrict(second) ? second : first;
  }

  /** Divides a number that is at least 0 by one with a sign, which must not be 0. */
  private @Nullable Shown quotient(Shown numerator, Shown denominator) {
    if (denominator.doubt() != null) {
      wanted = wanted == null ? denominator.doubt() : wanted;
      return null;
    }
    return new Shown(
        numerator.why().over(denominator.why()), denominator.sign(), numerator.doubt());
  }

  /** 4a·(a x² + b x + c) = (2a x + b)² + (4ac − b²). */
  private @Nullable Shown byCompleteSquare(Poly p, int x, int sign, int depth) {
    Poly[] c = p.in(x);
    if (c.length != 3) {
      return null;
    }
    Poly fourA = c[2].times(p.constant(4));
    Shown lead = of(fourA, depth);
    if (lead == null || lead.sign() != sign) {
      return null;
    }
    Poly rest = fourA.times(c[0]).minus(c[1].pow(2));
    Shown positive = rest.isZero() ? null : of(rest, depth);
    return positive == null || positive.sign() < 0
        ? null
        : quotient(square(p.derivative(x)).plus(positive), lead);
  }

  /** Every power of x has a sign, and so has its coefficient. */
  private @Nullable Shown byCoefficients(Poly p, int x, int sign, int depth) {
    Poly[] c = p.in(x);
    Shown sum = null;
    for (int k = 0; k < c.length; k++) {
      if (!c[k].isZero()) {
        Poly power = p.term(BigInteger.ONE, Monomial.power(x, k));
        Shown coefficient = Signs.ofTerms(power, variables) == 0 ? null : of(c[k], depth);
        Shown term = coefficient == null ? null : coefficient.times(byTerms(power));
        if (term == null || term.sign() != sign) {
          return null;
        }
        sum = sum == null ? term : sum.plus(term);
      }
    }
    return sum;
  }

  /** With a for the terms of the right sign and b for the rest, 2a·p = p² + (a² − b²). */
  private @Nullable Shown byDominance(Poly p, int sign, int depth) {
    Poly a = p.constant(0);
    for (int t = 0; t < p.size(); t++) {
      Poly term = p.term(p.coefficient(t), p.monomial(t));
      a = Signs.ofTerms(term, variables) == sign ? a.plus(term) : a;
    }
    if (a.isZero() || p.size() > MAX_SQUARED_SIZE) {
      return null;
    }
    Shown excess = whole(a.pow(2).minus(p.minus(a).pow(2)), depth);
    return excess == null || excess.sign() < 0
        ? null
        : quotient(excess.plus(new Shown(Why.rule("abs2", p), 1, p)), byTerms(a.plus(a)));
  }
}

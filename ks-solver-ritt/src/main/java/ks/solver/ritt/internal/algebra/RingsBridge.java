package ks.solver.ritt.internal.algebra;

import cc.redberry.rings.Integers;
import cc.redberry.rings.poly.multivar.MonomialOrder;
import cc.redberry.rings.poly.multivar.MultivariateFactorization;
import cc.redberry.rings.poly.multivar.MultivariateGCD;
import cc.redberry.rings.poly.multivar.MultivariatePolynomial;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import ks.api.Budget;
import ks.solver.ritt.internal.attempt.StepAccount;

/**
 * Factors and common divisors from Rings. A call cannot be interrupted, so it is sized and charged
 * beforehand. Callers divide by what it returns, and so take nothing on trust.
 */
final class RingsBridge {
  private static final int MAX_WEIGHT = 3000;
  private static final int MAX_DEGREE = 80;

  private final Poly like;
  private final int[] variables;

  private RingsBridge(Poly like, int variables) {
    this.like = like;
    this.variables = VariableMasks.members(variables);
  }

  /** Returns factors, each once. Now and then Rings leaves a reducible one whole. */
  static List<Poly> factors(Poly p) {
    charge(p, 400);
    RingsBridge bridge = new RingsBridge(p, p.variables());
    List<Poly> factors = new ArrayList<>();
    try {
      for (var factor : MultivariateFactorization.Factor(bridge.export(p)).factors) {
        factors.add(bridge.read(factor).primitive());
      }
    } catch (StepAccount.Abandoned | Budget.ExhaustedException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      throw new StepAccount.Abandoned("Rings failed to factor: " + e);
    }
    return factors;
  }

  static Poly gcd(Poly p, Poly q) {
    charge(p, 40);
    charge(q, 40);
    RingsBridge bridge = new RingsBridge(p, p.variables() | q.variables());
    try {
      return bridge
          .read(MultivariateGCD.PolynomialGCD(bridge.export(p), bridge.export(q)))
          .primitive();
    } catch (StepAccount.Abandoned | Budget.ExhaustedException e) {
      throw e;
    } catch (RuntimeException | AssertionError e) {
      throw new StepAccount.Abandoned("Rings failed to find a common divisor: " + e);
    }
  }

  private static void charge(Poly p, long stepsPerTerm) {
    long weight = (long) p.size() * p.words();
    int degree = 0;
    for (int v : VariableMasks.members(p.variables())) {
      degree = Math.max(degree, p.degree(v));
    }
    if (weight > MAX_WEIGHT || degree > MAX_DEGREE) {
      throw new StepAccount.Abandoned("a polynomial is too large to factor");
    }
    p.work().spend(stepsPerTerm * (weight + 10) * (1 + degree / 8));
  }

  private MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> export(Poly p) {
    var result =
        MultivariatePolynomial.zero(variables.length, Integers.Integers, MonomialOrder.LEX);
    for (int t = 0; t < p.size(); t++) {
      int[] exponents = new int[variables.length];
      for (int i = 0; i < exponents.length; i++) {
        exponents[i] = p.monomial(t).exponent(variables[i]);
      }
      var coefficient = new cc.redberry.rings.bigint.BigInteger(p.coefficient(t).toByteArray());
      result.add(new cc.redberry.rings.poly.multivar.Monomial<>(exponents, coefficient));
    }
    return result;
  }

  private Poly read(MultivariatePolynomial<cc.redberry.rings.bigint.BigInteger> p) {
    List<Poly> terms = new ArrayList<>();
    for (var term : p) {
      Monomial monomial = Monomial.ONE;
      for (int i = 0; i < variables.length; i++) {
        monomial = monomial.times(Monomial.power(variables[i], term.exponents[i]));
      }
      terms.add(like.term(new BigInteger(term.coefficient.toByteArray()), monomial));
    }
    return like.sum(terms);
  }
}

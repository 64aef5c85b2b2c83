package ks.solver.ritt.internal.algebra;

import java.util.Map;
import java.util.TreeMap;
import ks.solver.ritt.internal.algebra.Variables.Kind;

/** Signs that can be read off a polynomial, whatever values its variables take. */
public final class Signs {
  private Signs() {}

  /**
   * Returns 1 if every term is real and at least 0, −1 if every term is at most 0, and 0 otherwise.
   * A term has a sign if it is a product of positive variables, squares of real or imaginary ones,
   * and moduli z·z*.
   */
  public static int ofTerms(Poly p, Variables variables) {
    int[] occurring = VariableMasks.members(p.variables());
    int common = 0;
    for (int t = 0; t < p.size(); t++) {
      int sign = p.coefficient(t).signum();
      for (int v : occurring) {
        sign *= ofPower(p.monomial(t), v, variables);
      }
      if (sign == 0 || sign == -common) {
        return 0;
      }
      common = sign;
    }
    return common;
  }

  private static int ofPower(Monomial monomial, int variable, Variables variables) {
    int exponent = monomial.exponent(variable);
    return switch (variables.kind(variable)) {
      case POSITIVE -> 1;
      case REAL -> exponent % 2 == 0 ? 1 : 0;
      case COMPLEX -> exponent == monomial.exponent(variables.partner(variable)) ? 1 : 0;
      case IMAGINARY, UNIT -> exponent % 2 != 0 ? 0 : exponent % 4 == 0 ? 1 : -1;
    };
  }

  /** Tells whether all terms have one sign, and one of them cannot vanish. */
  public static boolean isDefinite(Poly p, Variables variables) {
    if (ofTerms(p, variables) == 0) {
      return false;
    }
    for (int t = 0; t < p.size(); t++) {
      if ((p.monomial(t).variables() & ~variables.of(Kind.POSITIVE)) == 0) {
        return true;
      }
    }
    return false;
  }

  /**
   * Tells whether a·b* is nowhere positive, for non-zero polynomials a and b. It pairs each factor
   * f with its conjugate, as f·f* ≥ 0, and reads the signs of the rest from their terms.
   */
  public static boolean areOpposed(Poly a, Poly b, Variables variables, Factoring factoring) {
    Factoring.Factorisation first = factoring.product(a);
    Factoring.Factorisation second = factoring.product(variables.conjugate(b));
    TreeMap<Poly, Integer> left = new TreeMap<>(first.powers());
    second.powers().forEach((factor, power) -> left.merge(factor, power, Integer::sum));
    int sign = first.sign() * second.sign();
    while (!left.isEmpty() && sign != 0) {
      Poly factor = left.firstKey();
      takeOne(left, factor);
      Poly conjugate = variables.conjugate(factor);
      sign *=
          takeOne(left, conjugate.primitive())
              ? conjugate.coefficient(0).signum()
              : ofTerms(factor, variables);
    }
    return sign < 0;
  }

  private static boolean takeOne(Map<Poly, Integer> powers, Poly factor) {
    Integer power = powers.remove(factor);
    if (power != null && power > 1) {
      powers.put(factor, power - 1);
    }
    return power != null;
  }
}

package ks.solver.ritt.internal.algebra;

import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import ks.solver.ritt.internal.algebra.LiveVariables.Kind;

/** Signs that can be read off a polynomial, whatever values its variables take. */
public final class Signs {
  private static final int SAMPLES = 100;
  private static final double ROUNDING = 1e-9;

  private Signs() {}

  /**
   * Returns 1 if every term is real and at least 0, −1 if every term is at most 0, and 0 otherwise.
   * A term has a sign if it is a product of positive variables, squares of real or imaginary ones,
   * and moduli z·z*.
   */
  public static int ofTerms(Poly p, LiveVariables variables) {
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

  private static int ofPower(Monomial monomial, int variable, LiveVariables variables) {
    int exponent = monomial.exponent(variable);
    return switch (variables.kind(variable)) {
      case POSITIVE -> 1;
      case REAL -> exponent % 2 == 0 ? 1 : 0;
      case COMPLEX -> exponent == monomial.exponent(variables.partner(variable)) ? 1 : 0;
      case IMAGINARY, UNIT -> exponent % 2 != 0 ? 0 : exponent % 4 == 0 ? 1 : -1;
    };
  }

  /** Tells whether all terms have one sign, and one of them cannot vanish. */
  public static boolean isDefinite(Poly p, LiveVariables variables) {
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
  public static boolean areOpposed(Poly a, Poly b, LiveVariables variables, Factoring factoring) {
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

  /**
   * Guesses the sign of a real polynomial from its values at some points, in floating point. It
   * returns 0 if they differ. That only tells which proof is worth looking for.
   */
  public static int sampled(Poly p, LiveVariables variables) {
    int[] occurring = VariableMasks.members(p.variables());
    SplittableRandom random = new SplittableRandom(0);
    double[] logarithms = new double[Monomial.VARIABLES];
    double[] angles = new double[Monomial.VARIABLES];
    int sign = 0;
    for (int i = 0; i < SAMPLES; i++) {
      p.work().spend(p.size());
      for (int v : occurring) {
        double turn = random.nextBoolean() ? Math.PI : 0;
        logarithms[v] = random.nextDouble(-1, 1) * (1 + i % 4);
        angles[v] =
            switch (variables.kind(v)) {
              case POSITIVE -> 0;
              case REAL -> turn;
              case IMAGINARY, UNIT -> turn + Math.PI / 2;
              case COMPLEX -> random.nextDouble(2 * Math.PI);
            };
        if (variables.partner(v) < v) {
          logarithms[v] = logarithms[variables.partner(v)];
          angles[v] = -angles[variables.partner(v)];
        }
      }
      int here = signAt(p, occurring, logarithms, angles);
      if (here * sign < 0) {
        return 0;
      }
      sign = here == 0 ? sign : here;
    }
    return sign;
  }

  private static int signAt(Poly p, int[] occurring, double[] logarithms, double[] angles) {
    double sum = 0;
    double scale = 0;
    for (int t = 0; t < p.size(); t++) {
      double logarithm = 0;
      double angle = 0;
      for (int v : occurring) {
        logarithm += p.monomial(t).exponent(v) * logarithms[v];
        angle += p.monomial(t).exponent(v) * angles[v];
      }
      double size = p.coefficient(t).doubleValue() * StrictMath.exp(logarithm);
      sum += size * StrictMath.cos(angle);
      scale += Math.abs(size);
    }
    return Math.abs(sum) > ROUNDING * scale ? (int) Math.signum(sum) : 0;
  }

  /** Lowers the power of a factor by 1, and tells whether it was there. */
  public static boolean takeOne(Map<Poly, Integer> powers, Poly factor) {
    Integer power = powers.remove(factor);
    if (power != null && power > 1) {
      powers.put(factor, power - 1);
    }
    return power != null;
  }
}

package ks.solver.ritt.internal.algebra;

import java.util.ArrayList;
import java.util.List;

/** Replaces a variable by a quotient of polynomials, and clears the denominator. */
public final class Replacement {
  private final int variable;
  private final Poly numerator;
  private final List<Poly> denominatorPowers = new ArrayList<>();

  public Replacement(int variable, Poly numerator, Poly denominator) {
    this.variable = variable;
    this.numerator = numerator;
    denominatorPowers.add(numerator.constant(1));
    denominatorPowers.add(denominator);
  }

  public Replacement(int variable, Poly value) {
    this(variable, value, value.constant(1));
  }

  /** Returns the result times the denominator to the degree of p. */
  public Poly apply(Poly p) {
    return p.has(variable) ? apply(p, p.degree(variable)) : p;
  }

  /** Multiplies all results by the same power. A tuple without the variable is returned itself. */
  public Poly[] apply(Poly[] tuple) {
    int degree = 0;
    for (Poly p : tuple) {
      degree = Math.max(degree, p.has(variable) ? p.degree(variable) : 0);
    }
    if (degree == 0) {
      return tuple;
    }
    Poly[] result = new Poly[tuple.length];
    for (int i = 0; i < result.length; i++) {
      result[i] = apply(tuple[i], degree);
    }
    return result;
  }

  private Poly apply(Poly p, int degree) {
    Poly[] parts = p.in(variable);
    Poly sum = p.constant(0);
    for (int k = parts.length - 1; k >= 0; k--) {
      sum = sum.times(numerator).plus(parts[k].times(denominatorPower(degree - k)));
    }
    return sum;
  }

  private Poly denominatorPower(int exponent) {
    for (int k = denominatorPowers.size(); k <= exponent; k++) {
      denominatorPowers.add(denominatorPowers.get(k - 1).times(denominatorPowers.get(1)));
    }
    return denominatorPowers.get(exponent);
  }
}

package ks.solver.ritt.internal.algebra;

import java.math.BigInteger;
import java.util.Arrays;

/**
 * Pseudo-remainders and resultants.
 *
 * <p>For degrees d ≥ e, a pseudo-remainder takes O(d (d − e + 1)) products of coefficients, and a
 * resultant at most e pseudo-remainders.
 */
public final class Remainders {
  private Remainders() {}

  /**
   * Returns r with Iᵏ·p = s·q + r and of lower degree than q in the variable, where I is the
   * initial of q and k = max(0, deg p − deg q + 1).
   */
  public static Poly pseudo(Poly p, Poly q, int variable) {
    return pseudo(p, q, variable, p.degree(variable));
  }

  /** As above, with p taken to have the given degree, so that several get the same factor Iᵏ. */
  static Poly pseudo(Poly p, Poly q, int variable, int degree) {
    Poly[] divisor = q.in(variable);
    int top = divisor.length - 1;
    if (degree < top) {
      return p;
    }
    Poly[] given = p.in(variable);
    Poly[] rest = Arrays.copyOf(given, degree + 1);
    Arrays.fill(rest, given.length, rest.length, p.constant(0));
    for (int d = degree; d >= top; d--) {
      for (int k = 0; k < d; k++) {
        rest[k] = rest[k].times(divisor[top]);
        if (k >= d - top) {
          rest[k] = rest[k].minus(rest[d].times(divisor[k - d + top]));
        }
      }
    }
    Poly remainder = p.constant(0);
    for (int k = 0; k < top; k++) {
      remainder = remainder.plus(rest[k].times(BigInteger.ONE, Monomial.power(variable, k)));
    }
    return remainder;
  }

  /** Returns the resultant up to its sign, by Collins' subresultant sequence. */
  public static Poly resultant(Poly p, Poly q, int variable) {
    boolean ordered = p.degree(variable) >= q.degree(variable);
    Poly a = ordered ? p : q;
    Poly b = ordered ? q : p;
    Poly g = p.constant(1);
    Poly h = g;
    while (b.has(variable)) {
      int drop = a.degree(variable) - b.degree(variable);
      Poly next = pseudo(a, b, variable).overExactly(g.times(h.pow(drop)));
      a = b;
      b = next;
      g = a.initial(variable);
      h = drop == 0 ? h : g.pow(drop).overExactly(h.pow(drop - 1));
    }
    int degree = a.degree(variable);
    return b.pow(degree).overExactly(h.pow(Math.max(0, degree - 1)));
  }
}

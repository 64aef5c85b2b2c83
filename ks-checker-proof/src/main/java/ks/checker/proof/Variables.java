package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.util.Arrays;

/** The variables x0, x1, ... of a case, each with the kind of value that it takes. Immutable. */
final class Variables {
  static final Variables NONE = new Variables(new Kind[0]);

  /** A complex variable is always followed by one that stands for its conjugate. */
  enum Kind {
    REAL,
    POSITIVE,
    IMAGINARY,
    COMPLEX,
    CONJUGATE
  }

  private final Kind[] kinds;

  /** The conjugate of x is the variable {@code partner[x]}, negated if x is imaginary. */
  private final int[] partner;

  private final boolean[] imaginary;
  private final boolean allReal;

  private Variables(Kind[] kinds) {
    this.kinds = kinds;
    partner = new int[kinds.length];
    imaginary = new boolean[kinds.length];
    for (int x = 0; x < kinds.length; x++) {
      partner[x] = kinds[x] == Kind.COMPLEX ? x + 1 : kinds[x] == Kind.CONJUGATE ? x - 1 : x;
      imaginary[x] = kinds[x] == Kind.IMAGINARY;
    }
    allReal = Arrays.stream(kinds).allMatch(kind -> kind == Kind.REAL || kind == Kind.POSITIVE);
  }

  /** Returns these and a new variable, whose number is {@link #count}. */
  Variables with(Kind kind) {
    require(
        count() < Limits.VARIABLES, "the limit of " + Limits.VARIABLES + " variables is passed");
    Kind[] more = Arrays.copyOf(kinds, count() + 1);
    more[count()] = kind;
    return kind == Kind.COMPLEX ? new Variables(more).with(Kind.CONJUGATE) : new Variables(more);
  }

  int count() {
    return kinds.length;
  }

  int partner(int x) {
    return partner[x];
  }

  /** Returns the polynomial whose value is the complex conjugate of that of p. */
  Polynomial conjugate(Polynomial p) {
    return allReal ? p : p.renamed(partner, imaginary);
  }

  /** Returns the sign that can be read off the terms, one by one. */
  Sign signOf(Polynomial p) {
    Sign[] sum = {Sign.ZERO};
    p.forEachTerm(
        (monomial, coefficient) -> {
          Sign term = coefficient.signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
          for (int x = 0; x < monomial.length; x++) {
            term = monomial[x] == 0 ? term : term.times(signOfPower(monomial, x));
          }
          sum[0] = sum[0].plus(term);
        });
    return sum[0];
  }

  /**
   * The square of a real number is at least 0, and that of an imaginary one at most 0. Equal powers
   * of z and its conjugate have a product of at least 0, so each may be counted as such.
   */
  private Sign signOfPower(int[] monomial, int x) {
    int k = monomial[x];
    Sign atLeastZero = Sign.POSITIVE.or(Sign.ZERO);
    return switch (kinds[x]) {
      case POSITIVE -> Sign.POSITIVE;
      case REAL -> k % 2 == 0 ? atLeastZero : Sign.ANY;
      case IMAGINARY ->
          k % 4 == 0 ? atLeastZero : k % 2 == 0 ? Sign.NEGATIVE.or(Sign.ZERO) : Sign.ANY;
      case COMPLEX, CONJUGATE ->
          k == Polynomial.exponent(monomial, partner[x]) ? atLeastZero : Sign.ANY;
    };
  }
}

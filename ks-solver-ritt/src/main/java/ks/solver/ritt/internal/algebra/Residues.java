package ks.solver.ritt.internal.algebra;

import cc.redberry.rings.poly.univar.UnivariateFactorization;
import cc.redberry.rings.poly.univar.UnivariatePolynomialZp64;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.SplittableRandom;

/**
 * Arithmetic modulo a prime. Values at a point modulo a prime tell cheaply which exact test is
 * worth running; they never close a branch.
 */
public final class Residues {
  /** Primes below 2³¹ that are 1 modulo 4, so that −1 has a square root. */
  private static final long[] PRIMES = {
    2147483629, 2147483549, 2147483497, 2147483489, 2147483477, 2147483353, 2147483269, 2147483249,
    2147483237, 2147483137, 2147483077, 2147483069, 2147483053, 2147483033, 2147483029, 2147482949
  };

  /** The number of fields to choose from. */
  public static final int FIELDS = PRIMES.length;

  private final long prime;

  public Residues(int index) {
    prime = PRIMES[index];
  }

  public long of(BigInteger value) {
    return value.bitLength() < Long.SIZE
        ? Math.floorMod(value.longValue(), prime)
        : value.mod(BigInteger.valueOf(prime)).longValue();
  }

  public long plus(long a, long b) {
    long sum = a + b;
    return sum >= prime ? sum - prime : sum;
  }

  public long minus(long a, long b) {
    return a >= b ? a - b : a - b + prime;
  }

  public long times(long a, long b) {
    return a * b % prime;
  }

  /** Divides; by 0, it gives 0. */
  public long over(long a, long b) {
    return times(a, pow(b, prime - 2));
  }

  private long pow(long base, long exponent) {
    long result = 1;
    long square = base;
    for (long rest = exponent; rest > 0; rest >>= 1) {
      result = (rest & 1) == 0 ? result : times(result, square);
      square = times(square, square);
    }
    return result;
  }

  boolean isSquare(long value) {
    return pow(value, (prime - 1) / 2) != prime - 1;
  }

  long imaginaryUnit() {
    long base = 2;
    while (isSquare(base)) {
      base++;
    }
    return pow(base, (prime - 1) / 4);
  }

  /** Returns a fixed point without any special property. */
  long[] genericPoint() {
    SplittableRandom random = new SplittableRandom(prime);
    long[] point = new long[Monomial.VARIABLES];
    for (int v = 0; v < point.length; v++) {
      point[v] = random.nextLong(2, prime);
    }
    return point;
  }

  public long value(Poly p, long[] point) {
    int[] variables = VariableMasks.members(p.variables());
    p.work().spend(p.size());
    long sum = 0;
    for (int t = 0; t < p.size(); t++) {
      long term = of(p.coefficient(t));
      for (int v : variables) {
        for (int e = p.monomial(t).exponent(v); e > 0; e--) {
          term = times(term, point[v]);
        }
      }
      sum = plus(sum, term);
    }
    return sum;
  }

  /** Returns the coefficients in one variable, from the power 0 up, with the others at a point. */
  long[] along(Poly p, int variable, long[] point) {
    Poly[] parts = p.in(variable);
    long[] values = new long[parts.length];
    for (int k = 0; k < parts.length; k++) {
      values[k] = value(parts[k], point);
    }
    return values;
  }

  /** Returns the greatest common divisor of two polynomials, without leading zeros. */
  long[] gcd(long[] first, long[] second) {
    long[] a = trimmed(first);
    long[] b = trimmed(second);
    while (b.length > 0) {
      long lead = b[b.length - 1];
      for (int d = a.length - 1; d >= b.length - 1; d--) {
        long factor = a[d];
        for (int k = 0; k <= d; k++) {
          int at = k - d + b.length - 1;
          a[k] = minus(times(a[k], lead), at < 0 ? 0 : times(factor, b[at]));
        }
      }
      long[] remainder = trimmed(a);
      a = b;
      b = remainder;
    }
    return a;
  }

  private static long[] trimmed(long[] coefficients) {
    int length = coefficients.length;
    while (length > 0 && coefficients[length - 1] == 0) {
      length--;
    }
    return Arrays.copyOf(coefficients, length);
  }

  /** Moves a point along one variable onto p = 0, and tells whether that was possible. */
  public boolean moveOnto(Poly p, int variable, long[] point) {
    long[] c = trimmed(along(p, variable, point));
    if (c.length == 2) {
      point[variable] = over(minus(0, c[0]), c[1]);
      return true;
    }
    if (c.length < 2 || (c.length == 3 && !isSquare(discriminant(c)))) {
      return false;
    }
    p.work().spend(100L * c.length * c.length);
    long least = prime;
    for (UnivariatePolynomialZp64 factor :
        UnivariateFactorization.FactorInGF(UnivariatePolynomialZp64.create(prime, c)).factors) {
      if (factor.degree() == 1) {
        least = Math.min(least, over(minus(0, factor.cc()), factor.lc()));
      }
    }
    point[variable] = least % prime;
    return least < prime;
  }

  long discriminant(long[] quadratic) {
    return minus(times(quadratic[1], quadratic[1]), times(4, times(quadratic[0], quadratic[2])));
  }
}

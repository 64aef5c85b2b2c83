package ks.solver.ritt.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * Factors and common divisors, with the cheap cases taken first and results remembered. Every
 * factorisation is an identity that exact division has confirmed.
 *
 * <p>The cheap cases take a few evaluations modulo a prime. The rest go to Rings, whose time is
 * exponential at worst, and so is capped in {@link RingsBridge}.
 */
public final class Factoring {
  private static final int MAX_REMEMBERED = 20_000;
  private static final int MAX_REMEMBERED_SIZE = 200;
  private static final int RECENT = 12;
  private static final int RESIDUE_TESTS = 8;

  private final Map<Poly, Factorisation> known = new HashMap<>();

  /** The divisors found last. A substitution leaves the same ones in many vectors. */
  private final Deque<Poly> recent = new ArrayDeque<>();

  private final Residues field = new Residues(0);
  private final long[] point = field.genericPoint();

  /** A polynomial, up to a positive number, as a sign times powers of primitive factors. */
  public record Factorisation(int sign, Map<Poly, Integer> powers) {}

  /** Returns the factors of a non-zero polynomial, smallest first. One may still be reducible. */
  public Set<Poly> factors(Poly p) {
    return product(p).powers().keySet();
  }

  public Factorisation product(Poly p) {
    p.work().spend(p.size());
    Factorisation product = known.get(p);
    if (product == null) {
      Map<Poly, Integer> powers = new TreeMap<>();
      split(p.primitive(), powers);
      product = new Factorisation(p.coefficient(0).signum(), powers);
      if (known.size() == MAX_REMEMBERED) {
        known.clear();
      }
      if (p.size() <= MAX_REMEMBERED_SIZE) {
        known.put(p, product);
      }
    }
    return product;
  }

  private void split(Poly whole, Map<Poly, Integer> powers) {
    Monomial common = commonMonomial(new Poly[] {whole});
    for (int v : VariableMasks.members(common.variables())) {
      powers.put(whole.variable(v), powers.getOrDefault(whole.variable(v), 0) + common.exponent(v));
    }
    Poly p = whole.overTerm(BigInteger.ONE, common);
    if (p.isConstant()) {
      return;
    }
    int variable = lowestDegreeVariable(p, p.variables());
    Poly content = gcd(p.in(variable));
    if (!content.isConstant()) {
      split(content, powers);
      split(p.overExactly(content), powers);
      return;
    }
    Poly rest = p;
    for (Poly factor : plainlyIrreducible(p, variable) ? List.of(p) : RingsBridge.factors(p)) {
      while (!factor.isConstant()) {
        Poly quotient = rest.equals(factor) ? p.constant(1) : rest.over(factor);
        if (quotient == null) {
          break;
        }
        powers.put(factor, powers.getOrDefault(factor, 0) + 1);
        rest = quotient;
      }
    }
    if (!rest.isConstant()) {
      throw new StepAccount.Abandoned("the factors from Rings do not multiply back");
    }
  }

  /** A true answer proves that every factor of p, numbers apart, holds the variable. */
  public boolean plainlyPrimitive(Poly p, int variable) {
    Poly[] parts = p.in(variable);
    return commonMonomial(parts).equals(Monomial.ONE) && plainlyCoprime(parts);
  }

  /** Returns the variable of a mask in which p has its lowest positive degree, or −1. */
  public static int lowestDegreeVariable(Poly p, int among) {
    int best = -1;
    for (int v : VariableMasks.members(p.variables() & among)) {
      if (best < 0 || p.degree(v) <= p.degree(best)) {
        best = v;
      }
    }
    return best;
  }

  /** Without content, p is irreducible if linear, or quadratic with a non-square discriminant. */
  private static boolean plainlyIrreducible(Poly p, int variable) {
    int degree = p.degree(variable);
    for (int i = 0; degree == 2 && i < RESIDUE_TESTS; i++) {
      Residues test = new Residues(i);
      if (!test.isSquare(test.discriminant(test.along(p, variable, test.genericPoint())))) {
        return true;
      }
    }
    return degree == 1;
  }

  /** A tuple as a number, times a common factor, times the rest. */
  @SuppressWarnings("ArrayRecordComponent") // Tuples are never changed, and these never compared.
  public record Reduced(BigInteger number, Poly common, Poly[] rest) {
    Reduced(Poly common, Poly[] rest) {
      this(BigInteger.ONE, common, rest);
    }
  }

  /** Takes the common factor out of a tuple. A tuple of zeros stays as it is. */
  public Reduced reduce(Poly[] tuple) {
    BigInteger number = BigInteger.ZERO;
    for (Poly p : tuple) {
      number = p.content(number);
    }
    if (number.signum() == 0) {
      return new Reduced(tuple[0].constant(1), tuple);
    }
    Monomial monomial = commonMonomial(tuple);
    Poly common = tuple[0].term(BigInteger.ONE, monomial);
    Poly[] rest = new Poly[tuple.length];
    for (int i = 0; i < rest.length; i++) {
      rest[i] = tuple[i].overTerm(number, monomial);
    }
    while (!plainlyCoprime(rest)) {
      Reduced step = withoutRecentDivisor(rest);
      if (step == null) {
        step = withoutNewDivisor(rest);
      }
      if (step.common().isConstant()) {
        break;
      }
      common = common.times(step.common());
      rest = step.rest();
    }
    return new Reduced(number, common, rest);
  }

  private Poly gcd(Poly[] tuple) {
    return reduce(tuple).common();
  }

  private @Nullable Reduced withoutRecentDivisor(Poly[] tuple) {
    for (Poly divisor : recent) {
      Poly[] rest = divideAll(tuple, divisor);
      if (rest != null) {
        return new Reduced(divisor, rest);
      }
    }
    return null;
  }

  private Reduced withoutNewDivisor(Poly[] tuple) {
    Poly[] bySize = tuple.clone();
    Arrays.sort(bySize);
    Poly divisor = tuple[0].constant(0);
    for (Poly p : bySize) {
      if (divisor.isZero()) {
        divisor = p.primitive();
      } else if (p.over(divisor) == null) {
        divisor = RingsBridge.gcd(divisor, p);
      }
    }
    Poly[] rest = divideAll(tuple, divisor);
    if (rest == null) {
      throw new StepAccount.Abandoned("a common divisor from Rings does not divide");
    }
    if (!divisor.isConstant()) {
      recent.addFirst(divisor);
      if (recent.size() > RECENT) {
        recent.removeLast();
      }
    }
    return new Reduced(divisor, rest);
  }

  private static Poly @Nullable [] divideAll(Poly[] tuple, Poly divisor) {
    Poly[] quotients = new Poly[tuple.length];
    for (int i = 0; i < tuple.length; i++) {
      Poly quotient = tuple[i].over(divisor);
      if (quotient == null) {
        return null;
      }
      quotients[i] = quotient;
    }
    return quotients;
  }

  /**
   * A true answer is a proof for a tuple without a common monomial: a common factor keeps its
   * degree modulo the prime if some member does.
   */
  private boolean plainlyCoprime(Poly[] tuple) {
    int shared = (1 << Monomial.VARIABLES) - 1;
    for (Poly p : tuple) {
      shared &= p.isZero() ? shared : p.size() == 1 ? 0 : p.variables();
    }
    for (int v : VariableMasks.members(shared)) {
      long[] gcd = new long[0];
      for (int i = 0; i < tuple.length && gcd.length != 1; i++) {
        long[] image = field.along(tuple[i], v, point);
        if (image[image.length - 1] != 0) {
          gcd = field.gcd(gcd, image);
        }
      }
      if (gcd.length != 1) {
        return false;
      }
    }
    return true;
  }

  private static Monomial commonMonomial(Poly[] tuple) {
    int shared = (1 << Monomial.VARIABLES) - 1;
    for (Poly p : tuple) {
      shared &= p.isZero() ? shared : p.variables();
    }
    Monomial common = Monomial.ONE;
    for (int v : VariableMasks.members(shared)) {
      int least = Integer.MAX_VALUE;
      for (Poly p : tuple) {
        for (int t = p.size() - 1; t >= 0 && least > 0; t--) {
          least = Math.min(least, p.monomial(t).exponent(v));
        }
      }
      common = common.times(Monomial.power(v, least));
    }
    return common;
  }
}

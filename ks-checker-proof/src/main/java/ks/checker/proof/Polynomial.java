package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * An immutable polynomial in x0, x1, ... with whole coefficients. A monomial is its list of
 * exponents without zeros at the end; monomials are ordered lexicographically.
 */
final class Polynomial {
  private static final Pattern TERM = Pattern.compile("([+-]?)([0-9]{1,2000})?");
  private static final Pattern POWER = Pattern.compile("x([0-9]{1,3})(?:\\^([0-9]{1,4}))?");

  private final Limits limits;

  /** No coefficient is 0. */
  private final TreeMap<int[], BigInteger> terms = new TreeMap<>(Arrays::compare);

  /** Makes the polynomial 0. */
  Polynomial(Limits limits) {
    limits.spend(1);
    this.limits = limits;
  }

  static Polynomial constant(BigInteger value, Limits limits) {
    return new Polynomial(limits).add(new int[0], value);
  }

  static Polynomial variable(int x, Limits limits) {
    return new Polynomial(limits).add(shifted(new int[0], x, 1), BigInteger.ONE);
  }

  /** Reads a text such as {@code 3x0^2x1-x2+1}, in so many variables. */
  static Polynomial parse(String text, int variables, Limits limits) {
    Polynomial sum = new Polynomial(limits);
    Matcher term = TERM.matcher(text);
    Matcher power = POWER.matcher(text);
    int at = 0;
    do {
      boolean signed = term.region(at, text.length()).lookingAt() && !term.group(1).isEmpty();
      require(signed || at == 0, "a polynomial has a stray character");
      int[] monomial = {};
      for (at = term.end(); power.region(at, text.length()).lookingAt(); at = power.end()) {
        int x = Integer.parseInt(power.group(1));
        require(x < variables, "a polynomial has a variable that was not introduced");
        int exponent = power.group(2) == null ? 1 : Integer.parseInt(power.group(2));
        monomial = shifted(monomial, x, exponent);
        limits.spend(1 + monomial.length / 16);
      }
      require(at > term.end(1), "a polynomial has an empty term");
      sum.add(
          monomial, new BigInteger(term.group(1) + (term.group(2) == null ? 1 : term.group(2))));
    } while (at < text.length());
    return sum;
  }

  /** Adds a term in place, to a polynomial that is still being built. */
  private Polynomial add(int[] monomial, BigInteger coefficient) {
    long words = 1L + coefficient.bitLength() / 256;
    limits.spend(words * words + monomial.length / 16);
    if (coefficient.signum() != 0
        && terms.merge(monomial, coefficient, BigInteger::add).signum() == 0) {
      terms.remove(monomial);
    }
    require(terms.size() <= Limits.TERMS, "the limit of " + Limits.TERMS + " terms is passed");
    return this;
  }

  static int exponent(int[] monomial, int x) {
    return x < monomial.length ? monomial[x] : 0;
  }

  /** Returns a monomial times a power of x, which may be negative if that divides it. */
  private static int[] shifted(int[] monomial, int x, int exponent) {
    int[] power = new int[x + 1];
    power[x] = exponent;
    return combined(monomial, 1, power);
  }

  /** Returns a·b for the direction 1, and a/b, perhaps with negative exponents, for −1. */
  private static int[] combined(int[] a, int direction, int[] b) {
    int[] result = new int[Math.max(a.length, b.length)];
    int length = 0;
    for (int x = 0; x < result.length; x++) {
      result[x] = exponent(a, x) + direction * exponent(b, x);
      require(result[x] <= Limits.DEGREE, "the limit of degree " + Limits.DEGREE + " is passed");
      length = result[x] == 0 ? length : x + 1;
    }
    return length == result.length ? result : Arrays.copyOf(result, length);
  }

  boolean isZero() {
    return terms.isEmpty();
  }

  boolean isSameAs(Polynomial other) {
    return minus(other).isZero();
  }

  /** Shows each monomial, which must not be changed, with its coefficient. */
  void forEachTerm(BiConsumer<int[], BigInteger> visitor) {
    limits.spend(terms.size());
    terms.forEach(visitor);
  }

  Polynomial plus(Polynomial other) {
    Polynomial sum = new Polynomial(limits);
    terms.forEach(sum::add);
    other.terms.forEach(sum::add);
    return sum;
  }

  Polynomial minus(Polynomial other) {
    Polynomial difference = new Polynomial(limits);
    terms.forEach(difference::add);
    other.terms.forEach((monomial, c) -> difference.add(monomial, c.negate()));
    return difference;
  }

  Polynomial times(Polynomial other) {
    Polynomial product = new Polynomial(limits);
    terms.forEach((monomial, c) -> product.addMultiple(other, monomial, c));
    return product;
  }

  private void addMultiple(Polynomial p, int[] shift, BigInteger factor) {
    limits.spend(1);
    p.terms.forEach((monomial, c) -> add(combined(monomial, 1, shift), c.multiply(factor)));
  }

  /**
   * Returns q with this = q·divisor, by long division; 0 is the only multiple of 0. Throughout,
   * this = quotient·divisor + rest, and the loop ends only when the rest is 0.
   */
  Polynomial over(Polynomial divisor) {
    require(isZero() || !divisor.isZero(), "a polynomial other than 0 is divided by 0");
    Polynomial quotient = new Polynomial(limits);
    Polynomial rest = plus(quotient);
    while (!rest.isZero()) {
      Map.Entry<int[], BigInteger> lead = rest.terms.lastEntry();
      int[] shift = combined(lead.getKey(), -1, divisor.terms.lastKey());
      BigInteger[] factor =
          lead.getValue().divideAndRemainder(divisor.terms.lastEntry().getValue());
      require(factor[1].signum() == 0, "a division leaves a fraction");
      require(Arrays.stream(shift).allMatch(e -> e >= 0), "a division leaves a remainder");
      quotient.add(shift, factor[0]);
      rest.addMultiple(divisor, shift, factor[0].negate());
    }
    return quotient;
  }

  /** Returns this without the greatest common divisor of its coefficients. */
  Polynomial primitive() {
    return over(constant(terms.values().stream().reduce(BigInteger.ZERO, BigInteger::gcd), limits));
  }

  /** Returns the coefficients of 1, x, x², ... up to the highest power that occurs. */
  List<Polynomial> in(int x) {
    List<Polynomial> parts = new ArrayList<>(List.of(new Polynomial(limits)));
    terms.forEach(
        (monomial, c) -> {
          int k = exponent(monomial, x);
          while (parts.size() <= k) {
            parts.add(new Polynomial(limits));
          }
          parts.get(k).add(k == 0 ? monomial : shifted(monomial, x, -k), c);
        });
    return parts;
  }

  int degree(int x) {
    limits.spend(1 + terms.size() / 4);
    int degree = 0;
    for (int[] monomial : terms.keySet()) {
      degree = Math.max(degree, exponent(monomial, x));
    }
    return degree;
  }

  /** Returns this with each variable x replaced by ±image[x], the minus if it is negated. */
  Polynomial renamed(int[] image, boolean[] negated) {
    Polynomial result = new Polynomial(limits);
    terms.forEach(
        (monomial, c) -> {
          int[] exponents = new int[image.length];
          boolean negative = false;
          for (int x = 0; x < monomial.length; x++) {
            exponents[image[x]] = monomial[x];
            negative ^= negated[x] && monomial[x] % 2 == 1;
          }
          result.add(combined(exponents, 1, new int[0]), negative ? c.negate() : c);
        });
    return result;
  }
}

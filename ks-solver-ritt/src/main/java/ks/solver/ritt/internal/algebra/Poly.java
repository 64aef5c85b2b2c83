package ks.solver.ritt.internal.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * An immutable polynomial with integer coefficients. Every operation is charged to a {@link
 * StepAccount} before it runs, which is what lets a budget stop a computation; Rings offers no such
 * hook, and is called for factors and common divisors only. Polynomials are ordered by size first.
 *
 * <p>With s ≤ t terms, a sum takes O(t) operations on coefficients and a product O(s t log s).
 */
public final class Poly implements Comparable<Poly> {
  /** Keeps a single product within a few tens of megabytes. */
  private static final long MAX_PRODUCT = 2_000_000;

  private static final int MAX_TERMS = 100_000;

  private final StepAccount work;

  /** Descending. */
  private final Monomial[] monomials;

  private final BigInteger[] coefficients;
  private int variables = -1;

  private Poly(StepAccount work, Monomial[] monomials, BigInteger[] coefficients) {
    if (monomials.length > MAX_TERMS) {
      throw new StepAccount.Abandoned("a polynomial grew too large");
    }
    this.work = work;
    this.monomials = monomials;
    this.coefficients = coefficients;
  }

  public static Poly zero(StepAccount work) {
    return new Poly(work, new Monomial[0], new BigInteger[0]);
  }

  public Poly term(BigInteger coefficient, Monomial monomial) {
    return coefficient.signum() == 0
        ? zero(work)
        : new Poly(work, new Monomial[] {monomial}, new BigInteger[] {coefficient});
  }

  public Poly constant(BigInteger value) {
    return term(value, Monomial.ONE);
  }

  public Poly constant(long value) {
    return constant(BigInteger.valueOf(value));
  }

  public Poly variable(int variable) {
    return term(BigInteger.ONE, Monomial.power(variable, 1));
  }

  /** Returns the sum of terms given in any order. */
  Poly sum(List<Poly> terms) {
    if (terms.size() <= 1) {
      return terms.isEmpty() ? zero(work) : terms.get(0);
    }
    int half = terms.size() / 2;
    return sum(terms.subList(0, half)).plus(sum(terms.subList(half, terms.size())));
  }

  public StepAccount work() {
    return work;
  }

  public int size() {
    return monomials.length;
  }

  public Monomial monomial(int term) {
    return monomials[term];
  }

  public BigInteger coefficient(int term) {
    return coefficients[term];
  }

  public boolean isZero() {
    return monomials.length == 0;
  }

  public boolean isConstant() {
    return variables() == 0;
  }

  /** Returns the variables that occur, as a bit mask. */
  public int variables() {
    if (variables < 0) {
      Monomial all = Monomial.ONE;
      for (Monomial monomial : monomials) {
        all = all.union(monomial);
      }
      variables = all.variables();
    }
    return variables;
  }

  public boolean has(int variable) {
    return VariableMasks.has(variables(), variable);
  }

  public int degree(int variable) {
    int degree = 0;
    for (Monomial monomial : monomials) {
      degree = Math.max(degree, monomial.exponent(variable));
    }
    return degree;
  }

  /** Returns about how many machine words a coefficient takes. */
  public int words() {
    return isZero() ? 1 : 1 + coefficients[size() / 2].bitLength() / 128;
  }

  public Poly plus(Poly other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    work.spend((long) size() * words() + (long) other.size() * other.words());
    Monomial[] sumMonomials = new Monomial[size() + other.size()];
    BigInteger[] sums = new BigInteger[sumMonomials.length];
    int count = 0;
    for (int i = 0, j = 0; i < size() || j < other.size(); ) {
      int order =
          i == size() ? -1 : j == other.size() ? 1 : monomials[i].compareTo(other.monomials[j]);
      sumMonomials[count] = order >= 0 ? monomials[i] : other.monomials[j];
      if (order == 0) {
        sums[count] = coefficients[i++].add(other.coefficients[j++]);
      } else {
        sums[count] = order > 0 ? coefficients[i++] : other.coefficients[j++];
      }
      count += sums[count].signum() == 0 ? 0 : 1;
    }
    return new Poly(work, Arrays.copyOf(sumMonomials, count), Arrays.copyOf(sums, count));
  }

  public Poly minus(Poly other) {
    return plus(other.negate());
  }

  public Poly negate() {
    return times(BigInteger.ONE.negate(), Monomial.ONE);
  }

  public Poly times(BigInteger factor, Monomial shift) {
    if (isZero() || factor.signum() == 0) {
      return zero(work);
    }
    boolean unit = factor.equals(BigInteger.ONE);
    if (unit && shift.equals(Monomial.ONE)) {
      return this;
    }
    work.spend(1 + (long) size() * words() * (1 + factor.bitLength() / 128));
    Monomial[] shifted = new Monomial[size()];
    BigInteger[] scaled = unit ? coefficients : new BigInteger[size()];
    for (int i = 0; i < size(); i++) {
      shifted[i] = monomials[i].times(shift);
      if (!unit) {
        scaled[i] = coefficients[i].multiply(factor);
      }
    }
    return new Poly(work, shifted, scaled);
  }

  public Poly times(Poly other) {
    if (other.size() < size()) {
      return other.times(this);
    }
    if ((long) size() * other.size() > MAX_PRODUCT) {
      throw new StepAccount.Abandoned("a polynomial grew too large");
    }
    return isZero() ? this : timesTerms(other, 0, size());
  }

  private Poly timesTerms(Poly other, int from, int to) {
    if (to - from == 1) {
      return other.times(coefficients[from], monomials[from]);
    }
    int middle = (from + to) >>> 1;
    return timesTerms(other, from, middle).plus(timesTerms(other, middle, to));
  }

  public Poly pow(int exponent) {
    Poly power = constant(1);
    for (int i = 0; i < exponent; i++) {
      power = power.times(this);
    }
    return power;
  }

  /** Returns the quotient over the integers, or null if the division leaves a remainder. */
  public @Nullable Poly over(Poly divisor) {
    if (isZero()) {
      return this;
    }
    if ((divisor.variables() & ~variables()) != 0
        || !divisor.monomials[divisor.size() - 1].divides(monomials[size() - 1])) {
      return null;
    }
    work.spend(2L * size());
    TreeMap<Monomial, BigInteger> rest = new TreeMap<>();
    for (int i = 0; i < size(); i++) {
      rest.put(monomials[i], coefficients[i]);
    }
    List<Monomial> shifts = new ArrayList<>();
    List<BigInteger> factors = new ArrayList<>();
    while (!rest.isEmpty()) {
      Map.Entry<Monomial, BigInteger> lead = rest.pollLastEntry();
      BigInteger[] division = lead.getValue().divideAndRemainder(divisor.coefficients[0]);
      if (division[1].signum() != 0 || !divisor.monomials[0].divides(lead.getKey())) {
        return null;
      }
      Monomial shift = lead.getKey().over(divisor.monomials[0]);
      shifts.add(shift);
      factors.add(division[0]);
      work.spend(4L * divisor.size() * divisor.words() * (1 + division[0].bitLength() / 128));
      for (int i = 1; i < divisor.size(); i++) {
        Monomial at = divisor.monomials[i].times(shift);
        BigInteger left =
            rest.getOrDefault(at, BigInteger.ZERO)
                .subtract(divisor.coefficients[i].multiply(division[0]));
        if (left.signum() == 0) {
          rest.remove(at);
        } else {
          rest.put(at, left);
        }
      }
    }
    return new Poly(work, shifts.toArray(new Monomial[0]), factors.toArray(new BigInteger[0]));
  }

  /** Divides by a polynomial that is known to divide this one. */
  public Poly overExactly(Poly divisor) {
    return Objects.requireNonNull(over(divisor), "an exact division left a remainder");
  }

  /** Divides by a term that divides every term. */
  Poly overTerm(BigInteger factor, Monomial shift) {
    if (factor.equals(BigInteger.ONE) && shift.equals(Monomial.ONE)) {
      return this;
    }
    work.spend((long) size() * words());
    Monomial[] shifted = new Monomial[size()];
    BigInteger[] scaled = new BigInteger[size()];
    for (int i = 0; i < size(); i++) {
      shifted[i] = monomials[i].over(shift);
      scaled[i] = coefficients[i].divide(factor);
    }
    return new Poly(work, shifted, scaled);
  }

  /** Returns the greatest common divisor of a number and all coefficients. */
  BigInteger content(BigInteger start) {
    BigInteger content = start;
    for (int i = 0; i < size() && !content.equals(BigInteger.ONE); i++) {
      work.spend(2L * words() * words());
      content = content.gcd(coefficients[i]);
    }
    return content;
  }

  /** Returns the multiple with coprime coefficients, the first of them positive. */
  public Poly primitive() {
    if (isZero()) {
      return this;
    }
    BigInteger content = content(BigInteger.ZERO);
    return overTerm(coefficients[0].signum() < 0 ? content.negate() : content, Monomial.ONE);
  }

  /** Returns the coefficients of the powers of a variable, from the power 0 up. */
  public Poly[] in(int variable) {
    work.spend(size() + 1L);
    int[] counts = new int[degree(variable) + 1];
    for (Monomial monomial : monomials) {
      counts[monomial.exponent(variable)]++;
    }
    Poly[] parts = new Poly[counts.length];
    for (int k = 0; k < parts.length; k++) {
      parts[k] = new Poly(work, new Monomial[counts[k]], new BigInteger[counts[k]]);
    }
    for (int i = size() - 1; i >= 0; i--) {
      int k = monomials[i].exponent(variable);
      parts[k].monomials[--counts[k]] = monomials[i].over(Monomial.power(variable, k));
      parts[k].coefficients[counts[k]] = coefficients[i];
    }
    return parts;
  }

  /** Returns the coefficient of the highest power of a variable: Ritt's initial. */
  public Poly initial(int variable) {
    Poly[] parts = in(variable);
    return parts[parts.length - 1];
  }

  /** Returns the polynomial without the highest power of a variable. */
  public Poly tail(int variable) {
    return minus(
        initial(variable).times(BigInteger.ONE, Monomial.power(variable, degree(variable))));
  }

  public Poly derivative(int variable) {
    Poly[] parts = in(variable);
    Poly derivative = zero(work);
    for (int k = 1; k < parts.length; k++) {
      derivative =
          derivative.plus(parts[k].times(BigInteger.valueOf(k), Monomial.power(variable, k - 1)));
    }
    return derivative;
  }

  @Override
  public int compareTo(Poly other) {
    int order = Integer.compare(size(), other.size());
    if (order == 0) {
      order = Arrays.compare(monomials, other.monomials);
    }
    return order != 0 ? order : Arrays.compare(coefficients, other.coefficients);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Poly that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return 31 * Arrays.hashCode(monomials) + Arrays.hashCode(coefficients);
  }
}

package ks.solver.ritt.internal.algebra;

import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * A product of powers of variables, ordered lexicographically. Each exponent takes one byte of the
 * three words, whose top bit stays clear so that overflow and borrowing show.
 */
public record Monomial(long high, long middle, long low) implements Comparable<Monomial> {
  public static final int VARIABLES = 24;
  public static final Monomial ONE = new Monomial(0, 0, 0);

  private static final long GUARDS = 0x8080808080808080L;
  private static final int MAX_EXPONENT = 127;

  public static Monomial power(int variable, int exponent) {
    if (exponent > MAX_EXPONENT) {
      throw degreeTooHigh();
    }
    long word = (long) exponent << shift(variable);
    int index = variable >> 3;
    return new Monomial(index == 0 ? word : 0, index == 1 ? word : 0, index == 2 ? word : 0);
  }

  private static int shift(int variable) {
    return 56 - 8 * (variable & 7);
  }

  private static StepAccount.Abandoned degreeTooHigh() {
    return new StepAccount.Abandoned("a degree rose above " + MAX_EXPONENT);
  }

  public int exponent(int variable) {
    long word = variable < 8 ? high : variable < 16 ? middle : low;
    return (int) (word >>> shift(variable)) & MAX_EXPONENT;
  }

  Monomial times(Monomial other) {
    Monomial product = new Monomial(high + other.high, middle + other.middle, low + other.low);
    if (((product.high | product.middle | product.low) & GUARDS) != 0) {
      throw degreeTooHigh();
    }
    return product;
  }

  boolean divides(Monomial other) {
    return (((other.high - high) | (other.middle - middle) | (other.low - low)) & GUARDS) == 0;
  }

  /** Divides by a monomial that {@link #divides} this one. */
  Monomial over(Monomial other) {
    return new Monomial(high - other.high, middle - other.middle, low - other.low);
  }

  /** Returns a monomial with the variables of both. Its exponents mean nothing. */
  Monomial union(Monomial other) {
    return new Monomial(high | other.high, middle | other.middle, low | other.low);
  }

  /** Returns the variables that occur, as a bit mask. */
  int variables() {
    int mask = 0;
    for (int v = 0; v < VARIABLES; v++) {
      mask |= exponent(v) == 0 ? 0 : 1 << v;
    }
    return mask;
  }

  @Override
  public int compareTo(Monomial other) {
    if (high != other.high) {
      return Long.compare(high, other.high);
    }
    return middle != other.middle
        ? Long.compare(middle, other.middle)
        : Long.compare(low, other.low);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Monomial that && compareTo(that) == 0;
  }

  @Override
  public int hashCode() {
    return Long.hashCode((high * 1_000_003 + middle) * 1_000_003 + low);
  }
}

package ks.solver.ritt.internal.roots;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Remainders;
import ks.solver.ritt.internal.attempt.StepAccount;

/**
 * A simple real root of a polynomial in one variable, in an interval that can be narrowed. The
 * polynomial may be reducible. Above degree 1 the interval holds no other root, its ends included.
 *
 * <p>At degree d, each bisection of the isolation takes O(d²) operations on integers, and each
 * narrowing O(d). Roots 2⁻ᵇ apart take about b bisections.
 */
public final class RealRoot {
  private static final Rational HALF = Rational.of(1, 2);

  /** The rounds of narrowing after which a root is suspected to be that of another polynomial. */
  static final int PATIENCE = 8;

  private Poly polynomial;
  private BigInteger[] coefficients;
  private final int index;
  private Rational low;
  private Rational high;

  private RealRoot(Poly polynomial, int index, Rational low, Rational high) {
    this.polynomial = polynomial;
    this.coefficients = coefficients(polynomial);
    this.index = index;
    this.low = low;
    this.high = high;
  }

  /** Returns the distinct real roots of any non-zero polynomial in one variable, ascending. */
  public static List<RealRoot> of(Poly p) {
    if (p.isConstant()) {
      return List.of();
    }
    Poly repeated = gcd(p, p.derivative(variableOf(p)));
    return isolate(p.overExactly(repeated));
  }

  /** Returns the primitive greatest common divisor in one variable, by Euclid's algorithm. */
  static Poly gcd(Poly p, Poly q) {
    Poly a = p;
    Poly b = q.primitive();
    while (!b.isConstant()) {
      Poly remainder = Remainders.pseudo(a, b, variableOf(b)).primitive();
      a = b;
      b = remainder;
    }
    return b.isZero() ? a.primitive() : b;
  }

  private static int variableOf(Poly p) {
    return Integer.numberOfTrailingZeros(p.variables());
  }

  private static Poly linear(Poly like, Rational root) {
    return like.variable(variableOf(like))
        .times(like.constant(root.denominator()))
        .minus(like.constant(root.numerator()));
  }

  /** Bisects by Descartes' rule of signs. A root on a point of bisection is divided out. */
  private static List<RealRoot> isolate(Poly squarefree) {
    BigInteger[] c = coefficients(squarefree);
    if (c.length == 2) {
      Rational root = Rational.of(c[0].negate(), c[1]);
      return List.of(new RealRoot(squarefree, 1, root, root));
    }
    // Fujiwara: every root is below twice the largest |c[n − k] / c[n]|^(1/k).
    int n = c.length - 1;
    int bits = 0;
    for (int k = 1; k <= n; k++) {
      bits = Math.max(bits, (c[n - k].abs().bitLength() - c[n].abs().bitLength() + k) / k);
    }
    Rational bound = Rational.of(BigInteger.ONE.shiftLeft(bits + 1));
    List<RealRoot> roots = new ArrayList<>();
    Deque<Rational[]> open = new ArrayDeque<>();
    open.push(new Rational[] {bound.negate(), bound});
    while (!open.isEmpty()) {
      Rational[] ends = open.pop();
      int changes = signChanges(c, ends[0], ends[1], squarefree.work());
      if (changes == 1) {
        roots.add(new RealRoot(squarefree, roots.size() + 1, ends[0], ends[1]));
      } else if (changes > 1) {
        Rational middle = ends[0].add(ends[1]).multiply(HALF);
        if (signAt(c, middle, squarefree.work()) == 0) {
          return around(middle, squarefree);
        }
        open.push(new Rational[] {middle, ends[1]});
        open.push(new Rational[] {ends[0], middle});
      }
    }
    return roots;
  }

  /** Returns the roots of a polynomial above degree 1, given a rational one. */
  private static List<RealRoot> around(Rational known, Poly squarefree) {
    Poly factor = linear(squarefree, known);
    List<RealRoot> roots = new ArrayList<>(isolate(squarefree.overExactly(factor)));
    for (RealRoot root : roots) {
      while (root.low.compareTo(known) <= 0 && known.compareTo(root.high) <= 0) {
        root.narrow();
      }
    }
    int below = (int) roots.stream().filter(root -> root.low.compareTo(known) < 0).count();
    roots.add(below, new RealRoot(factor, 1, known, known));
    return roots;
  }

  private static BigInteger[] coefficients(Poly p) {
    if (Integer.bitCount(p.variables()) > 1) {
      throw new IllegalArgumentException("a polynomial in one variable is needed");
    }
    Poly[] parts = p.in(p.isConstant() ? 0 : Integer.numberOfTrailingZeros(p.variables()));
    BigInteger[] c = new BigInteger[parts.length];
    Arrays.setAll(c, k -> parts[k].isZero() ? BigInteger.ZERO : parts[k].coefficient(0));
    return c;
  }

  /**
   * Counts the sign changes of (1 + x)ⁿ p((a + b·x) / (1 + x)). That is at least the number of
   * roots between a and b, and has the same parity.
   */
  private static int signChanges(BigInteger[] c, Rational a, Rational b, StepAccount work) {
    BigInteger scale = a.denominator().multiply(b.denominator());
    BigInteger from = a.numerator().multiply(b.denominator());
    BigInteger to = b.numerator().multiply(a.denominator());
    long bits = c[0].bitLength() + (long) c.length * (scale.bitLength() + to.bitLength());
    work.spend(2L * c.length * c.length * (1 + bits / 256));
    BigInteger[] sum = {c[c.length - 1]};
    BigInteger[] power = {BigInteger.ONE};
    for (int k = c.length - 2; k >= 0; k--) {
      sum = timesLinear(sum, from, to);
      power = timesLinear(power, scale, scale);
      for (int j = 0; j < sum.length; j++) {
        sum[j] = sum[j].add(c[k].multiply(power[j]));
      }
    }
    int changes = 0;
    int last = 0;
    for (BigInteger value : sum) {
      changes += value.signum() * last < 0 ? 1 : 0;
      last = value.signum() == 0 ? last : value.signum();
    }
    return changes;
  }

  private static BigInteger[] timesLinear(BigInteger[] p, BigInteger constant, BigInteger slope) {
    BigInteger[] product = new BigInteger[p.length + 1];
    product[0] = BigInteger.ZERO;
    for (int k = 0; k < p.length; k++) {
      product[k] = product[k].add(p[k].multiply(constant));
      product[k + 1] = p[k].multiply(slope);
    }
    return product;
  }

  private int signAt(BigInteger[] c, Rational x) {
    return signAt(c, x, polynomial.work());
  }

  private static int signAt(BigInteger[] c, Rational x, StepAccount work) {
    long bits = c[0].bitLength() + (long) c.length * x.denominator().bitLength();
    work.spend(4L * c.length * (1 + bits / 256));
    BigInteger sum = BigInteger.ZERO;
    BigInteger power = BigInteger.ONE;
    for (int k = c.length - 1; k >= 0; k--) {
      sum = sum.multiply(x.numerator()).add(c[k].multiply(power));
      power = power.multiply(x.denominator());
    }
    return sum.signum();
  }

  /** Halves the interval, unless the root is rational and the interval a point. */
  void narrow() {
    polynomial.work().spend(20);
    if (degree() > 1) {
      Rational middle = low.add(high).multiply(HALF);
      int sign = signAt(coefficients, middle);
      if (sign == 0) {
        polynomial = linear(polynomial, middle);
        coefficients = coefficients(polynomial);
        low = middle;
        high = middle;
      } else if (sign == signAt(coefficients, low)) {
        low = middle;
      } else {
        high = middle;
      }
    }
  }

  /** Returns the sign at this root of a polynomial in the same variable. */
  public int signOf(Poly p) {
    if (p.over(polynomial) != null) {
      return 0;
    }
    BigInteger[] c = coefficients(p);
    for (int round = 0; degree() > 1 && signChanges(c, low, high, p.work()) > 0; round++) {
      if (round == PATIENCE) {
        // A common divisor has no other root here, and changes sign if it has this one.
        BigInteger[] common = coefficients(gcd(p, polynomial));
        if (signAt(common, low) != signAt(common, high)) {
          return 0;
        }
      }
      narrow();
      narrow();
    }
    return signAt(c, low.add(high).multiply(HALF));
  }

  /** Compares with a root of the same polynomial. */
  boolean isSameRootAs(RealRoot other) {
    return degree() == 1 || index == other.index;
  }

  public Poly polynomial() {
    return polynomial;
  }

  public int degree() {
    return coefficients.length - 1;
  }

  public Rational low() {
    return low;
  }

  public Rational high() {
    return high;
  }

  public Exact value() {
    return degree() == 1 ? Exact.of(low) : Exact.root(List.of(coefficients), index);
  }
}

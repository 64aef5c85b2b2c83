package ks.checker.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.checker.proof.Variables.Kind;
import org.junit.jupiter.api.Test;

/** Compares the checker's polynomials and signs with exact values at seeded points. */
class ArithmeticTest {
  private static final Variables VARIABLES =
      Variables.NONE.with(Kind.REAL).with(Kind.POSITIVE).with(Kind.IMAGINARY).with(Kind.COMPLEX);

  private final Random random = new Random(1);
  private final Limits limits = new Limits();

  private Exact small() {
    return Exact.of(random.nextInt(5) - 2);
  }

  private List<Exact> point() {
    Exact z = small().add(small().multiply(Exact.I));
    return List.of(
        small(), Exact.of(1 + random.nextInt(3)), small().multiply(Exact.I), z, z.conjugate());
  }

  private Polynomial polynomial() {
    StringBuilder text = new StringBuilder();
    for (int terms = 1 + random.nextInt(3); terms > 0; terms--) {
      text.append(random.nextInt(3) == 0 ? "-" : "+").append(1 + random.nextInt(3));
      for (int powers = random.nextInt(3); powers > 0; powers--) {
        int x = random.nextInt(6);
        text.append(x == 5 ? "x3x4" : "x" + x + "^" + (1 + random.nextInt(4)));
      }
    }
    return Polynomial.parse(text.toString(), VARIABLES.count(), limits);
  }

  private static Exact value(Polynomial p, List<Exact> point) {
    List<Exact> terms = new ArrayList<>();
    p.forEachTerm(
        (monomial, coefficient) -> {
          Exact term = Exact.of(Rational.of(coefficient));
          for (int x = 0; x < monomial.length; x++) {
            term = monomial[x] == 0 ? term : term.multiply(point.get(x).pow(monomial[x]));
          }
          terms.add(term);
        });
    return terms.stream().reduce(Exact.ZERO, Exact::add);
  }

  private static Sign classOf(Exact x) {
    if (!x.isReal()) {
      return Sign.NOT_REAL;
    }
    return x.isZero() ? Sign.ZERO : x.signum() > 0 ? Sign.POSITIVE : Sign.NEGATIVE;
  }

  @Test
  void readsAPolynomial() {
    Polynomial p = Polynomial.parse("-3x0^2x1+x1-7+2", 2, limits);
    assertThat(value(p, List.of(Exact.of(2), Exact.of(5)))).isEqualTo(Exact.of(-60));
  }

  @Test
  void computesWhatTheValuesDo() {
    for (int i = 0; i < 500; i++) {
      Polynomial p = polynomial();
      Polynomial q = polynomial();
      List<Exact> at = point();
      assertThat(value(p.plus(q), at)).isEqualTo(value(p, at).add(value(q, at)));
      assertThat(value(p.minus(q), at)).isEqualTo(value(p, at).subtract(value(q, at)));
      assertThat(value(p.times(q), at)).isEqualTo(value(p, at).multiply(value(q, at)));
      assertThat(value(VARIABLES.conjugate(p), at)).isEqualTo(value(p, at).conjugate());
      assertThat(q.isZero() || p.times(q).over(q).isSameAs(p)).isTrue();
    }
  }

  @Test
  void substitutesWithOneFactorForATuple() {
    for (int i = 0; i < 300; i++) {
      List<Polynomial> tuple = List.of(polynomial(), polynomial());
      List<Exact> at = point();
      BigInteger x = at.get(0).asRational().orElseThrow().numerator();
      Polynomial a = Polynomial.parse("-2x1", 2, limits);
      var substitution = new Substitution(0, a, a.times(Polynomial.constant(x.negate(), limits)));
      Exact factor = value(a, at).pow(Math.max(tuple.get(0).degree(0), tuple.get(1).degree(0)));
      for (int k = 0; k < 2; k++) {
        Polynomial result = substitution.apply(tuple).get(k);
        assertThat(result.degree(0)).isZero();
        assertThat(value(result, at)).isEqualTo(value(tuple.get(k), at).multiply(factor));
      }
      Fact fact = substitution.apply(new Fact(tuple.get(0), classOf(value(tuple.get(0), at))));
      assertThat(classOf(value(fact.value(), at)).implies(fact.sign())).isTrue();
    }
  }

  @Test
  void claimsNoSignThatAValueLacks() {
    int informative = 0;
    for (int i = 0; i < 4000; i++) {
      Polynomial p = polynomial();
      List<Exact> at = point();
      Exact x = value(p, at);
      Exact y = at.get(random.nextInt(at.size()));
      informative += VARIABLES.signOf(p).equals(Sign.ANY) ? 0 : 1;
      assertThat(classOf(x).implies(VARIABLES.signOf(p))).isTrue();
      assertThat(classOf(x.add(y)).implies(classOf(x).plus(classOf(y)))).isTrue();
      assertThat(classOf(x.multiply(y)).implies(classOf(x).times(classOf(y)))).isTrue();
      assertThat(classOf(x.absSquared()).implies(VARIABLES.signOf(p).ofSquaredModulus())).isTrue();
    }
    assertThat(informative).isGreaterThan(500);
  }
}

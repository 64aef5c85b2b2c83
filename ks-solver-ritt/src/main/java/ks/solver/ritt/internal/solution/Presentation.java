package ks.solver.ritt.internal.solution;

import java.math.BigInteger;
import java.util.List;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.solver.ritt.internal.attempt.StepAccount;

/** Scales a vector to the multiple that a person would write. */
public final class Presentation {
  private static final Exact OMEGA =
      Exact.of(3).sqrt().multiply(Exact.I).subtract(Exact.ONE).divide(Exact.of(2));

  /** Dividing by numbers of more bits than this takes long and simplifies nothing. */
  private static final int MAX_DIVISOR_BITS = 80;

  private Presentation() {}

  public static ExactVector tidy(List<Exact> components, StepAccount work) {
    ExactVector vector = ExactVector.of(components);
    ExactVector best = withoutFractions(vector);
    work.spend(40L * components.size() + 8 * size(best));
    for (Exact component : components) {
      if (component.asRational().isEmpty() && component.bitSize() <= MAX_DIVISOR_BITS) {
        ExactVector other = withoutFractions(vector.scale(Exact.ONE.divide(component)));
        best = size(other) < size(best) ? other : best;
      }
    }
    return best;
  }

  /** Also makes the first non-zero component positive, if it is real. */
  private static ExactVector withoutFractions(ExactVector vector) {
    Exact lead = vector.components().stream().filter(x -> !x.isZero()).findFirst().orElseThrow();
    Exact factor =
        lead.asRational().isPresent()
            ? Exact.ONE.divide(lead)
            : Exact.of(lead.isReal() ? lead.signum() : 1);
    ExactVector scaled = vector.scale(factor);
    BigInteger multiple = BigInteger.ONE;
    for (Exact component : scaled.components()) {
      BigInteger denominator = withoutOmega(component).denominator();
      multiple = multiple.divide(multiple.gcd(denominator)).multiply(denominator);
    }
    return scaled.scale(Exact.of(Rational.of(multiple)));
  }

  /**
   * Returns r for a rational r times ω or ω², which are no fractions, and any other number itself.
   */
  private static Exact withoutOmega(Exact x) {
    if (!x.isReal() && x.re().asRational().isPresent()) {
      Exact r = x.re().multiply(Exact.of(-2));
      if (x.equals(r.multiply(OMEGA)) || x.conjugate().equals(r.multiply(OMEGA))) {
        return r;
      }
    }
    return x;
  }

  private static long size(ExactVector vector) {
    return ExactLinearAlgebra.bitSize(vector.components());
  }
}

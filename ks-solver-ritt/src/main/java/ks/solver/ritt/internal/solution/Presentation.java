package ks.solver.ritt.internal.solution;

import java.math.BigInteger;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.solver.ritt.internal.attempt.StepAccount;

/** Scales a vector to the multiple that a person would write. */
public final class Presentation {
  private static final Pattern DENOMINATOR = Pattern.compile("/(\\d+)");

  /** Dividing by numbers longer than this takes long and simplifies nothing. */
  private static final int MAX_DIVISOR_LENGTH = 40;

  private Presentation() {}

  public static ExactVector tidy(List<Exact> components, StepAccount work) {
    ExactVector vector = ExactVector.of(components);
    ExactVector best = withoutFractions(vector);
    work.spend(20L * length(best));
    for (Exact component : components) {
      if (component.asRational().isEmpty() && component.toString().length() <= MAX_DIVISOR_LENGTH) {
        ExactVector other = withoutFractions(vector.scale(Exact.ONE.divide(component)));
        best = length(other) < length(best) ? other : best;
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
    for (Matcher found = DENOMINATOR.matcher(scaled.toString()); found.find(); ) {
      BigInteger denominator = new BigInteger(found.group(1));
      multiple = multiple.divide(multiple.gcd(denominator)).multiply(denominator);
    }
    return scaled.scale(Exact.of(Rational.of(multiple)));
  }

  private static int length(ExactVector vector) {
    return vector.toString().length();
  }
}

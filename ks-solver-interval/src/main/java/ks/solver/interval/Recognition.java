package ks.solver.interval;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import ks.api.ExactChecker;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;

/** Turns an isolated numerical solution into exact vectors, which the exact checker then judges. */
final class Recognition {
  private final Problem problem;
  private final Frame frame;
  private final Effort effort;

  /** Guesses the ratio of two variables. */
  private interface Ratios {
    Optional<Exact> guess(int slot, int reference);
  }

  Recognition(Problem problem, Frame frame, Effort effort) {
    this.problem = problem;
    this.frame = frame;
    this.effort = effort;
  }

  /** Reads small fractions straight from the doubles. */
  Optional<Vectors> asFractions(double[] point) {
    return checked(
        point,
        (slot, reference) ->
            Fraction.recognise(point[slot] / point[reference])
                .map(f -> Exact.of(Rational.of(f.numerator(), f.denominator()))));
  }

  /** Refines to a number of decimals, and looks for numbers of one field of small degree. */
  Optional<Vectors> asAlgebraic(Pinning.Pinned pinned, int decimals) {
    int working = decimals + NumberField.GUARD_DIGITS;
    BigDecimal[] point =
        Refinement.refine(
            frame, pinned.system(), pinned.point(), pinned.elimination(), working, effort);
    NumberField field = new NumberField(decimals, effort);
    MathContext precision = new MathContext(working);
    return checked(
        pinned.point(),
        (slot, reference) -> field.recognise(point[slot].divide(point[reference], precision)));
  }

  private Optional<Vectors> checked(double[] point, Ratios ratios) {
    double[][] approximate = frame.vectors(point);
    List<ExactVector> vectors = new ArrayList<>();
    try {
      for (int v = 0; v < approximate.length; v++) {
        int[] slots = frame.slots(v);
        List<Exact> parts = new ArrayList<>();
        for (int slot : slots) {
          Optional<Exact> ratio = ratios.guess(slot, slots[Rays.largest(approximate[v])]);
          if (ratio.isEmpty()) {
            return Optional.empty();
          }
          parts.add(ratio.get());
        }
        vectors.add(tidy(parts));
      }
      Vectors candidate = Vectors.of(problem.diagram(), vectors);
      return ExactChecker.problems(problem, candidate).isEmpty()
          ? Optional.of(candidate)
          : Optional.empty();
    } catch (ArithmeticException e) {
      // A wrong guess, or numbers past the limits of Exact. Other pins give other numbers.
      return Optional.empty();
    }
  }

  /** Joins the parts into components, and clears the denominators of the rational ones. */
  private ExactVector tidy(List<Exact> parts) {
    BigInteger multiple = BigInteger.ONE;
    int sign = 0;
    for (Exact part : parts) {
      BigInteger denominator = part.asRational().map(Rational::denominator).orElse(BigInteger.ONE);
      multiple = multiple.multiply(denominator.divide(denominator.gcd(multiple)));
      sign = sign == 0 ? part.signum() : sign;
    }
    List<Exact> components = new ArrayList<>();
    for (int slot = 0; slot < parts.size(); slot += frame.parts()) {
      Exact re = parts.get(slot);
      components.add(frame.parts() == 2 ? re.add(parts.get(slot + 1).multiply(Exact.I)) : re);
    }
    return ExactVector.of(components)
        .scale(Exact.of(Rational.of(multiple, BigInteger.valueOf(sign))));
  }
}

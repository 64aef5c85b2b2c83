package ks.solver.interval.internal.confirmation;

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
import ks.api.number.NumberField;
import ks.api.number.Rational;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/** Turns an isolated numerical solution into exact vectors, which the exact checker then judges. */
final class VectorRecognition {
  private final Problem problem;
  private final CoordinateEquations coordinates;
  private final OperationMeter meter;

  /** Guesses the ratio of two variables. */
  private interface Ratios {
    Optional<Exact> guess(int slot, int reference);
  }

  VectorRecognition(Problem problem, CoordinateEquations coordinates, OperationMeter meter) {
    this.problem = problem;
    this.coordinates = coordinates;
    this.meter = meter;
  }

  /** Returns the fraction that a double computed to nearly full precision appears to be. */
  static Optional<Rational> fraction(double value) {
    return Rational.near(value, 1e-12, 30_000);
  }

  /** Reads small fractions straight from the doubles. */
  Optional<Vectors> asFractions(double[] point) {
    return checked(
        point, (slot, reference) -> fraction(point[slot] / point[reference]).map(Exact::of));
  }

  /** Refines to a number of decimals, and looks for numbers of one field of small degree. */
  Optional<Vectors> asAlgebraic(Pinning.Pinned pinned, int decimals) {
    int working = decimals + NumberField.GUARD_DIGITS;
    BigDecimal[] point =
        Refinement.refine(
            coordinates, pinned.system(), pinned.point(), pinned.elimination(), working, meter);
    NumberField[] field = {NumberField.RATIONALS};
    MathContext precision = new MathContext(working);
    return checked(
        pinned.point(),
        (slot, reference) -> {
          Optional<NumberField.Recognised> guess =
              field[0].recognise(
                  point[slot].divide(point[reference], precision), decimals, meter::work);
          guess.ifPresent(found -> field[0] = found.field());
          return guess.map(NumberField.Recognised::number);
        });
  }

  private Optional<Vectors> checked(double[] point, Ratios ratios) {
    double[][] approximate = coordinates.vectors(point);
    List<ExactVector> vectors = new ArrayList<>();
    try {
      for (int v = 0; v < approximate.length; v++) {
        int[] slots = coordinates.slots(v);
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
    for (int slot = 0; slot < parts.size(); slot += coordinates.parts()) {
      Exact re = parts.get(slot);
      components.add(coordinates.parts() == 2 ? re.add(parts.get(slot + 1).multiply(Exact.I)) : re);
    }
    return ExactVector.of(components)
        .scale(Exact.of(Rational.of(multiple, BigInteger.valueOf(sign))));
  }
}

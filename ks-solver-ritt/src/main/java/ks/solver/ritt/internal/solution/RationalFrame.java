package ks.solver.ritt.internal.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.SplittableRandom;
import ks.api.number.Exact;
import ks.api.number.Rational;
import ks.solver.ritt.internal.attempt.StepAccount;
import org.jspecify.annotations.Nullable;

/**
 * Looks for an orthogonal basis of rational vectors whose squared lengths are the given weights, up
 * to a common factor. With one, a solution needs no square roots of its weights.
 *
 * <p>It tries at most 60 combinations for each of the n axes, each of O(n²) rational operations.
 */
public final class RationalFrame {
  private static final int TRIES = 60;
  private static final int TRIES_PER_REACH = 20;

  private RationalFrame() {}

  /** Returns the basis, or no vectors if a short search finds none. */
  public static List<List<Exact>> find(List<Exact> weights, StepAccount work) {
    int n = weights.size();
    Exact product = Exact.ONE;
    for (Exact weight : weights) {
      if (weight.asRational().isEmpty()) {
        return List.of();
      }
      product = product.multiply(weight);
    }
    // The determinant must be a square; in odd dimensions the common factor can make it one.
    boolean square = root(product) != null;
    if (!square && n % 2 == 0) {
      return List.of();
    }
    List<Exact> ones = Collections.nCopies(n, Exact.ONE);
    List<List<Exact>> rest = ExactLinearAlgebra.axes(n);
    List<List<Exact>> frame = new ArrayList<>();
    for (Exact weight : weights) {
      List<Exact> axis = withSquaredLength(square ? weight : weight.multiply(product), rest, work);
      if (axis == null) {
        return List.of();
      }
      frame.add(axis);
      rest = ExactLinearAlgebra.orthogonalPart(rest, axis, ones);
    }
    return frame;
  }

  /** By Witt's cancellation theorem any such vector will do for the ones that follow. */
  private static @Nullable List<Exact> withSquaredLength(
      Exact wanted, List<List<Exact>> span, StepAccount work) {
    int n = span.get(0).size();
    List<Exact> ones = Collections.nCopies(n, Exact.ONE);
    SplittableRandom random = new SplittableRandom(0);
    for (int i = 0; i < span.size() + TRIES; i++) {
      work.spend(10L * n * span.size());
      List<Exact> vector =
          i < span.size()
              ? span.get(i)
              : ExactLinearAlgebra.combination(span, 1 + i / TRIES_PER_REACH, random);
      Exact scale = root(wanted.divide(ExactLinearAlgebra.inner(vector, vector, ones)));
      if (scale != null) {
        return vector.stream().map(scale::multiply).toList();
      }
    }
    return null;
  }

  /** Returns the square root of a positive rational, if that is rational. */
  public static @Nullable Exact root(Exact number) {
    Rational value = number.asRational().orElseThrow();
    Rational root = Rational.of(value.numerator().sqrt(), value.denominator().sqrt());
    return root.multiply(root).equals(value) ? Exact.of(root) : null;
  }
}

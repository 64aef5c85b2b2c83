package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The rule {@code ["sum", [[multiplier, set], ...], witness]}, which holds over both fields. */
final class ProjectorSum {
  private ProjectorSum() {}

  /**
   * Let P(v) project onto the ray of v. Over n mutually orthogonal rays the P(v) add up to 1, and
   * over fewer to at most 1. Multiply each such relation by a whole number, not positive for an
   * inequality, and add them: Σ c(v) P(v) ≥ c·1, where c is the sum of the multipliers.
   *
   * <p>Suppose a unit vector x is orthogonal to each v with c(v) > 0. Then c ≤ Σ c(v) |⟨v|x⟩|² ≤ 0,
   * which is false if c > 0. Such an x exists if those v are fewer than n, or if the witness is a
   * neighbour of them all.
   */
  static void check(Question question, Json rows, Json witness) {
    Map<Integer, BigInteger> coefficients = new HashMap<>();
    BigInteger total = BigInteger.ZERO;
    for (Json row : rows.list()) {
      BigInteger multiplier = row.list(2).get(0).number();
      List<Integer> set = question.orthogonalSet(row.list().get(1));
      require(
          set.size() == question.dimension || multiplier.signum() <= 0,
          "a set that is no basis has a positive multiplier");
      total = total.add(multiplier);
      set.forEach(v -> coefficients.merge(v, multiplier, BigInteger::add));
    }
    require(total.signum() > 0, "the multipliers have no positive sum");
    coefficients.values().removeIf(c -> c.signum() <= 0);
    if (witness.isNull()) {
      require(coefficients.size() < question.dimension, "the positive terms may span the space");
    } else {
      int x = question.vertex(witness.text());
      for (int v : coefficients.keySet()) {
        require(question.areNeighbours(v, x), "the witness is no neighbour of a positive term");
      }
    }
  }
}

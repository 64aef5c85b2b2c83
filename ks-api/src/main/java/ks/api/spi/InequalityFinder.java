package ks.api.spi;

import java.math.BigInteger;
import java.util.List;
import java.util.Optional;
import ks.api.Budget;
import ks.api.number.ExactVector;
import ks.api.number.Rational;

/**
 * Finds state-independent noncontextuality inequalities Σ wᵢ⟨Pᵢ⟩ ≤ c, where Pᵢ projects on a ray.
 * Any two orthogonal rays exclude each other.
 */
public interface InequalityFinder extends Plugin {
  /**
   * Returns the inequality with the best ratio found, or nothing if the budget allowed none.
   *
   * @param rays at least one non-zero vector, all of one dimension
   */
  Optional<Inequality> find(List<ExactVector> rays, Budget budget);

  /**
   * An inequality. All its numbers are proved.
   *
   * @param weights a weight from 0 for each ray
   * @param classical the largest weight of a set of rays of which no two are orthogonal
   * @param quantum Σ wᵢ⟨Pᵢ⟩ is at least this in every quantum state
   * @param ratioBound no weights give a higher ratio than this
   */
  record Inequality(
      List<BigInteger> weights, BigInteger classical, Rational quantum, Rational ratioBound) {
    /** Copies the list. */
    public Inequality {
      weights = List.copyOf(weights);
    }

    /** Returns the quantum value over the classical bound. */
    public Rational ratio() {
      return quantum.divide(Rational.of(classical));
    }
  }
}

package ks.solver.ritt.internal.solution;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ks.api.number.Exact;
import ks.solver.ritt.internal.attempt.StepAccount;

/**
 * Exact vectors for some vertices, orthogonal under ⟨u|v⟩ = Σ wₖ uₖ* vₖ with positive weights.
 *
 * @param freeParameters the real parameters that were chosen freely on the way
 */
public record Solution(Map<Integer, List<Exact>> vectors, List<Exact> weights, int freeParameters) {
  private static final long PLAIN_BITS = 8;

  /** Makes the first non-zero entry 1, so that equal rays are equal lists. */
  public static List<Exact> normalised(List<Exact> vector) {
    for (Exact lead : vector) {
      if (!lead.isZero()) {
        Exact inverse = Exact.ONE.divide(lead);
        return vector.stream().map(inverse::multiply).toList();
      }
    }
    return vector;
  }

  /** Returns the same rays in an orthonormal basis, in which all weights are 1. */
  public Solution orthonormal(StepAccount work) {
    int n = weights.size();
    List<List<Exact>> frame = new ArrayList<>(RationalFrame.find(weights, work));
    List<Exact> zero = Collections.nCopies(n, Exact.ZERO);
    for (int k = frame.size(); k < n; k++) {
      List<Exact> axis = new ArrayList<>(zero);
      axis.set(k, weights.get(k).sqrt());
      frame.add(axis);
    }
    Map<Integer, List<Exact>> images = new TreeMap<>();
    vectors.forEach(
        (vertex, vector) -> {
          work.spend(4L * n * n);
          List<Exact> image = zero;
          for (int k = 0; k < n; k++) {
            image = ExactLinearAlgebra.plus(image, vector.get(k), frame.get(k));
          }
          images.put(vertex, image);
        });
    return new Solution(images, Collections.nCopies(n, Exact.ONE), freeParameters);
  }

  /** Returns the bits of the numbers. Each vector bears a share of the weights. */
  public long size() {
    long bits = vectors.values().stream().mapToLong(ExactLinearAlgebra::bitSize).sum();
    return bits + vectors.size() * ExactLinearAlgebra.bitSize(weights) / 4;
  }

  /** Tells whether the numbers are about as small as fractions of small integers are. */
  public boolean isPlain() {
    return size() <= PLAIN_BITS * vectors.size() * weights.size();
  }
}

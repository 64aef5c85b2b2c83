package ks.solver.ritt;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import ks.api.number.Exact;
import ks.api.number.Rational;

/**
 * Exact vectors for some vertices, orthogonal under ⟨u|v⟩ = Σ wₖ uₖ* vₖ with positive weights.
 *
 * @param freeParameters the real parameters that were chosen freely on the way
 */
record Model(Map<Integer, List<Exact>> vectors, List<Exact> weights, int freeParameters) {
  private static final int PLAIN_LENGTH = 8;

  /** Returns the vectors of a branch at a point. */
  static Model at(Branch branch, Region.Point point) {
    Map<Integer, List<Exact>> vectors = new TreeMap<>();
    for (int vertex : Masks.members(branch.placed)) {
      vectors.put(vertex, normalised(List.of(valuesAt(branch.vector(vertex), point))));
    }
    int free =
        Integer.bitCount(branch.variables.parameters()) - branch.equations.size() + branch.guesses;
    return new Model(vectors, normalised(List.of(valuesAt(branch.weights, point))), free);
  }

  /** Evaluates a tuple, up to a common factor. A variable that the point leaves open is i. */
  static Exact[] valuesAt(Poly[] tuple, Region.Point point) {
    Poly[] rest = tuple;
    for (Map.Entry<Integer, Rational> entry : point.values().entrySet()) {
      Poly numerator = tuple[0].constant(entry.getValue().numerator());
      Poly denominator = tuple[0].constant(entry.getValue().denominator());
      rest = new Substitution(entry.getKey(), numerator, denominator).apply(rest);
    }
    RealRoot root = point.root();
    Exact value = root == null ? Exact.ZERO : root.value();
    Exact[] values = new Exact[rest.length];
    for (int k = 0; k < values.length; k++) {
      values[k] = horner(rest[k], point.rootVariable(), value);
    }
    return values;
  }

  private static Exact horner(Poly p, int rootVariable, Exact root) {
    if (p.isConstant()) {
      return p.isZero() ? Exact.ZERO : Exact.of(Rational.of(p.coefficient(0)));
    }
    int variable = Integer.numberOfTrailingZeros(p.variables());
    Poly[] parts = p.in(variable);
    Exact sum = Exact.ZERO;
    for (int k = parts.length - 1; k >= 0; k--) {
      p.work().spend(50L * p.words());
      sum = sum.multiply(variable == rootVariable ? root : Exact.I);
      sum = sum.add(horner(parts[k], rootVariable, root));
    }
    return sum;
  }

  /** Makes the first non-zero entry 1, so that equal rays are equal lists. */
  static List<Exact> normalised(List<Exact> vector) {
    for (Exact lead : vector) {
      if (!lead.isZero()) {
        Exact inverse = Exact.ONE.divide(lead);
        return vector.stream().map(inverse::multiply).toList();
      }
    }
    return vector;
  }

  /** Returns the same rays in an orthonormal basis, in which all weights are 1. */
  Model orthonormal(Work work) {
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
            image = Frames.plus(image, vector.get(k), frame.get(k));
          }
          images.put(vertex, image);
        });
    return new Model(images, Collections.nCopies(n, Exact.ONE), freeParameters);
  }

  /** Returns the number of characters that the numbers take. */
  int length() {
    return vectors.values().toString().length() + vectors.size() * weights.toString().length() / 4;
  }

  /** Tells whether the numbers are about as short as small integers are. */
  boolean isPlain() {
    return length() <= PLAIN_LENGTH * vectors.size() * weights.size();
  }
}

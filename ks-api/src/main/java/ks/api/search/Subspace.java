package ks.api.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.LongStream;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;

/** A subspace, held as an orthogonal basis by the method of Gram and Schmidt. */
final class Subspace {
  private final int dimension;
  private final List<ExactVector> basis = new ArrayList<>();

  Subspace(int dimension) {
    this.dimension = dimension;
  }

  /** Adds a vector, and tells whether the subspace grew. The basis gets its new part, unscaled. */
  boolean add(ExactVector vector) {
    ExactVector rest = vector;
    for (ExactVector axis : basis) {
      rest = plus(rest, axis.inner(rest).divide(axis.inner(axis)).negate(), axis);
    }
    return !rest.isZero() && basis.add(rest);
  }

  /** Grows to the whole space, and returns an orthogonal basis of what was missing. */
  List<ExactVector> fill() {
    int rank = basis.size();
    for (int k = 0; k < dimension && basis.size() < dimension; k++) {
      int axis = k;
      add(ExactVector.of(LongStream.range(0, dimension).map(i -> i == axis ? 1 : 0).toArray()));
    }
    return basis.subList(rank, dimension).stream().map(Subspace::tidy).toList();
  }

  /**
   * Applies the unitary map that takes each vector of this basis to a positive multiple of the
   * other's. Both must have been {@linkplain #fill filled}.
   */
  ExactVector mapTo(Subspace other, ExactVector vector) {
    ExactVector image = vector.scale(Exact.ZERO);
    for (int k = 0; k < dimension; k++) {
      ExactVector from = basis.get(k);
      ExactVector to = other.basis.get(k);
      image =
          plus(
              image, from.inner(vector).divide(from.inner(from).multiply(to.inner(to)).sqrt()), to);
    }
    return tidy(image);
  }

  static ExactVector plus(ExactVector vector, Exact factor, ExactVector other) {
    List<Exact> sum = new ArrayList<>();
    for (int k = 0; k < vector.dimension(); k++) {
      sum.add(vector.get(k).add(factor.multiply(other.get(k))));
    }
    return ExactVector.of(sum);
  }

  /** Returns the same ray without denominators. */
  static ExactVector tidy(ExactVector vector) {
    Exact first = vector.components().stream().filter(c -> !c.isZero()).findFirst().orElseThrow();
    ExactVector scaled = vector.scale(Exact.ONE.divide(first));
    BigInteger common = BigInteger.ONE;
    for (Exact component : scaled.components()) {
      common = common.multiply(component.denominator().divide(common.gcd(component.denominator())));
    }
    return scaled.scale(Exact.of(Rational.of(common, BigInteger.ONE)));
  }
}

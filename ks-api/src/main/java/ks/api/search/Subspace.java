package ks.api.search;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.LongStream;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;

/** A subspace, held as an orthogonal basis by the method of Gram and Schmidt. */
final class Subspace {
  private static final int MAX_DIVISOR_BITS = 80;

  private final int dimension;
  private final List<ExactVector> basis = new ArrayList<>();

  Subspace(int dimension) {
    this.dimension = dimension;
  }

  /** Adds a vector. The basis gets its new part, unscaled. */
  void add(ExactVector vector) {
    ExactVector rest = vector;
    for (ExactVector axis : basis) {
      rest = plus(rest, axis.inner(rest).divide(axis.inner(axis)).negate(), axis);
    }
    if (!rest.isZero()) {
      basis.add(rest);
    }
  }

  /** Grows to the whole space. */
  void fill() {
    for (int k = 0; basis.size() < dimension; k++) {
      add(axis(k, dimension));
    }
  }

  static ExactVector axis(int k, int dimension) {
    return ExactVector.of(LongStream.range(0, dimension).map(i -> i == k ? 1 : 0).toArray());
  }

  /**
   * Returns the unitary map that takes each vector of this basis to a positive multiple of the
   * other's. Both must have been {@linkplain #fill filled}.
   */
  UnaryOperator<ExactVector> mapTo(Subspace other) {
    List<ExactVector> images = new ArrayList<>();
    for (int k = 0; k < dimension; k++) {
      ExactVector from = basis.get(k);
      ExactVector to = other.basis.get(k);
      Exact squares = from.inner(from).multiply(to.inner(to));
      images.add(to.scale(squares.sqrt().multiply(Exact.ONE.divide(squares))));
    }
    return vector -> {
      ExactVector image = vector.scale(Exact.ZERO);
      for (int k = 0; k < dimension; k++) {
        image = plus(image, basis.get(k).inner(vector), images.get(k));
      }
      // Dividing by a sum of many roots takes long, and simplifies nothing.
      return isSmall(lead(image)) ? tidy(image) : image;
    };
  }

  private static boolean isSmall(Exact number) {
    return number.asRational().isPresent() || number.bitSize() <= MAX_DIVISOR_BITS;
  }

  private static Exact lead(ExactVector vector) {
    return vector.components().stream().filter(c -> !c.isZero()).findFirst().orElseThrow();
  }

  static ExactVector plus(ExactVector vector, Exact factor, ExactVector other) {
    List<Exact> sum = new ArrayList<>();
    for (int k = 0; k < vector.dimension(); k++) {
      sum.add(vector.get(k).add(factor.multiply(other.get(k))));
    }
    return ExactVector.of(sum);
  }

  /** Makes the first non-zero component 1, so that equal rays are equal vectors. */
  static ExactVector normalised(ExactVector vector) {
    return vector.scale(Exact.ONE.divide(lead(vector)));
  }

  /** Returns the same ray without denominators. */
  static ExactVector tidy(ExactVector vector) {
    ExactVector scaled = normalised(vector);
    BigInteger common = BigInteger.ONE;
    for (Exact component : scaled.components()) {
      common = common.multiply(component.denominator().divide(common.gcd(component.denominator())));
    }
    return scaled.scale(Exact.of(Rational.of(common, BigInteger.ONE)));
  }
}

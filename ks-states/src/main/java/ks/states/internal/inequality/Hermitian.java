package ks.states.internal.inequality;

import java.util.Arrays;
import java.util.function.Function;
import java.util.stream.IntStream;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import org.ejml.data.DMatrixRMaj;

/** A Hermitian matrix of exact numbers. Immutable. */
final class Hermitian {
  private final Exact[][] entries;

  /** Gives an entry by its row and column. */
  interface Entries {
    Exact at(int row, int column);
  }

  /** Asks for the lower triangle alone, and takes the real part on the diagonal. */
  Hermitian(int order, Entries lower) {
    entries = new Exact[order][order];
    for (int r = 0; r < order; r++) {
      entries[r][r] = lower.at(r, r).re();
      for (int c = 0; c < r; c++) {
        entries[r][c] = lower.at(r, c);
        entries[c][r] = entries[r][c].conjugate();
      }
    }
  }

  static Hermitian identity(int order) {
    return new Hermitian(order, (r, c) -> r == c ? Exact.ONE : Exact.ZERO);
  }

  static Hermitian projector(ExactVector ray) {
    Exact scale = Exact.ONE.divide(ray.inner(ray));
    return new Hermitian(
        ray.dimension(), (r, c) -> ray.get(r).multiply(ray.get(c).conjugate()).multiply(scale));
  }

  /** Reads a matrix in the form that {@link #numeric} gives. */
  static Hermitian rounded(DMatrixRMaj m, int order, Function<Double, Rational> rounding) {
    boolean real = m.numRows == order;
    return new Hermitian(
        order,
        (r, c) -> {
          double re = real ? m.get(r, c) : (m.get(r, c) + m.get(r + order, c + order)) / 2;
          double im = real ? 0 : (m.get(r + order, c) - m.get(r, c + order)) / 2;
          return Exact.of(rounding.apply(re)).add(Exact.I.multiply(Exact.of(rounding.apply(im))));
        });
  }

  int order() {
    return entries.length;
  }

  Exact get(int row, int column) {
    return entries[row][column];
  }

  boolean isReal() {
    return Arrays.stream(entries).flatMap(Arrays::stream).allMatch(Exact::isReal);
  }

  Hermitian plus(Rational factor, Hermitian other) {
    Exact scale = Exact.of(factor);
    return new Hermitian(order(), (r, c) -> get(r, c).add(other.get(r, c).multiply(scale)));
  }

  /** Returns an entry of this matrix times another. */
  Exact product(Hermitian other, int row, int column) {
    Exact sum = Exact.ZERO;
    for (int k = 0; k < order(); k++) {
      sum = sum.add(get(row, k).multiply(other.get(k, column)));
    }
    return sum;
  }

  Exact traceWith(Hermitian other) {
    return IntStream.range(0, order())
        .mapToObj(k -> product(other, k, k))
        .reduce(Exact.ZERO, Exact::add)
        .re();
  }

  /** Decides it by Schur complements. Beside a 0 on the diagonal, all must be 0. */
  boolean isPositiveSemidefinite() {
    if (order() == 0) {
      return true;
    }
    int sign = get(0, 0).signum();
    if (sign < 0 || (sign == 0 && !Arrays.stream(entries[0]).allMatch(Exact::isZero))) {
      return false;
    }
    Exact scale = sign == 0 ? Exact.ZERO : Exact.ONE.divide(get(0, 0));
    return new Hermitian(
            order() - 1,
            (r, c) ->
                get(r + 1, c + 1).subtract(get(r + 1, 0).multiply(get(0, c + 1)).multiply(scale)))
        .isPositiveSemidefinite();
  }

  /** Returns the real part, or for A + iB the symmetric matrix with the rows (A, −B) and (B, A). */
  DMatrixRMaj numeric(boolean real) {
    int d = order();
    DMatrixRMaj m = real ? new DMatrixRMaj(d, d) : new DMatrixRMaj(2 * d, 2 * d);
    for (int r = 0; r < d; r++) {
      for (int c = 0; c < d; c++) {
        m.set(r, c, get(r, c).re().doubleValue());
        if (!real) {
          m.set(r + d, c + d, m.get(r, c));
          m.set(r + d, c, get(r, c).im().doubleValue());
          m.set(r, c + d, -m.get(r + d, c));
        }
      }
    }
    return m;
  }
}

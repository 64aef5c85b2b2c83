package ks.generator.internal.filter;

import static java.lang.Long.numberOfTrailingZeros;

import ks.api.spi.PartialDiagram;

/**
 * Which rays are known to be orthogonal, as one bit row for each ray, and the closure of that
 * relation.
 *
 * <p>One rule closes it. Let B be a set of n − 2 linearly independent rays. Their common neighbours
 * S lie in a plane. Two distinct rays span that plane, so a ray orthogonal to two members of S is
 * orthogonal to all of S. If that ray is itself in S it is orthogonal to itself, which no ray is,
 * over ℝ or under the Hermitian product over ℂ. The sets B are unions of mutually orthogonal
 * blocks, each one ray or two distinct rays, and so independent in every solution.
 *
 * <p>The rule only adds to the relation, and applies no less to a larger one. Its fixed point
 * therefore does not depend on the labelling, and a contradiction holds for every extension.
 *
 * <p>In dimensions 3 and 4, a ray whose row grew costs O(V) and O(V²) operations on words, for V
 * rays. Above that, each pass lists the {@link Subspaces}.
 */
final class Orthogonality {
  private final int dimension;
  private final long[] rows = new long[PartialDiagram.MAX_VERTICES];
  private final Subspaces subspaces;
  private int size;

  /** The rays whose row grew since the relation was copied. */
  private long grown;

  /** The rays whose row grew since the rule was last applied around them. */
  private long changed;

  Orthogonality(int dimension) {
    this.dimension = dimension;
    this.subspaces = new Subspaces(dimension, rows);
  }

  /** Becomes a closed relation, with rays added up to a new size. */
  void copy(Orthogonality closed, int newSize) {
    System.arraycopy(closed.rows, 0, rows, 0, closed.size);
    for (int v = closed.size; v < newSize; v++) {
      rows[v] = 0;
    }
    size = newSize;
    grown = 0;
    changed = 0;
  }

  int size() {
    return size;
  }

  long rays() {
    return size == 0 ? 0 : -1L >>> -size;
  }

  /**
   * Returns the rays that cannot complete n − 1 rays to a basis. Any other ray that is orthogonal
   * to n − 1 of the basis would be collinear with the last. Rays beyond the size have no lines.
   */
  long cannotComplete(long chosen) {
    long missNone = rays();
    long missOne = 0;
    for (long rest = chosen; rest != 0; rest &= rest - 1) {
      int ray = numberOfTrailingZeros(rest);
      long row = ray < size ? rows[ray] : 0;
      missOne = (missOne & row) | (missNone & ~row);
      missNone &= row;
    }
    if (missNone != 0) {
      return ~missNone;
    }
    return neighbours(missOne & ~chosen);
  }

  /** Returns the rays that are orthogonal to any of these. */
  long neighbours(long rays) {
    return union(rows, rays);
  }

  /** Returns the union of the sets that some rays have. */
  static long union(long[] sets, long rays) {
    long union = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      union |= sets[numberOfTrailingZeros(rest)];
    }
    return union;
  }

  /** Returns the subspaces of the closed relation: at least those that are new since the copy. */
  Subspaces newSubspaces() {
    if (dimension <= 4) {
      subspaces.list(rays(), grown);
    }
    return subspaces;
  }

  /** Returns the rays orthogonal to this one. */
  long row(int ray) {
    return rows[ray];
  }

  /** Makes some rays mutually orthogonal and closes the relation; false on a contradiction. */
  boolean join(long rays) {
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      rows[numberOfTrailingZeros(rest)] |= rays ^ Long.lowestOneBit(rest);
    }
    changed |= rays;
    while (changed != 0) {
      grown |= changed;
      if (!(dimension <= 4 ? closeAroundChangedRay() : closeEverywhere())) {
        return false;
      }
    }
    return true;
  }

  /**
   * In dimension 3, B is one ray. In dimension 4 it is any two, and the rule completes a K(3,3)
   * that lacks one line. That pattern reads the same from either side, so a new line that takes
   * part in it has an end that can serve in B.
   */
  private boolean closeAroundChangedRay() {
    int ray = numberOfTrailingZeros(changed);
    changed &= changed - 1;
    long once = 0;
    long twice = 0;
    long thrice = 0;
    for (long rest = rows[ray]; rest != 0; rest &= rest - 1) {
      long row = rows[numberOfTrailingZeros(rest)];
      thrice |= twice & row;
      twice |= once & row;
      once |= row;
    }
    if (dimension == 3) {
      // A second ray orthogonal to this ray's plane would be collinear with it.
      return (twice & ~(1L << ray)) == 0;
    }
    for (long rest = thrice & ~(1L << ray); rest != 0; rest &= rest - 1) {
      if (!closePlane(rows[ray] & rows[numberOfTrailingZeros(rest)])) {
        return false;
      }
    }
    return true;
  }

  private boolean closeEverywhere() {
    changed = 0;
    boolean consistent = subspaces.list(rays(), -1);
    for (int i = 0; consistent && i < subspaces.planes().size(); i++) {
      consistent = closePlane(subspaces.planes().get(i));
    }
    return consistent;
  }

  private boolean closePlane(long plane) {
    long once = 0;
    long twice = 0;
    long always = -1;
    for (long rest = plane; rest != 0; rest &= rest - 1) {
      long row = rows[numberOfTrailingZeros(rest)];
      twice |= once & row;
      once |= row;
      always &= row;
    }
    if ((twice & plane) != 0) {
      return false;
    }
    long gaining = twice & ~always;
    if (gaining != 0) {
      for (long rest = gaining; rest != 0; rest &= rest - 1) {
        rows[numberOfTrailingZeros(rest)] |= plane;
      }
      for (long rest = plane; rest != 0; rest &= rest - 1) {
        rows[numberOfTrailingZeros(rest)] |= gaining;
      }
      changed |= gaining | plane;
    }
    return true;
  }
}

package ks.generator.internal.filter;

import static java.lang.Long.bitCount;
import static java.lang.Long.numberOfTrailingZeros;

import java.util.Arrays;

/**
 * Lists the sets of rays that an orthogonality relation confines to a plane, or to a space of
 * dimension 3. They are the common neighbours of n − 2 or n − 3 independent rays: of mutually
 * orthogonal <em>blocks</em>, each one ray or two. A set is of interest only if it has more rays
 * than its dimension.
 *
 * <p>Blocks are chosen in ascending order. A <em>hub</em>, a ray that is orthogonal to all other
 * common neighbours so far, is taken as a block at once: left out, it would be in the plane and
 * orthogonal to it. If a hub has had its turn already, so have the subspaces below it.
 *
 * <p>For V rays it tries O(Vⁿ⁻²) sets of blocks at worst.
 */
final class Subspaces {
  private final int dimension;
  private final long[] rows;
  private final Distinct planes = new Distinct();
  private final Distinct spaces = new Distinct();
  private final Visits visits = new Visits();

  /** Lists the subspaces of a relation with these rows, which it only reads. */
  Subspaces(int dimension, long[] rows) {
    this.dimension = dimension;
    this.rows = rows;
  }

  /** Sets of rays, most of them once. */
  static final class Distinct {
    private long[] sets = new long[64];
    private int size;

    /** By hash: the index of the latest set. */
    private final int[] latest = new int[1 << Byte.SIZE];

    int size() {
      return size;
    }

    long get(int index) {
      return sets[index];
    }

    private boolean add(long set) {
      int hash = hash(set, Byte.SIZE);
      if (latest[hash] < size && sets[latest[hash]] == set) {
        return false;
      }
      if (size == sets.length) {
        sets = Arrays.copyOf(sets, 2 * size);
      }
      latest[hash] = size;
      sets[size++] = set;
      return true;
    }
  }

  /** Some of the sets that were searched. Many choices of blocks lead to the same one. */
  private static final class Visits {
    private static final int BITS = 9;
    private static final int KINDS = 256;

    // By the hash of the rays.
    private final long[] raysOf = new long[1 << BITS];
    private final long[] firstsOf = new long[1 << BITS];
    private final long[] tags = new long[1 << BITS];

    private long round;

    void forget() {
      round += KINDS;
    }

    /** Notes a search, and tells whether one of this kind was made with these firsts or more. */
    boolean repeats(long rays, long firsts, int kind) {
      int hash = hash(rays, BITS);
      if (raysOf[hash] == rays && tags[hash] == round + kind && (firsts & ~firstsOf[hash]) == 0) {
        return true;
      }
      raysOf[hash] = rays;
      firstsOf[hash] = firsts;
      tags[hash] = round + kind;
      return false;
    }
  }

  private static int hash(long set, int bits) {
    return (int) ((set * 0x9E3779B97F4A7C15L) >>> -bits);
  }

  Distinct planes() {
    return planes;
  }

  /** Returns the spaces, but for those that {@link #list} does not search for 4-cycles. */
  Distinct spaces() {
    return spaces;
  }

  /**
   * Lists the subspaces among some rays. Returns false, and stops, if it meets blocks of n + 1 rays
   * in all. Above dimension 3 one of them must be a single ray, as the closure requires.
   *
   * @param changed a subspace may be left out if no line of its rays and blocks joins two of these
   */
  boolean list(long rays, long changed) {
    visits.forget();
    planes.size = 0;
    spaces.size = 0;
    return within(rays, rays, dimension, dimension == 3, changed);
  }

  /**
   * Lists what lies in the common neighbours of the blocks so far.
   *
   * @param firsts the rays that may serve in further blocks
   * @param rank the dimension that is left
   * @param single whether a block is a single ray
   * @param changed all rays, once a block holds a changed one
   */
  private boolean within(long rays, long firsts, int rank, boolean single, long changed) {
    if (changed == -1 && visits.repeats(rays, firsts, 2 * rank + (single ? 1 : 0))) {
      return true;
    }
    long hubs = rays;
    for (long rest = rays; rest != 0 && hubs != 0; rest &= rest - 1) {
      hubs &= rows[numberOfTrailingZeros(rest)] | Long.lowestOneBit(rest);
    }
    long others = rays ^ hubs;
    int left = rank - bitCount(hubs);
    if (left < 2) {
      return bitCount(rays) <= rank;
    }
    if (left == 2) {
      return inPlane(others);
    }
    if (left == 3) {
      return inSpace(others, single || hubs != 0);
    }
    if ((hubs & ~firsts) != 0) {
      return true;
    }
    long near = (hubs & changed) == 0 ? changed : -1;
    for (long rest = firsts & others; rest != 0; ) {
      long row = rows[numberOfTrailingZeros(rest)] & others;
      long nearRow = (near & rest & -rest) == 0 ? near : -1;
      rest &= rest - 1;
      if (bitCount(row) >= left
          && bitCount(row & nearRow) >= 2
          && !within(row, rest & row, left - 1, true, nearRow)) {
        return false;
      }
      long seconds = bitCount(row) < left - 1 ? 0 : rest & ~row;
      for (seconds &= bitCount(row & nearRow) >= 2 ? -1 : near;
          seconds != 0;
          seconds &= seconds - 1) {
        long both = row & rows[numberOfTrailingZeros(seconds)];
        long nearBoth = (near & seconds & -seconds) == 0 ? nearRow : -1;
        if (bitCount(both) >= left - 1
            && !within(both, rest & both, left - 2, single || hubs != 0, nearBoth)) {
          return false;
        }
      }
    }
    return true;
  }

  /** No ray of a plane is orthogonal to two others of it. */
  private boolean inPlane(long plane) {
    return bitCount(plane) < 3 || !planes.add(plane) || (twiceAdjacent(plane) & plane) == 0;
  }

  /** Each ray of a space gives a plane, and no two rays have two common neighbours there. */
  private boolean inSpace(long space, boolean withCycles) {
    if (bitCount(space) < 4 || (withCycles && !spaces.add(space))) {
      return true;
    }
    for (long rest = space; rest != 0; rest &= rest - 1) {
      long plane = rows[numberOfTrailingZeros(rest)] & space;
      if (!inPlane(plane)
          || (withCycles && (twiceAdjacent(plane) & space & ~Long.lowestOneBit(rest)) != 0)) {
        return false;
      }
    }
    return true;
  }

  private long twiceAdjacent(long rays) {
    long once = 0;
    long twice = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      long row = rows[numberOfTrailingZeros(rest)];
      twice |= once & row;
      once |= row;
    }
    return twice;
  }
}

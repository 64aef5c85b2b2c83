package ks.generator.internal.rays;

/** A pair of rays, packed into one int that is below {@link #CODES}. */
final class Pairs {
  /** The most rays. A set of rays is a word. */
  static final int RAYS = Long.SIZE;

  static final int CODES = RAYS * RAYS;

  private Pairs() {}

  static int of(int first, int second) {
    return first << 6 | second;
  }

  /** Returns the pair of the two rays in a set. */
  static int of(long rays) {
    return of(Long.numberOfTrailingZeros(rays), RAYS - 1 - Long.numberOfLeadingZeros(rays));
  }

  static int first(int pair) {
    return pair >> 6;
  }

  static int second(int pair) {
    return pair & (RAYS - 1);
  }

  /** Returns the set of its two rays. */
  static long rays(int pair) {
    return 1L << first(pair) | 1L << second(pair);
  }

  /** Counts the pairs in a symmetric table that gives each ray its partners. */
  static int count(long[] partners, int rays) {
    int ends = 0;
    for (int v = 0; v < rays; v++) {
      ends += Long.bitCount(partners[v]);
    }
    return ends / 2;
  }

  /** Returns the set of the rays after this one. */
  static long above(int ray) {
    return -2L << ray;
  }
}

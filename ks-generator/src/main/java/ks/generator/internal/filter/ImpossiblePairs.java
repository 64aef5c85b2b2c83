package ks.generator.internal.filter;

import static java.lang.Long.numberOfTrailingZeros;

/**
 * Pairs of rays that the closure would not let become orthogonal, found from the pattern that the
 * new line would complete. It need not find all; the closure rejects the rest itself.
 *
 * <p>With at most d neighbours for each ray, a call takes O(d²) operations on words in dimension 3,
 * and O(d³) in dimension 4.
 */
final class ImpossiblePairs {
  private ImpossiblePairs() {}

  /** Dimension 3: a line to the end of a path of three lines would close a 4-cycle. */
  static long inDimension3(Orthogonality relation, int ray) {
    long first = relation.row(ray);
    long second = neighbours(relation, first) & ~(1L << ray);
    return neighbours(relation, second) & ~first & ~(1L << ray);
  }

  /**
   * Dimension 4: the new line would complete a wheel, that is a 4-cycle whose rays are all
   * orthogonal to one hub. The hub's complement has dimension 3, and holds no 4-cycle.
   */
  static long inDimension4(Orthogonality relation, int ray) {
    long self = 1L << ray;
    long near = relation.row(ray);
    long impossible = 0;
    for (long hubs = near; hubs != 0; hubs &= hubs - 1) {
      int hub = numberOfTrailingZeros(hubs);
      long rim = relation.row(hub);
      long both = near & rim;
      long once = 0;
      long twice = 0;
      for (long rest = both; rest != 0; rest &= rest - 1) {
        int next = numberOfTrailingZeros(rest);
        long row = relation.row(next);
        twice |= once & row;
        once |= row;
        // The line closes the rim, after the path ray, next, beyond.
        for (long beyond = row & rim & ~self; beyond != 0; beyond &= beyond - 1) {
          impossible |= relation.row(numberOfTrailingZeros(beyond)) & rim;
        }
      }
      // The line is a spoke from the ray as hub: the rim has "hub" and two of its neighbours.
      impossible |= twice;
    }
    return impossible & ~near & ~self;
  }

  private static long neighbours(Orthogonality relation, long rays) {
    long all = 0;
    for (long rest = rays; rest != 0; rest &= rest - 1) {
      all |= relation.row(numberOfTrailingZeros(rest));
    }
    return all;
  }
}

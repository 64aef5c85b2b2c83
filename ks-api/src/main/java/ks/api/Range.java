package ks.api;

/**
 * The whole numbers from one to another, both included.
 *
 * @param min the least, at least 0
 * @param max the greatest, at least {@code min}
 */
public record Range(int min, int max) {
  /** Checks that the range is not empty. */
  public Range {
    if (min < 0 || max < min) {
      throw new IllegalArgumentException(min + ":" + max + " is no range of sizes");
    }
  }

  /** Returns the range from 0. */
  public static Range upTo(int max) {
    return new Range(0, max);
  }

  /** Tells whether a number lies in the range. */
  public boolean contains(int value) {
    return min <= value && value <= max;
  }
}

package ks.api.spi;

/** Where a solver writes an account of its reasoning, for a physicist to follow. */
@FunctionalInterface
public interface Trace {
  /** Discards everything. */
  Trace OFF = line -> {};

  /** Adds a line. */
  void line(String text);

  /** Tells whether anyone reads the lines, so that a solver can skip composing them. */
  default boolean enabled() {
    return !equals(OFF);
  }
}

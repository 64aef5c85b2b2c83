package ks.api;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Unit vectors in decimals. Alone they prove nothing.
 *
 * @param byLabel the components of each vertex
 */
public record Approximation(Map<String, List<Component>> byLabel) {
  /** Copies the map and its lists. */
  public Approximation {
    Map<String, List<Component>> copy = new LinkedHashMap<>();
    byLabel.forEach((label, vector) -> copy.put(label, List.copyOf(vector)));
    byLabel = Collections.unmodifiableMap(copy);
  }

  /**
   * One component.
   *
   * @param re the real part
   * @param im the imaginary part
   */
  public record Component(BigDecimal re, BigDecimal im) {}
}

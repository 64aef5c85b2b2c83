package ks.cli.internal.io;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.stream.Collectors;
import ks.api.Approximation;
import ks.api.Approximation.Component;
import ks.api.Vectors;
import ks.api.number.Exact;
import ks.api.number.ExactVector;

/** Unit vectors in decimals, for display. */
final class UnitVectors {
  private static final int GUARD_DIGITS = 10;

  private UnitVectors() {}

  /** Returns each vector's unit vector as JSON values, in doubles or to so many decimals. */
  static Map<String, List<Object>> of(Vectors vectors, OptionalInt digits) {
    boolean complex = !vectors.byLabel().values().stream().allMatch(ExactVector::isReal);
    Map<String, List<Object>> units = new LinkedHashMap<>();
    vectors
        .byLabel()
        .forEach(
            (label, vector) ->
                units.put(
                    label,
                    digits.isPresent()
                        ? values(unit(vector, digits.getAsInt()), complex, digits)
                        : values(vector.unit(), complex)));
    return units;
  }

  /** As for exact vectors. */
  static Map<String, List<Object>> of(Approximation vectors, OptionalInt digits) {
    boolean complex =
        vectors.byLabel().values().stream()
            .flatMap(List::stream)
            .anyMatch(c -> c.im().signum() != 0);
    Map<String, List<Object>> units = new LinkedHashMap<>();
    vectors.byLabel().forEach((label, unit) -> units.put(label, values(unit, complex, digits)));
    return units;
  }

  /** Returns such values as text: {@code {1={0.6,0.8},2={0.8+0i,0-0.6i}}}. */
  static String format(Map<String, List<Object>> units) {
    StringJoiner all = new StringJoiner(",", "{", "}");
    units.forEach(
        (label, unit) ->
            all.add(
                unit.stream()
                    .map(UnitVectors::component)
                    .collect(Collectors.joining(",", label + "={", "}"))));
    return all.toString();
  }

  private static String component(Object value) {
    return value instanceof List<?> parts
        ? (component(parts.get(0)) + "+" + component(parts.get(1)) + "i").replace("+-", "-")
        : value instanceof BigDecimal decimal ? decimal.toPlainString() : value.toString();
  }

  private static List<Object> values(double[] parts, boolean complex) {
    List<Object> values = new ArrayList<>();
    for (int k = 0; k < parts.length; k += 2) {
      values.add(complex ? List.of(parts[k], parts[k + 1]) : (Object) parts[k]);
    }
    return values;
  }

  private static List<Object> values(List<Component> unit, boolean complex, OptionalInt digits) {
    List<Object> values = new ArrayList<>();
    for (Component c : unit) {
      Object re = round(c.re(), digits);
      values.add(complex ? List.of(re, round(c.im(), digits)) : re);
    }
    return values;
  }

  private static Object round(BigDecimal value, OptionalInt digits) {
    if (digits.isEmpty()) {
      return value.doubleValue();
    }
    BigDecimal rounded = value.setScale(digits.getAsInt(), RoundingMode.HALF_EVEN);
    return rounded.signum() == 0 ? BigDecimal.ZERO : rounded;
  }

  /** A short vector needs more decimals before it is scaled up, so they grow until it shows. */
  private static List<Component> unit(ExactVector vector, int digits) {
    int needed = digits + GUARD_DIGITS;
    MathContext context = new MathContext(needed);
    for (int decimals = needed + 2; ; decimals *= 2) {
      List<Component> parts = new ArrayList<>();
      BigDecimal squares = BigDecimal.ZERO;
      for (Exact value : vector.components()) {
        Component c =
            new Component(value.re().toBigDecimal(decimals), value.im().toBigDecimal(decimals));
        squares = squares.add(c.re().pow(2)).add(c.im().pow(2));
        parts.add(c);
      }
      BigDecimal norm = squares.sqrt(context);
      if (norm.compareTo(BigDecimal.ONE.scaleByPowerOfTen(needed - decimals)) >= 0) {
        return parts.stream()
            .map(c -> new Component(c.re().divide(norm, context), c.im().divide(norm, context)))
            .toList();
      }
    }
  }
}

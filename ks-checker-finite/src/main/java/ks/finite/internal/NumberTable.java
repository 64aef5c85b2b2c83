package ks.finite.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ks.api.number.Exact;
import ks.api.number.ExactVector;

/** Gives each distinct value an id, and remembers quotients, so that rays compare as integers. */
final class NumberTable {
  static final int ZERO = 0;
  static final int ONE = 1;

  private final List<Exact> values = new ArrayList<>();
  private final Map<Exact, Integer> ids = new HashMap<>();

  /** For each divisor, the quotients met so far by dividend. */
  private final List<Map<Integer, Integer>> quotients = new ArrayList<>();

  NumberTable() {
    idOf(Exact.ZERO);
    idOf(Exact.ONE);
  }

  int idOf(Exact value) {
    Integer known = ids.putIfAbsent(value, values.size());
    if (known != null) {
      return known;
    }
    values.add(value);
    quotients.add(new HashMap<>());
    return values.size() - 1;
  }

  Exact value(int id) {
    return values.get(id);
  }

  int quotient(int dividend, int divisor) {
    if (dividend == ZERO || divisor == ONE) {
      return dividend;
    }
    Integer id = dividend == divisor ? Integer.valueOf(ONE) : quotients.get(divisor).get(dividend);
    if (id == null) {
      id = idOf(value(dividend).divide(value(divisor)));
      quotients.get(divisor).put(dividend, id);
    }
    return id;
  }

  /** The non-zero vector divided by its first non-zero component: equal just for collinear ones. */
  IntBuffer rayOf(int[] vector) {
    int[] scaled = new int[vector.length];
    int first = ZERO;
    for (int k = 0; k < vector.length; k++) {
      first = first == ZERO ? vector[k] : first;
      scaled[k] = quotient(vector[k], first);
    }
    return IntBuffer.wrap(scaled);
  }

  ExactVector vectorOf(int[] vector) {
    Exact[] components = new Exact[vector.length];
    for (int k = 0; k < vector.length; k++) {
      components[k] = value(vector[k]);
    }
    return ExactVector.of(components);
  }
}

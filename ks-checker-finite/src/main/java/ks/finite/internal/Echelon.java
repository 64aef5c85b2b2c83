package ks.finite.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;
import ks.api.number.Exact;

/**
 * The exact rank of sparse rows, kept in reduced echelon form. The simplest entry of a row becomes
 * its pivot. With c columns, a row costs O(c²) operations at worst.
 */
final class Echelon {
  /** By pivot: the other entries of the row that has a 1 there. */
  private final Map<Integer, Map<Integer, Exact>> rows = new HashMap<>();

  int rank() {
    return rows.size();
  }

  void add(Map<Integer, Exact> entries) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was stopped");
    }
    Map<Integer, Exact> row = new HashMap<>(entries);
    row.values().removeIf(Exact::isZero);
    for (int column : List.copyOf(row.keySet())) {
      Map<Integer, Exact> known = rows.get(column);
      if (known != null) {
        eliminate(row, column, known);
      }
    }
    if (row.isEmpty()) {
      return;
    }
    Map.Entry<Integer, Exact> simplest =
        Collections.min(
            row.entrySet(),
            Comparator.comparingLong((Map.Entry<Integer, Exact> e) -> e.getValue().bitSize())
                .thenComparingInt(e -> -e.getKey()));
    int pivot = simplest.getKey();
    Exact scale = Exact.ONE.divide(simplest.getValue());
    row.remove(pivot);
    row.replaceAll((column, value) -> value.multiply(scale));
    rows.values().forEach(known -> eliminate(known, pivot, row));
    rows.put(pivot, row);
  }

  private static void eliminate(Map<Integer, Exact> row, int pivot, Map<Integer, Exact> known) {
    Exact factor = row.remove(pivot);
    if (factor != null) {
      known.forEach(
          (column, value) -> {
            Exact rest = row.getOrDefault(column, Exact.ZERO).subtract(factor.multiply(value));
            if (rest.isZero()) {
              row.remove(column);
            } else {
              row.put(column, rest);
            }
          });
    }
  }
}

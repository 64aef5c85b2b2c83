package ks.cli.internal.io;

import java.util.Map;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.LongAdder;

/** Counts diagrams by what became of them. */
public final class Summary {
  private final Map<String, LongAdder> counts = new ConcurrentHashMap<>();
  private long total;

  public void add(String word) {
    LongAdder count = counts.get(word);
    (count == null ? counts.computeIfAbsent(word, unused -> new LongAdder()) : count).increment();
  }

  public void setTotal(long diagrams) {
    total = diagrams;
  }

  @Override
  public String toString() {
    String head = total + (total == 1 ? " diagram" : " diagrams");
    return counts.isEmpty() ? head : head + ": " + byWord();
  }

  /** Returns the counts alone, as in "1 valid, 2 invalid". */
  public String byWord() {
    StringJoiner text = new StringJoiner(", ");
    new TreeMap<>(counts).forEach((word, count) -> text.add(count.sum() + " " + word));
    return text.toString();
  }
}

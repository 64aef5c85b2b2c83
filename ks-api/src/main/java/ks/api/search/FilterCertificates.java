package ks.api.search;

import java.util.ArrayList;
import java.util.List;
import java.util.Queue;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import java.util.function.Supplier;
import ks.api.Certificate;
import org.jspecify.annotations.Nullable;

/**
 * Takes the certificates of a solver that serves as a filter to the unit that relies on them, so
 * that they are stored with it. A unit is known by its thread, and so must not share its work.
 */
final class FilterCertificates {
  /** Those from cutting the work into units. Every process that plans the run finds the same. */
  private final Queue<Certificate> fromPlanning = new ConcurrentLinkedQueue<>();

  @SuppressWarnings("ThreadLocalUsage") // Two searches may run at once, even on one thread.
  private final ThreadLocal<@Nullable Consumer<Certificate>> unit = new ThreadLocal<>();

  private volatile boolean planned;

  /** Passes a certificate on, and tells whether it then serves every unit. */
  boolean add(Certificate certificate) {
    Consumer<Certificate> receiver = unit.get();
    if (receiver != null) {
      receiver.accept(certificate);
      return false;
    }
    if (planned) {
      throw new IllegalStateException("a filter that certifies was called outside any unit");
    }
    return fromPlanning.add(certificate);
  }

  /** Returns the certificates from planning, which is over from now on. */
  List<Certificate> endPlanning() {
    planned = true;
    return new ArrayList<>(fromPlanning);
  }

  /** Runs a unit on this thread. */
  <T> T during(Consumer<Certificate> receiver, Supplier<T> work) {
    unit.set(receiver);
    try {
      return work.get();
    } finally {
      unit.remove();
    }
  }
}

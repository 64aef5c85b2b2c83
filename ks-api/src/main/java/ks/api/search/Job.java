package ks.api.search;

import java.util.function.Consumer;
import ks.api.Diagram;
import ks.api.Tally;
import ks.api.spi.Enumeration;

/**
 * Work that is cut into units, each of which gives results and counts. The units are independent,
 * and the same on every machine.
 *
 * @param <R> the type of a result
 */
public interface Job<R> {
  /** Returns the number of units. */
  int units();

  /** Returns a hash of how the work is cut: see {@link Enumeration#fingerprint}. */
  default long fingerprint() {
    return units();
  }

  /** Returns a worker for one thread's use. */
  Worker<R> newWorker();

  /**
   * Runs a part of the job and returns its counts. Results come in no fixed order, one at a time.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  default Tally run(Part part, int threads, Consumer<? super R> results) {
    Object turn = new Object();
    Consumer<R> inTurn =
        result -> {
          synchronized (turn) {
            results.accept(result);
          }
        };
    return run(part.units(units()), threads, (worker, unit) -> worker.run(unit, inTurn));
  }

  /**
   * Runs some units, leaving it to a step to call the worker, and returns the sum of the counts.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  default Tally run(int[] units, int threads, Step<R> step) {
    return new JobRun<>(this, units, step).on(threads);
  }

  /**
   * Returns the job whose results are an enumeration's diagrams. It counts them as {@link Size}s.
   */
  static Job<Diagram> listing(Enumeration diagrams) {
    return new ListingJob(diagrams, true);
  }

  /** Returns the job that only counts an enumeration's diagrams, as {@link Size}s. */
  static Job<Diagram> counting(Enumeration diagrams) {
    return new ListingJob(diagrams, false);
  }

  /**
   * Runs units, one at a time.
   *
   * @param <R> the type of a result
   */
  @FunctionalInterface
  interface Worker<R> {
    /** Runs a unit. Threads that help out may pass results at the same time. */
    Tally run(int unit, Consumer<? super R> results);
  }

  /**
   * What to do for each unit. Called from many threads.
   *
   * @param <R> the type of a result
   */
  @FunctionalInterface
  interface Step<R> {
    /** Runs a unit on the calling thread's worker, and returns its counts. */
    Tally run(Worker<R> worker, int unit);
  }
}

package ks.api.search;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import ks.api.Tally;

/**
 * Runs units on several threads. Each takes the next unit when it is free; when none is left, it
 * steals the shares that unfinished units fork off.
 */
final class JobRun<R> {
  private final Job<R> job;
  private final int[] units;
  private final Job.Step<R> step;
  private final AtomicInteger next = new AtomicInteger();

  JobRun(Job<R> job, int[] units, Job.Step<R> step) {
    this.job = job;
    this.units = units.clone();
    this.step = step;
  }

  Tally on(int threads) {
    if (threads < 1) {
      throw new IllegalArgumentException("the number of threads must be at least 1");
    }
    if (threads == 1) {
      return work();
    }
    var outcomes = new LinkedBlockingQueue<Outcome>();
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      for (int i = 0; i < threads; i++) {
        pool.execute(() -> outcomes.add(attempt()));
      }
      Tally sum = Tally.EMPTY;
      for (int i = 0; i < threads; i++) {
        sum = sum.plus(outcomes.take().get());
      }
      return sum;
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      next.set(units.length);
      pool.shutdownNow();
      awaitEnd(pool);
    }
  }

  private Outcome attempt() {
    try {
      Tally tally = work();
      return () -> tally;
    } catch (RuntimeException | Error e) {
      return () -> {
        throw e;
      };
    }
  }

  private Tally work() {
    Job.Worker<R> worker = job.newWorker();
    Map<String, Long> sum = new HashMap<>();
    for (int i = next.getAndIncrement(); i < units.length; i = next.getAndIncrement()) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      for (Map.Entry<String, Long> count : step.run(worker, units[i]).counts().entrySet()) {
        sum.put(count.getKey(), sum.getOrDefault(count.getKey(), 0L) + count.getValue());
      }
    }
    return new Tally(sum);
  }

  /** No result may arrive once the run has returned, so an interrupt does not cut this short. */
  private static void awaitEnd(ForkJoinPool pool) {
    boolean interrupted = Thread.interrupted();
    while (!pool.isTerminated()) {
      try {
        pool.awaitTermination(1, TimeUnit.DAYS);
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }

  /** A thread's counts, or its failure to be thrown again. */
  private interface Outcome {
    Tally get();
  }
}

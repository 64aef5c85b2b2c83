package ks.api.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Queue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.Semaphore;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import ks.api.Tally;
import org.jspecify.annotations.Nullable;

/**
 * Runs units on several threads. Each takes the next unit when it is free; when none is left, it
 * steals the shares that unfinished units fork off.
 */
final class JobRun<R> {
  private final Job<R> job;
  private final int[] units;
  private final Job.Step<R> step;
  private final AtomicInteger next = new AtomicInteger();
  private final Queue<Tally> tallies = new ConcurrentLinkedQueue<>();
  private final Semaphore reports = new Semaphore(0);
  private volatile @Nullable Throwable failure;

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
    ForkJoinPool pool = new ForkJoinPool(threads);
    try {
      for (int i = 0; i < threads; i++) {
        pool.execute(this::workAndReport);
      }
      for (int i = 0; i < threads && failure == null; i++) {
        reports.acquire();
      }
      if (failure instanceof Error error) {
        throw error;
      }
      if (failure instanceof RuntimeException exception) {
        throw exception;
      }
      return tallies.stream().reduce(Tally.EMPTY, Tally::plus);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    } finally {
      next.set(units.length);
      pool.shutdownNow();
      awaitEnd(pool);
    }
  }

  /** Reporting a failure allocates nothing, since the failure may be that memory ran out. */
  private void workAndReport() {
    try {
      tallies.add(work());
    } catch (RuntimeException | Error e) {
      synchronized (reports) {
        if (failure == null) {
          failure = e;
        }
      }
    } finally {
      reports.release();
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
}

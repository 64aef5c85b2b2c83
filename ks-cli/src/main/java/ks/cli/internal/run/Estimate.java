package ks.cli.internal.run;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import ks.api.Tally;
import ks.api.search.Job;
import ks.api.search.Part;

/**
 * The cost of a part of a run, scaled up from a random sample of its units.
 *
 * @param units the units of the part
 * @param sampled how many of them were run
 * @param counts the counts of the sample, scaled up
 * @param seconds the time on one thread
 * @param secondsError its standard error; too small if the sample missed a rare large unit
 */
public record Estimate(int units, int sampled, Tally counts, double seconds, double secondsError) {
  /** Runs units in a random order on the calling thread until the time is up. None is cut short. */
  public static Estimate of(Job<?> job, Part part, Duration time) {
    List<Integer> order = new ArrayList<>(Arrays.stream(part.units(job.units())).boxed().toList());
    Collections.shuffle(order, new Random(1));
    Job.Worker<?> worker = job.newWorker();
    Tally tally = Tally.EMPTY;
    double sum = 0;
    double squares = 0;
    int sampled = 0;
    while (sampled < order.size() && (sampled < 2 || sum * 1e3 < (double) time.toMillis())) {
      if (Thread.currentThread().isInterrupted()) {
        throw new CancellationException();
      }
      long started = System.nanoTime();
      tally = tally.plus(worker.run(order.get(sampled++), result -> {}));
      double seconds = (System.nanoTime() - started) / 1e9;
      sum += seconds;
      squares += seconds * seconds;
    }
    double scale = (double) order.size() / Math.max(1, sampled);
    double variance = sampled < 2 ? 0 : Math.max(0, squares - sum * sum / sampled) / (sampled - 1);
    Map<String, Long> scaled = new HashMap<>();
    tally.counts().forEach((name, count) -> scaled.put(name, Math.round((double) count * scale)));
    double error = Math.sqrt(variance * scale * (order.size() - sampled));
    return new Estimate(order.size(), sampled, new Tally(scaled), sum * scale, error);
  }
}

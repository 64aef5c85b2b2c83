package ks.cli.internal.command.search;

import java.util.concurrent.atomic.AtomicInteger;
import ks.api.Tally;
import ks.cli.internal.io.Console;

/** Shows the share of a run's units that are done, and the time that the rest should take. */
final class RunProgress {
  private final long started = System.nanoTime();
  private final AtomicInteger finished = new AtomicInteger();
  private final int total;
  private final int toDo;

  RunProgress(Console console, int total, int toDo) {
    this.total = total;
    this.toDo = toDo;
    console.progress(this::text);
  }

  /** Counts a finished unit, and hands its counts back. */
  Tally add(Tally unit) {
    finished.incrementAndGet();
    return unit;
  }

  private String text() {
    int now = finished.get();
    String share = "%.1f%% done".formatted(100.0 * (total - toDo + now) / Math.max(1, total));
    double seconds = (System.nanoTime() - started) / 1e9;
    return now == 0 ? share : share + ", about " + span(seconds * (toDo - now) / now) + " left";
  }

  /** Returns a time in the unit that suits it. */
  static String span(double seconds) {
    if (seconds < 120) {
      return (seconds < 10 ? "%.1f s" : "%.0f s").formatted(seconds);
    }
    if (seconds < 2 * 3600) {
      return "%.0f min".formatted(seconds / 60);
    }
    return seconds < 48 * 3600
        ? "%.1f h".formatted(seconds / 3600)
        : "%.1f days".formatted(seconds / 86_400);
  }
}

package ks.cli.internal.io;

import java.io.PrintStream;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A line on a terminal that is rewritten in place, and gives way to all other output. */
final class ProgressLine {
  private static final long FIRST_NANOS = 1_000_000_000;
  private static final long EVERY_NANOS = 250_000_000;
  private static final int WIDTH = 79;

  private final PrintStream err;
  private final boolean terminal;
  private final long started = System.nanoTime();
  private volatile @Nullable Supplier<String> text;
  private long due = FIRST_NANOS;
  private boolean visible;

  ProgressLine(PrintStream err, boolean terminal) {
    this.err = err;
    this.terminal = terminal;
  }

  void show(Supplier<String> source) {
    text = source;
  }

  synchronized void hide() {
    text = null;
    clear();
  }

  synchronized void println(String line) {
    clear();
    err.println(line);
  }

  synchronized void clear() {
    if (visible) {
      visible = false;
      err.print("\r" + " ".repeat(WIDTH) + "\r");
    }
  }

  /** Redraws the line if it is time to. For one thread. */
  void refresh() {
    Supplier<String> source = text;
    long elapsed = System.nanoTime() - started;
    if (terminal && source != null && elapsed >= due) {
      due = elapsed + EVERY_NANOS;
      long seconds = TimeUnit.NANOSECONDS.toSeconds(elapsed);
      draw(
          "%d:%02d:%02d %s"
              .formatted(seconds / 3600, seconds / 60 % 60, seconds % 60, source.get()));
    }
  }

  private synchronized void draw(String line) {
    if (text != null) {
      visible = true;
      err.print("\r" + (line + " ".repeat(WIDTH)).substring(0, WIDTH));
    }
  }
}

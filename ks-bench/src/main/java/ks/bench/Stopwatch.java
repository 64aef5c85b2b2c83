package ks.bench;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Times shell commands from start to exit, in a scratch folder, with the launcher as {@code ks}.
 */
final class Stopwatch implements AutoCloseable {
  private static final Logger LOG = LoggerFactory.getLogger(Stopwatch.class);
  private static final double LONG_SECONDS = 30;
  private static final Duration NO_LIMIT = Duration.ofDays(1);

  private final int runs;
  private final Path scratch = Files.createTempDirectory("ks-bench");

  /**
   * A finished command.
   *
   * @param finished false if it was stopped at its limit
   */
  record Run(double seconds, boolean finished, String out, String err) {
    long lines(String containing) {
      return out.lines().filter(line -> line.contains(containing)).count();
    }

    /** Returns a count from the funnel of a search. */
    long stage(String name) {
      return err.lines()
          .filter(line -> line.startsWith(name))
          .map(line -> Long.parseLong(line.substring(name.length()).strip()))
          .findFirst()
          .orElseThrow(() -> new IllegalStateException("the search failed: " + err));
    }

    /** A wrong answer has no time worth printing. */
    Run checked(Predicate<Run> right) {
      if (finished && !right.test(this)) {
        throw new IllegalStateException(
            "unexpected answer: " + out.substring(0, Math.min(500, out.length())) + err);
      }
      return this;
    }

    @Override
    public String toString() {
      return (finished ? "" : "over ") + Table.time(seconds);
    }
  }

  Stopwatch(int runs) throws IOException {
    this.runs = runs;
  }

  static String quoted(Path path) {
    return "'" + path.toAbsolutePath().toString().replace("'", "'\\''") + "'";
  }

  void write(String name, String text) {
    try {
      Files.writeString(scratch.resolve(name), text);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Returns the name of a program if it is on the PATH. */
  Optional<String> installed(String program) {
    return once("command -v " + program).out().isBlank() ? Optional.empty() : Optional.of(program);
  }

  /** Times a ks command in a heap of so many megabytes. */
  Run ks(int heap, String arguments) {
    return median("KS_JAVA_OPTS=-Xmx" + heap + "m ks " + arguments);
  }

  /** Returns the run with the median time; a long command runs once. */
  Run median(String command) {
    List<Run> all = new ArrayList<>(List.of(once(command)));
    while (all.size() < runs && all.get(0).seconds() < LONG_SECONDS) {
      all.add(once(command));
    }
    all.sort(Comparator.comparingDouble(Run::seconds));
    return all.get(all.size() / 2);
  }

  Run once(String command) {
    return once(command, NO_LIMIT);
  }

  Run once(String command, Duration limit) {
    Path out = scratch.resolve("stdout");
    Path err = scratch.resolve("stderr");
    ProcessBuilder builder =
        new ProcessBuilder("sh", "-c", command)
            .directory(scratch.toFile())
            .redirectOutput(out.toFile())
            .redirectError(err.toFile());
    Path launcher = Path.of(System.getProperty("ks.command", "ks")).toAbsolutePath();
    builder.environment().merge("PATH", "" + launcher.getParent(), (old, own) -> own + ":" + old);
    try {
      long started = System.nanoTime();
      Process process = builder.start();
      process.getOutputStream().close();
      boolean finished = process.waitFor(limit.toMillis(), TimeUnit.MILLISECONDS);
      double seconds = (System.nanoTime() - started) / 1e9;
      LOG.debug("{} s for {}", seconds, command);
      process.descendants().forEach(ProcessHandle::destroyForcibly);
      process.destroyForcibly().waitFor();
      return new Run(seconds, finished, Files.readString(out), Files.readString(err));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException();
    }
  }

  @Override
  public void close() throws IOException {
    try (Stream<Path> files = Files.list(scratch)) {
      for (Path file : files.toList()) {
        Files.delete(file);
      }
    }
    Files.delete(scratch);
  }
}

package ks.bench;

import java.util.Arrays;
import java.util.Optional;
import java.util.StringJoiner;
import ks.bench.Stopwatch.Run;

/** Prints Markdown tables, a row as soon as it is measured. */
final class Table {
  private Table() {}

  static void start(String title, String... columns) {
    System.out.printf("%n## %s%n%n", title);
    row((Object[]) columns);
    System.out.println("|---".repeat(columns.length) + "|");
  }

  static void row(Object... cells) {
    StringJoiner line = new StringJoiner(" | ", "| ", " |");
    Arrays.stream(cells)
        .forEach(
            cell ->
                line.add(cell instanceof Long count ? "%,d".formatted(count) : cell.toString()));
    System.out.println(line);
  }

  static void startComparison(String title) {
    start(title, "Work", "`ks`", "Peer", "Peer's time", "`ks` is faster by");
  }

  static void alone(String work, Run own) {
    row(work, own, "", "", "");
  }

  static void compare(String work, Run own, String peer, Optional<Run> theirs) {
    row(
        work,
        own,
        peer,
        theirs.map(Run::toString).orElse("not run"),
        theirs
            .map(run -> (run.finished() ? "" : "over ") + ratio(run.seconds() / own.seconds()))
            .orElse(""));
  }

  static String ratio(double factor) {
    return (factor < 20 ? "%.1f×" : "%.0f×").formatted(factor);
  }

  static String time(double seconds) {
    if (seconds < 0.1) {
      return "%.1f ms".formatted(seconds * 1e3);
    }
    return (seconds < 2 ? "%.2f s" : seconds < 100 ? "%.1f s" : "%.0f s").formatted(seconds);
  }
}

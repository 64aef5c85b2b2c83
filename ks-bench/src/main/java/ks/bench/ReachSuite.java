package ks.bench;

import java.time.Duration;
import java.util.List;
import ks.api.search.Search;
import ks.api.spi.Generator;
import ks.bench.Stopwatch.Run;

/** Whole searches, on all cores. */
final class ReachSuite {
  private static final List<String> SEARCHES =
      List.of(
          "--dim 4 --min-loop 3 --max-vertices 24",
          "--dim 4 --max-vertices 20",
          "--dim 4 --max-vertices 22",
          "--dim 3 --max-vertices 27 --critical");

  /** Each is for critical systems over ℂ. */
  private static final List<String> DIMENSIONS =
      List.of(
          "--dim 4 --max-vertices 24",
          "--dim 5 --max-vertices 20",
          "--dim 5 --max-vertices 22",
          "--dim 6 --max-vertices 19",
          "--dim 6 --max-vertices 21 --max-edges 7",
          "--dim 6 --max-vertices 21");

  private static final List<String> PRUNING =
      List.of(
          "--filter closure",
          "--filter closure,zero-table",
          "--filter closure,overlap",
          "--filter closure,ritt",
          "--self-teaching",
          "--option augmentation.look-ahead=false");
  private static final Duration PATIENCE = Duration.ofSeconds(20);

  private ReachSuite() {}

  /** Runs two searches once with each kind of pruning, in Java's default heap. */
  static void comparePruning(Stopwatch watch) {
    String four = "--dim 4 --max-vertices 20";
    String three = "--dim 3 --max-vertices 25 --critical";
    Table.start("Kinds of pruning", "Option", "`" + four + "`", "`" + three + "`");
    for (String option : PRUNING) {
      Table.row(
          "`" + option + "`",
          watch
              .once("ks search " + four + " " + option, PATIENCE)
              .checked(run -> run.lines("realizable") == 11),
          watch
              .once("ks search " + three + " " + option, PATIENCE)
              .checked(run -> run.stage(Search.UNDECIDED) == 0));
    }
  }

  /** Times the searches in a 1 GB heap. */
  static void run(Stopwatch watch) {
    time(watch, "Searches", "search", SEARCHES);
  }

  /** Times the searches for the smallest systems of dimensions 4 to 6, likewise. */
  static void runDimensions(Stopwatch watch) {
    time(watch, "Critical systems by dimension", "search --critical --field complex", DIMENSIONS);
  }

  private static void time(Stopwatch watch, String title, String command, List<String> searches) {
    Table.start(
        title, "`ks " + command + "`", "Time", "Generated", "Solved", "Refuted", "Undecided");
    for (String search : searches) {
      Run run = watch.ks(1024, command + " " + search);
      Table.row(
          "`" + search + "`",
          run,
          run.stage(Generator.GENERATED),
          run.stage(Search.SOLVED),
          run.stage(Search.REFUTED),
          run.stage(Search.UNDECIDED));
    }
  }
}

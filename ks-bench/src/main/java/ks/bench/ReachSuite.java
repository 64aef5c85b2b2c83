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
    Table.start("Searches", "`ks search`", "Time", "Generated", "Solved", "Refuted", "Undecided");
    for (String search : SEARCHES) {
      Run run = watch.ks(1024, "search " + search);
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

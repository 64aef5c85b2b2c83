package ks.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import ks.api.search.Search;
import ks.api.spi.Generator;
import ks.bench.Stopwatch.Run;

/** The search of dimension 3 by rays, in a 1 GB heap, beside SAT Modulo Symmetries. */
final class RaySuite {
  private record Published(int rays, long candidates) {}

  private static final List<Published> ORDERS =
      List.of(new Published(19, 8), new Published(20, 147), new Published(22, 88_282));

  private RaySuite() {}

  /**
   * Counts candidates, and then searches.
   *
   * @param sms the peer's folder, in which it has been built
   * @param smsRays the most rays to give the peer
   * @param limit when to stop each run of the peer
   */
  static void run(Stopwatch watch, Optional<Path> sms, int smsRays, Duration limit) {
    Table.startComparison("Candidates by rays");
    for (Published order : ORDERS) {
      int rays = order.rays();
      long count = order.candidates();
      Run own =
          watch
              .ks(1024, "generate --dim 3 --candidates --count --vertices " + rays)
              .checked(run -> run.stage("diagrams") == count);
      String work = "Count the %,d candidates on %d rays".formatted(count, rays);
      if (rays > smsRays) {
        Table.alone(work, own);
      } else {
        // The peer may print a graph more than once.
        Optional<Run> theirs =
            sms.map(
                folder ->
                    watch.once(peer(folder, rays), limit).checked(r -> r.lines("[(") >= count));
        Table.compare(work, own, "`smsg`", theirs);
      }
    }
    Table.start("Searches by rays", "`ks search`", "Time", "Generated", "Solved", "Refuted");
    for (int rays : List.of(23, 24)) {
      String search = "--dim 3 --max-vertices " + rays + " --pairs --field complex";
      Run run = watch.ks(1024, "search " + search).checked(r -> r.stage(Search.UNDECIDED) == 0);
      Table.row(
          "`" + search + "`",
          run,
          run.stage(Generator.GENERATED),
          run.stage(Search.SOLVED),
          run.stage(Search.REFUTED));
    }
  }

  private static String peer(Path folder, int rays) {
    return "PATH=%1$s/build/src:$PATH PYTHONPATH=%1$s python3 %1$s/encodings/kochen_specker.py -v %2$d --all-graphs"
        .formatted(Stopwatch.quoted(folder), rays);
  }
}

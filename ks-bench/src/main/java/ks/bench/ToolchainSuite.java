package ks.bench;

import java.nio.file.Path;
import java.time.Duration;
import java.util.Optional;
import ks.bench.Stopwatch.Run;

/** The top-down work: master sets, their sub-diagrams and their criticals. */
final class ToolchainSuite {
  private static final int HEAP = 1024;
  private static final Duration PATIENCE = Duration.ofMinutes(2);
  private static final int SAMPLES = 20_000;
  private static final int PEER_SAMPLES = 200;

  private ToolchainSuite() {}

  static void run(
      Stopwatch watch,
      Optional<Path> outside,
      Optional<String> states01,
      Optional<String> vecfind) {
    Table.startComparison("Master sets and sub-diagrams");
    if (outside.isPresent()) {
      hardStates(watch, Stopwatch.quoted(outside.get().resolve("criticals-pra17.mmp")));
      criticals(watch, Stopwatch.quoted(outside.get().resolve("master-60-75.mmp")), states01);
      String penrose = Stopwatch.quoted(outside.get().resolve("penrose-40-40.mmp"));
      Table.alone(
          "The 674,894 sub-diagrams without a state of Penrose's 40-40",
          watch
              .ks(HEAP, "subsets --count " + penrose)
              .checked(run -> run.err().contains("674894")));
    }
    String master = "master --components 0,1,-1 --dim ";
    Table.compare(
        "The master set in dimension 7 from {-1,0,1}",
        watch.ks(HEAP, master + "7 >master.mmp").checked(run -> run.err().contains("9936")),
        "`vecfind -master`",
        vecfind.map(peer -> watch.once(peer + " -7d -master -nommp -vgen=0,1,-1", PATIENCE)));
    Table.alone(
        "The same in dimension 8, in 2 GB",
        watch.ks(2 * HEAP, master + "8 >master.mmp").checked(run -> run.err().contains("1361376")));
  }

  private static void hardStates(Stopwatch watch, String file) {
    Run own = watch.ks(HEAP, "states --keep none " + file).checked(run -> run.lines("") == 115);
    Table.compare(
        "States of 115 KS diagrams in dimensions 3 to 32",
        own,
        "`cadical` on the exported formulas",
        watch
            .installed("cadical")
            .map(
                peer -> {
                  watch.once(
                      "split -l 1 "
                          + file
                          + " one-; for f in one-*; do ks convert --to dimacs $f >$f.cnf; done");
                  return watch
                      .median("for f in one-*.cnf; do " + peer + " -q $f; done")
                      .checked(run -> run.lines("UNSATISFIABLE") == 115);
                }));
  }

  private static void criticals(Stopwatch watch, String file, Optional<String> states01) {
    Run own =
        watch
            .ks(HEAP, "criticals --seed 1 --samples " + SAMPLES + " " + file)
            .checked(run -> run.lines("") == SAMPLES);
    watch.once("cut -d' ' -f2 " + file + " >60-75.mmp");
    Optional<Double> theirs =
        states01
            .map(peer -> watch.median(peer + " -1 -r" + PEER_SAMPLES + "s1 <60-75.mmp"))
            .map(run -> PEER_SAMPLES / run.checked(r -> r.lines("::") == PEER_SAMPLES).seconds());
    double rate = SAMPLES / own.seconds();
    Table.row(
        "Random criticals of the 60-75, from %,d (peer: %d)".formatted(SAMPLES, PEER_SAMPLES),
        "%,.0f a second".formatted(rate),
        "`states01 -r` 4.2",
        theirs.map("%.0f a second"::formatted).orElse("not run"),
        theirs.map(peer -> Table.ratio(rate / peer)).orElse(""));
  }
}

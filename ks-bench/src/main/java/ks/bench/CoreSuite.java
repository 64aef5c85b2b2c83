package ks.bench;

import java.util.Optional;
import ks.bench.Stopwatch.Run;

/** The stages of the search, each as a whole process in a 256 MB heap. */
final class CoreSuite {
  private static final int HEAP = 256;
  private static final String GENERATE = "generate --dim 4 --vertices 18 --edges 9 --min-loop 3";
  private static final String DIAGRAMS = "948864";
  private static final int WITHOUT_STATES = 2379;

  private CoreSuite() {}

  static void run(Stopwatch watch, Optional<String> states01, Optional<String> vecfind) {
    Table.startComparison("The stages of the search");
    String genbg = " -u -c -Z1 -d1:4 -D9:4 18 9";
    Optional<Run> nauty =
        watch
            .installed("nauty-genbg")
            .map(peer -> watch.median(peer + genbg).checked(run -> run.err().contains(DIAGRAMS)));
    for (int threads = 1; threads <= 2; threads++) {
      Table.compare(
          "Count the 948,864 diagrams 18-9 with loops ≥ 3, `--threads " + threads + "`",
          watch
              .ks(HEAP, GENERATE + " --count --threads " + threads)
              .checked(run -> run.lines(DIAGRAMS) == 1),
          "`nauty-genbg" + genbg + "`",
          nauty);
    }

    watch.once("ks " + GENERATE + " >18-9.mmp");
    Table.compare(
        "0-1 states of those diagrams, from a file",
        watch
            .ks(HEAP, "states 18-9.mmp >states.txt")
            .checked(run -> run.err().contains(WITHOUT_STATES + " ")),
        "`states01 -1 -ne` 2.0",
        states01.map(
            peer ->
                watch
                    .median(peer + " -1 -ne <18-9.mmp")
                    .checked(run -> run.lines("fails") == WITHOUT_STATES)));

    watch.write("candidates.mmp", SolverSuite.candidatesText());
    Table.compare(
        "Vectors from {-1,0,1} for 902 candidates",
        watch
            .ks(HEAP, "solve --solver finite candidates.mmp")
            .checked(run -> run.lines("={") == 26),
        "`vecfind -4d -vgen=0,1,-1 -nk`",
        vecfind.map(
            peer ->
                watch
                    .median(peer + " -4d -vgen=0,1,-1 -nk <candidates.mmp")
                    .checked(run -> run.lines("pass") == 26)));

    Table.alone(
        "`search --dim 4 --max-vertices 18`",
        watch.ks(HEAP, "search --dim 4 --max-vertices 18").checked(run -> run.lines("") == 1));
    Table.alone("`--version`", watch.ks(HEAP, "--version").checked(run -> run.lines("ks ") == 1));
  }
}

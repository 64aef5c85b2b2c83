package ks.bench;

import java.nio.file.Path;
import java.util.Optional;
import ks.bench.Stopwatch.Run;

/** What certificates add to solving, and what checking them takes. */
final class CertificateSuite {
  private static final int HEAP = 256;
  private static final int STREAMED = 1_000_000;

  private CertificateSuite() {}

  static void run(Stopwatch watch, Optional<Path> outside) {
    Table.start(
        "Certificates, on one thread",
        "Work",
        "Solving",
        "With `--certificates`",
        "`ks check`",
        "Certificates");
    watch.write("candidates.mmp", SolverSuite.candidatesText());
    watch.once("ks generate --dim 3 --vertices 20 --candidates > rays.mmp");
    outside.ifPresent(
        folder ->
            compare(
                watch,
                "The 574 graphs",
                "--dim 3 " + Stopwatch.quoted(folder.resolve("graphs-3d.tsv"))));
    compare(watch, "The 902 candidates, over ℂ", "--field complex candidates.mmp");
    compare(watch, "The 147 candidates on 20 rays, over ℂ", "--field complex rays.mmp");
    // Repeats the last file, and stores neither the stream nor the report on it.
    Run stream =
        watch
            .once(
                "while cat proofs.jsonl; do :; done | head -n %d | KS_JAVA_OPTS=-Xmx%dm ks check > /dev/null"
                    .formatted(STREAMED, HEAP))
            .checked(run -> run.err().contains(STREAMED + " certificates: " + STREAMED + " valid"));
    Table.row("Those repeated, on all cores, in " + HEAP + " MB", "", "", stream, STREAMED);
  }

  private static void compare(Stopwatch watch, String title, String input) {
    String solve = "solve --solver ritt --threads 1 " + input;
    Run plain = watch.ks(HEAP, solve);
    long refuted = plain.lines("unrealizable");
    Run proving =
        watch
            .ks(HEAP, solve + " --certificates proofs.jsonl")
            .checked(run -> run.out().equals(plain.out()));
    Run check =
        watch
            .ks(HEAP, "check --threads 1 proofs.jsonl")
            .checked(run -> run.err().contains(refuted + " certificates: " + refuted + " valid"));
    Table.row(title, plain, proving, check, refuted);
  }
}

package ks.cli;

import java.io.ByteArrayInputStream;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import ks.api.Catalog;

/** Runs a little of everything, so that the launcher can archive the classes that get loaded. */
public final class Warmup {
  private static final List<String> RUNS =
      List.of(
          "--version",
          "solve --json -",
          "solve --solver ritt --overlap 1,7=1/9 @hexagon",
          "solve --solver interval --timeout 1s @pentagon",
          "verify @ks-24-13",
          "states --count --critical",
          "canon --unique",
          "info",
          "master --dim 3 --components 0,1,-1,Sqrt[2]",
          "criticals --samples 1 @peres-4d",
          "generate --dim 3 --vertices 7 --edges 3 --count",
          "search --dim 4 --max-vertices 10");

  private Warmup() {}

  /** Takes no arguments. */
  public static void main(String[] args) {
    Main.prepareProcess();
    byte[] input = (Catalog.diagram("cabello") + "\n").getBytes(StandardCharsets.UTF_8);
    OutputStream none = OutputStream.nullOutputStream();
    for (String run : RUNS) {
      Main.run(new ByteArrayInputStream(input), none, none, run.split(" ", -1));
    }
    Main.main(new String[] {"--version"});
  }
}

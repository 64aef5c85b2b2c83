package ks.cli.internal.command.search;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import ks.cli.internal.command.KsCommand;
import ks.cli.internal.io.ExitCode;
import ks.cli.internal.run.RunParts;
import picocli.CommandLine.Command;
import picocli.CommandLine.Parameters;

/** {@code ks merge}. */
@Command(
    description = "Print the results in the --out folders of a run, and name what is missing.",
    footer = "  ks merge scan/part-*")
public final class MergeCommand extends KsCommand {
  @Parameters(
      arity = "1..*",
      paramLabel = "DIR",
      description = "The folders of the run's parts, or a folder that holds those.")
  private List<Path> folders = new ArrayList<>();

  @Override
  protected void run() {
    RunParts parts = new RunParts(folders);
    RunReport report = new RunReport(console(), json(), parts.spec());
    report.finish(parts.forEach(report::result));
    if (!parts.gaps().isEmpty()) {
      console().raise(ExitCode.INCOMPLETE);
      parts.gaps().forEach(gap -> console().say("ks: " + gap));
      console().say("ks: the results are incomplete");
    }
  }
}

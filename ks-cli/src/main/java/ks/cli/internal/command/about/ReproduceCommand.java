package ks.cli.internal.command.about;

import ks.cli.internal.command.KsCommand;
import ks.cli.internal.io.ExitCode;
import ks.cli.internal.io.Summary;
import ks.cli.internal.io.Words;
import ks.cli.internal.paper.Claim;
import ks.cli.internal.paper.Outcome;
import ks.cli.internal.paper.Paper;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

/** {@code ks reproduce}. */
@Command(
    description = "Recompute the results of J. Phys. A 38, 1577 (2005), and compare.",
    footer = "  ks reproduce")
public final class ReproduceCommand extends KsCommand {
  @Option(names = "--full", description = "Also run the scans, which take minutes.")
  private boolean full;

  @Override
  protected void run() {
    Summary summary = new Summary();
    for (Claim claim : Paper.claims(plugins(), threads())) {
      console().progress(() -> claim.id() + " " + claim.statement());
      Outcome outcome = claim.run(full);
      String status = Words.of(outcome.status()).replace('-', ' ');
      summary.add(status);
      if (outcome.status() == Outcome.Status.DIFFERS) {
        console().raise(ExitCode.FALSE);
      } else if (outcome.status() == Outcome.Status.UNDECIDED) {
        console().raise(ExitCode.INCOMPLETE);
      }
      if (json()) {
        out()
            .record(
                record ->
                    record
                        .put("section", claim.id())
                        .put("claim", claim.statement())
                        .put("computed", outcome.computed())
                        .put("status", status));
      } else {
        out().line("%-8s %s".formatted(claim.id(), claim.statement()));
        out().line("%-8s   %s: %s".formatted("", status, outcome.computed()));
      }
    }
    console().endProgress();
    console().say("claims: " + summary.byWord());
  }
}

package ks.cli.internal.command.search;

import ks.api.Bounds;
import ks.api.Budget;
import ks.api.Range;
import ks.api.search.Generation;
import ks.cli.internal.command.KsCommand;
import ks.cli.internal.run.RunSpec;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** {@code ks generate}. */
@Command(
    description = "List or count every MMP diagram of some sizes, once each.",
    footer = {
      "  ks generate --dim 4 --vertices 18 --edges 9 --min-loop 3 --count",
      "  ks generate --dim 3 --vertices 20 --candidates --count"
    })
public final class GenerateCommand extends KsCommand {
  @Option(
      names = "--vertices",
      paramLabel = "R",
      description = "The number of vertices, N or A:B. Default: any.")
  private @Nullable Range vertices;

  @Option(
      names = "--edges",
      paramLabel = "R",
      description = "The number of edges, N or A:B. Default: any.")
  private @Nullable Range edges;

  @Option(names = "--disconnected", description = "Include disconnected diagrams.")
  private boolean disconnected;

  @Option(names = "--count", description = "Print only how many there are of each size.")
  private boolean count;

  @Option(
      names = "--candidates",
      description =
          "In dimension 3, list instead the graphs without a 0-1 state and without a 4-cycle in"
              + " which each ray is in a basis and has 3 or more neighbours.")
  private boolean candidates;

  @Mixin private GenerationOptions options = new GenerationOptions();
  @Mixin private RunOptions runs = new RunOptions();

  @Override
  protected void run() {
    require(
        vertices != null || edges != null || options.extending(),
        "give --vertices, --edges or both");
    Range any = Range.upTo(Integer.MAX_VALUE);
    Bounds sizes = options.bounds(vertices == null ? any : vertices, edges == null ? any : edges);
    Bounds bounds = options.withPairs(sizes, candidates, "--candidates", plugins(), console());
    Generation generation =
        options.generation(
            disconnected || candidates ? bounds.withDisconnected() : bounds, plugins());
    runs.run(this, RunSpec.generate(generation, count), Budget.STANDARD);
  }
}

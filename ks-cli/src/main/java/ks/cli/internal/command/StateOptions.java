package ks.cli.internal.command;

import ks.api.ShortEdges;
import ks.api.format.Entry;
import ks.api.spi.Plugins;
import ks.api.spi.StateSolver;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of every command that asks about 0-1 states. */
public final class StateOptions {
  @Option(
      names = "--short-edges",
      paramLabel = "exactly-one|at-most-one",
      order = KsCommand.SHARED - 4,
      description =
          "What a state puts on an edge below the dimension. Default: exactly-one, but"
              + " at-most-one for graph6.")
  private @Nullable ShortEdges shortEdges;

  @Option(
      names = "--solver",
      paramLabel = "ID",
      order = KsCommand.SHARED - 3,
      description = "The state solver; 'ks plugins' lists them.")
  private @Nullable String solver;

  public StateSolver solver(Plugins plugins) {
    return solver == null
        ? plugins.first(StateSolver.class)
        : plugins.get(StateSolver.class, solver);
  }

  /** Returns an entry under the rule for short edges that was asked for. */
  public Entry applyTo(Entry entry) {
    return shortEdges == null ? entry : entry.withShortEdges(shortEdges);
  }
}

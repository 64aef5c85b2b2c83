package ks.cli.internal.command;

import java.time.Duration;
import ks.api.Budget;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options that limit a solver's work on one diagram. */
public final class BudgetOptions {
  @Option(
      names = "--budget",
      paramLabel = "MULTIPLE",
      order = KsCommand.SHARED - 4,
      description = "A multiple of each solver's standard number of steps. Default: 1.")
  private @Nullable Double multiple;

  @Option(
      names = "--timeout",
      paramLabel = "T",
      order = KsCommand.SHARED - 3,
      description = "Time for each diagram: 500ms, 2s, 10m. Alone, it lifts the limit on steps.")
  private @Nullable Duration timeout;

  public Budget budget() {
    if (multiple == null) {
      return timeout == null ? Budget.STANDARD : Budget.within(timeout);
    }
    KsCommand.require(multiple > 0, "--budget must be above 0");
    Budget steps = Budget.STANDARD.withEffort(multiple);
    return timeout == null ? steps : steps.withTimeout(timeout);
  }
}

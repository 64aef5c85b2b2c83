package ks.cli.internal.command;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine.Option;

/** The option that names the solvers. */
public final class SolverOptions {
  @Option(
      names = "--solver",
      split = ",",
      paramLabel = "IDS",
      description = "The solvers to try, in order. Default: the chain that 'ks plugins' shows.")
  private List<String> ids = new ArrayList<>();

  /** Returns the solvers that were named; none stands for the default chain. */
  public List<String> ids() {
    return List.copyOf(ids);
  }
}

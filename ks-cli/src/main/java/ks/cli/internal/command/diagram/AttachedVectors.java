package ks.cli.internal.command.diagram;

import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.format.Entry;
import ks.cli.internal.command.KsCommand;

/** Refuses input whose vectors a command cannot build on. */
final class AttachedVectors {
  private AttachedVectors() {}

  /** Requires a solution of the diagram, or if {@code partial} a part of one. */
  static void requireRight(Entry entry, boolean partial) {
    KsCommand.require(
        partial || !entry.vectors().isEmpty(), "no vectors are attached; 'ks solve' finds some");
    Problem problem = Problem.of(entry.diagram(), entry.dimension(), Field.COMPLEX);
    for (String fault : ExactChecker.problems(problem, entry.vectors(), entry::name)) {
      KsCommand.require(
          partial && fault.endsWith(" has no vector"), "the vectors are no solution: " + fault);
    }
  }
}

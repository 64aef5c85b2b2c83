package ks.solver.ritt.internal.elimination;

import java.util.function.Consumer;
import java.util.function.Supplier;
import ks.solver.ritt.internal.proof.Script;

/**
 * One way to go on from a branch. The cases of a step together cover all its solutions, unless the
 * step is a guess.
 *
 * @param text what the case assumes or does, composed before the action and only if someone reads
 * @param action turns the branch, or a copy of it, into this case
 */
record Alternative(Supplier<String> text, Consumer<Branch> action) {
  /** Returns this case as one side of a fork in the proof. */
  Alternative in(Script side) {
    return new Alternative(
        text,
        branch -> {
          branch.ledger.enter(side);
          action.accept(branch);
        });
  }
}

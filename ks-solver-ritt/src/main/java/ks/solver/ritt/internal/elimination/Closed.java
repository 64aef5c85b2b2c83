package ks.solver.ritt.internal.elimination;

import java.util.function.Supplier;
import ks.solver.ritt.internal.proof.Why;
import org.jspecify.annotations.Nullable;

/** Ends a branch that is proved to hold no solution. */
final class Closed extends RuntimeException {
  private final transient Supplier<String> reason;
  private final transient @Nullable Why contradiction;

  /** The contradiction is not 0 and comes out as 0; without one, signs close the branch. */
  Closed(Supplier<String> reason, @Nullable Why contradiction) {
    super(null, null, false, false);
    this.reason = reason;
    this.contradiction = contradiction;
  }

  String reason() {
    return reason.get();
  }

  @Nullable Why contradiction() {
    return contradiction;
  }
}

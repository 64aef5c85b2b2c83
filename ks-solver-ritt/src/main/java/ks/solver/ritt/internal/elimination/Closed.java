package ks.solver.ritt.internal.elimination;

import java.util.function.Supplier;

/** Ends a branch that is proved to hold no solution. */
final class Closed extends RuntimeException {
  private final transient Supplier<String> reason;

  Closed(Supplier<String> reason) {
    super(null, null, false, false);
    this.reason = reason;
  }

  Closed(String reason) {
    this(() -> reason);
  }

  String reason() {
    return reason.get();
  }
}

package ks.solver.interval;

import ks.api.Budget;

/**
 * Spends a budget. A step is one bisection, or as much arithmetic as a bisection of a small diagram
 * takes, so that the budget also bounds the time on large diagrams and outside the bisection.
 */
final class Effort {
  /** The operations counted for revising one constraint. */
  static final int REVISION = 100;

  private static final long OPERATIONS_PER_STEP = 500_000;

  private final Budget.Meter meter;
  private long operations;
  private long steps;

  Effort(Budget.Meter meter) {
    this.meter = meter;
  }

  void bisection() {
    spend(1);
  }

  /** Records roughly this many floating-point operations. */
  void work(long count) {
    operations += count;
    if (operations >= OPERATIONS_PER_STEP) {
      spend(operations / OPERATIONS_PER_STEP);
      operations %= OPERATIONS_PER_STEP;
    }
  }

  private void spend(long count) {
    meter.spend(count);
    steps += count;
  }

  long spent() {
    return steps;
  }

  long remaining() {
    return meter.remaining();
  }
}

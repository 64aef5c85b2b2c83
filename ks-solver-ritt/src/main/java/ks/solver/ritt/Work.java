package ks.solver.ritt;

import ks.api.Budget;

/**
 * Counts the steps of one attempt. A step is about one operation on one term of a polynomial. The
 * attempt has an allowance of its own, and draws on the budget of the whole run.
 */
final class Work {
  private static final int LUMP = 4096;

  private final Budget.Meter meter;
  private long allowance = Long.MAX_VALUE;
  private long unreported;

  Work(Budget.Meter meter) {
    this.meter = meter;
  }

  /** Starts an attempt that is abandoned after so many steps. */
  void allow(long steps) {
    allowance = steps;
  }

  long allowance() {
    return allowance;
  }

  /** Records steps that are about to be taken. */
  void spend(long steps) {
    if (steps > allowance) {
      meter.spend(LUMP);
      throw new Abandoned("its share of the budget ran out");
    }
    allowance -= steps;
    unreported += steps;
    if (unreported >= LUMP) {
      long lump = unreported;
      unreported = 0;
      meter.spend(lump);
    }
  }

  /** Ends one attempt, which then proves nothing. Another may still succeed. */
  static final class Abandoned extends RuntimeException {
    Abandoned(String reason) {
      super(reason, null, false, false);
    }
  }
}

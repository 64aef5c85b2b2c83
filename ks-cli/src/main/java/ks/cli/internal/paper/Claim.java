package ks.cli.internal.paper;

import java.util.function.Supplier;

/**
 * A claim of the paper.
 *
 * @param id its place in the paper
 * @param statement what it says
 * @param scan whether checking it takes a long search
 * @param check recomputes it
 */
public record Claim(String id, String statement, boolean scan, Supplier<Outcome> check) {
  static Claim quick(String id, String statement, Supplier<Outcome> check) {
    return new Claim(id, statement, false, check);
  }

  static Claim scan(String id, String statement, Supplier<Outcome> check) {
    return new Claim(id, statement, true, check);
  }

  static Claim notRun(String id, String statement, String why) {
    return quick(id, statement, () -> new Outcome(Outcome.Status.NOT_RUN, why));
  }

  /** Checks the claim, unless it needs a scan and scans are not wanted. */
  public Outcome run(boolean withScans) {
    if (scan && !withScans) {
      return new Outcome(Outcome.Status.NOT_RUN, "needs --full");
    }
    try {
      return check.get();
    } catch (Laboratory.UndecidedException e) {
      return new Outcome(Outcome.Status.UNDECIDED, String.valueOf(e.getMessage()));
    }
  }
}

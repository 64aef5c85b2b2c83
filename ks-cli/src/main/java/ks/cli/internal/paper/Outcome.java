package ks.cli.internal.paper;

/**
 * What became of a claim.
 *
 * @param status how it compares with the paper
 * @param computed what was computed
 */
public record Outcome(Status status, String computed) {
  /** How a computation compares with the paper. */
  public enum Status {
    AGREES,
    /** The print is wrong, and the corrected claim holds. */
    MISPRINT,
    /** The claim does not hold as stated, in a way that is known and was confirmed. */
    KNOWN_DIFFERENCE,
    DIFFERS,
    NOT_RUN,
    /** A solver gave no verdict. */
    UNDECIDED
  }

  static Outcome agreesIf(boolean holds, String computed) {
    return new Outcome(holds ? Status.AGREES : Status.DIFFERS, computed);
  }

  static Outcome misprintIf(boolean correctionHolds, String computed) {
    return new Outcome(correctionHolds ? Status.MISPRINT : Status.DIFFERS, computed);
  }

  static Outcome knownDifferenceIf(boolean asKnown, String computed) {
    return new Outcome(asKnown ? Status.KNOWN_DIFFERENCE : Status.DIFFERS, computed);
  }
}

package ks.cli.internal.io;

/** How a command ended. Where several apply, the last in this order is reported. */
public enum ExitCode {
  /** Finished, and everything was decided. */
  OK(0),
  /** Some verdict is unknown, or the run was stopped. */
  INCOMPLETE(3),
  /** A check found something false. */
  FALSE(1),
  /** Bad usage or input. */
  BAD_INPUT(2);

  private final int code;

  ExitCode(int code) {
    this.code = code;
  }

  public int code() {
    return code;
  }
}

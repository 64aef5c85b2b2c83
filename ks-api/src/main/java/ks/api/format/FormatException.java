package ks.api.format;

/** Input that cannot be read. The message is {@code source:line:column: reason}. */
public final class FormatException extends IllegalArgumentException {
  private final int column;
  private final long line;
  private final String reason;

  FormatException(Place place, String reason) {
    super(place + ": " + reason);
    this.line = place.line();
    this.column = place.column();
    this.reason = reason;
  }

  /** Returns the line, from 1. */
  public long line() {
    return line;
  }

  /** Returns the column in characters, from 1. */
  public int column() {
    return column;
  }

  /** Returns what is wrong, without the place. */
  public String reason() {
    return reason;
  }
}

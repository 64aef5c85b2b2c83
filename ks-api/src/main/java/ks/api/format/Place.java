package ks.api.format;

/** A position in the input. Lines and columns count from 1. */
record Place(String source, long line, int column) {
  FormatException error(String reason) {
    return new FormatException(this, reason);
  }

  @Override
  public String toString() {
    return source + ":" + line + ":" + column;
  }
}

package ks.api.format;

/** A position in the input. Lines and columns count from 1. */
record Place(String source, long line, int column) {
  /** Returns the place so many characters further on the line. */
  Place right(int characters) {
    return new Place(source, line, column + characters);
  }

  FormatException error(String reason) {
    return new FormatException(this, reason);
  }

  @Override
  public String toString() {
    return source + ":" + line + ":" + column;
  }
}

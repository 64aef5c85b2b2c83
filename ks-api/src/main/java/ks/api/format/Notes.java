package ks.api.format;

import ks.api.ShortEdges;

/**
 * The text before {@code ::}. MMP notation has no place for the dimension or the rule for short
 * edges, so a note ends with them where the diagram alone would be understood otherwise.
 */
final class Notes {
  private static final String DIMENSION = "dim=";
  private static final String AT_MOST_ONE = "short-edges=at-most-one";

  private Notes() {}

  /** Returns the note to write for an entry: one line that is neither a comment nor two notes. */
  static String of(Entry entry) {
    String note = isPlain(entry.note()) ? entry.note() : harmless(entry.note());
    if (!entry.showsDimension()) {
      note = (note + " " + DIMENSION + entry.dimension()).strip();
    }
    if (entry.shortEdges() == ShortEdges.AT_MOST_ONE && entry.hasShortEdge()) {
      note = (note + " " + AT_MOST_ONE).strip();
    }
    return note;
  }

  /** Tells, without copying it, that a note is one that needs no change. */
  private static boolean isPlain(String note) {
    for (int i = 0; i < note.length(); i++) {
      if (note.charAt(i) < ' ' || note.charAt(i) == ':') {
        return false;
      }
    }
    return note.isEmpty() || (Character.isLetterOrDigit(note.charAt(0)) && !note.endsWith(" "));
  }

  private static String harmless(String note) {
    char[] kept = new char[note.length()];
    int size = 0;
    for (int i = 0; i < kept.length; i++) {
      char c = note.charAt(i) < ' ' ? ' ' : note.charAt(i);
      if (size == 0 ? c != ' ' : c != ':' || kept[size - 1] != ':') {
        kept[size++] = c;
      }
    }
    while (size > 0 && (kept[size - 1] == ':' || kept[size - 1] == ' ')) {
      size--;
    }
    String text = new String(kept, 0, size).strip();
    if (text.isEmpty()) {
      return text;
    }
    char first = text.charAt(0);
    char second = text.length() > 1 ? text.charAt(1) : ' ';
    boolean likeJson = first == '{' || (first == '[' && "{[ ".indexOf(second) >= 0);
    return likeJson || Heading.startsComment(first, second) ? "> " + text : text;
  }

  /** Returns the entry with a note that was read, and with what the note says about it. */
  static Entry attach(Entry entry, String text) {
    String note = text.strip();
    Entry read = entry;
    if (note.endsWith(AT_MOST_ONE)) {
      note = note.substring(0, note.length() - AT_MOST_ONE.length()).strip();
      read = read.withShortEdges(ShortEdges.AT_MOST_ONE);
    }
    int word = note.lastIndexOf(' ') + 1;
    if (note.startsWith(DIMENSION, word)) {
      String value = note.substring(word + DIMENSION.length());
      if (value.matches("[0-9]{1,4}") && Integer.parseInt(value) >= read.dimension()) {
        note = note.substring(0, word).strip();
        read = read.withDimension(Integer.parseInt(value));
      }
    }
    return read.withNote(note);
  }
}

package ks.api.internal.format.text;

import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The lines of the input as tidied text, with one line of look-ahead. */
public final class TextLines {
  private final Lines lines;
  private final Predicate<Lines> otherFormat;
  private final Typesetting typesetting = new Typesetting();
  private @Nullable Passage rest;

  /** Takes a test of whether another format starts at the current line. */
  public TextLines(Lines lines, Predicate<Lines> otherFormat) {
    this.otherFormat = otherFormat;
    this.lines = lines;
  }

  public Typesetting typesetting() {
    return typesetting;
  }

  /** Tells whether the next text is the rest of a line. */
  public boolean hasRest() {
    return rest != null;
  }

  /** Makes the rest of a line the next text. */
  public void pushBack(Passage text) {
    rest = text;
  }

  /** Removes and returns the next text, of which there must be some. */
  public Passage take() {
    Passage text = rest;
    rest = null;
    if (text != null) {
      return text;
    }
    Place place = lines.place(1);
    String line = Encodings.decode(lines.bytes(), lines.start(), lines.end());
    lines.consume();
    return typesetting.tidy(line, place);
  }

  /** Shows the next line that is not blank; null if there is none that is MMP text. */
  public @Nullable Passage peek(boolean wait) {
    while (wait ? lines.hasNext() : lines.ready()) {
      if (lines.end() - lines.start() > InputLimits.LOOSE_CHARS / 2 || otherFormat.test(lines)) {
        return null;
      }
      String line = Encodings.decode(lines.bytes(), lines.start(), lines.end());
      Passage text;
      try {
        text = typesetting.preview(line, lines.place(1));
      } catch (BadInput e) {
        // The fault is that line's, and is reported when its turn comes.
        return null;
      }
      if (text.skipSpaces(0) < text.length()) {
        return text;
      }
      lines.consume();
    }
    return null;
  }
}

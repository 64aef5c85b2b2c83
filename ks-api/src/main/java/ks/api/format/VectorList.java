package ks.api.format;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import ks.api.internal.format.nested.BracketedVectors;
import ks.api.internal.format.nested.VectorTable;
import ks.api.internal.format.nested.VectorText;
import ks.api.internal.format.text.BadInput;
import ks.api.internal.format.text.Encodings;
import ks.api.internal.format.text.InputLimits;
import ks.api.internal.format.text.Place;
import ks.api.number.ExactVector;

/**
 * Reads a list of vectors: in braces, brackets or parentheses, with or without labels; as rows of a
 * table with commas, semicolons, tabs or spaces, as a spreadsheet saves it; or attached to
 * diagrams.
 */
public final class VectorList {
  private VectorList() {}

  /**
   * Returns the vectors, of which there is at least one. None is zero, and all have one dimension.
   *
   * @param source the name for messages
   * @param dimension the dimension, if it is known
   * @param warnings takes a note for each line that is skipped as a title
   * @throws FormatException if the text is no such list
   */
  public static List<ExactVector> read(
      InputStream in, String source, OptionalInt dimension, Consumer<String> warnings) {
    try {
      return readAll(in, source, dimension, warnings);
    } catch (BadInput e) {
      throw new FormatException(e);
    }
  }

  private static List<ExactVector> readAll(
      InputStream in, String source, OptionalInt dimension, Consumer<String> warnings) {
    byte[] bytes;
    try {
      bytes = Encodings.toUtf8(in).readNBytes(InputLimits.LOOSE_CHARS + 1);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    if (bytes.length > InputLimits.LOOSE_CHARS) {
      throw new Place(source, 1, 1)
          .error("the file is longer than the limit of " + InputLimits.LOOSE_CHARS + " bytes");
    }
    VectorText text =
        new VectorText(Encodings.decode(bytes, 0, bytes.length), source, dimension, warnings);
    if (text.hasDiagram()) {
      EntryReader reader =
          new EntryReader(new ByteArrayInputStream(bytes), source, dimension, warnings);
      for (Optional<Entry> entry = reader.next(); entry.isPresent(); entry = reader.next()) {
        Place place = new Place(source, reader.line(), 1);
        entry.get().vectors().byLabel().values().forEach(vector -> text.add(vector, () -> place));
      }
    } else if (BracketedVectors.occurIn(text)) {
      new BracketedVectors(text).read();
    } else {
      new VectorTable(text).read();
    }
    return text.vectors();
  }
}

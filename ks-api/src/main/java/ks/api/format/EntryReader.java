package ks.api.format;

import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Consumer;
import ks.api.Diagram;
import ks.api.Vectors;
import ks.api.number.ExactVector;

/** Reads entries from a stream, one at a time, in constant memory. For one thread. */
public final class EntryReader {
  private final Lines lines;
  private final OptionalInt dimension;
  private final Consumer<String> warnings;
  private final EdgeScanner edges = new EdgeScanner();
  private final Map<String, ExactVector> knownVectors = new HashMap<>();
  private long line;

  /**
   * Prepares to read a stream, which stays the caller's to close.
   *
   * @param source the stream's name, for messages
   * @param dimension the dimension of every entry, if the user gave one; graph6 needs it
   * @param warnings takes each remark on doubtful input, with its place
   */
  public EntryReader(
      InputStream in, String source, OptionalInt dimension, Consumer<String> warnings) {
    this.lines = new Lines(in, source);
    this.dimension = dimension;
    this.warnings = warnings;
  }

  /**
   * Returns the next entry, or nothing at the end.
   *
   * @throws FormatException if it is malformed; the next call goes on after it
   * @throws UncheckedIOException if the stream fails
   */
  public Optional<Entry> next() {
    while (lines.hasNext()) {
      line = lines.number();
      byte[] bytes = lines.bytes();
      int start = lines.start();
      int end = lines.end();
      Place first = lines.place(1);
      lines.consume();
      if (start == end) {
        continue;
      }
      String text = Encodings.decode(bytes, start, end);
      int mark = text.lastIndexOf(":: ");
      int from = mark < 0 ? 0 : mark + 3;
      byte[] rest = text.substring(from).getBytes(StandardCharsets.UTF_8);
      Passage passage = Passage.of(text, first).from(from);
      if (!edges.scan(rest, 0, rest.length)) {
        throw passage.place(edges.position()).error(edges.fault());
      }
      Diagram diagram = edges.take();
      Passage tail = passage.from(Math.min(rest.length, edges.position() + 1));
      Vectors vectors =
          new VectorScanner(tail, diagram, (more, open) -> false, knownVectors)
              .scan((place, warning) -> warnings.accept(place + ": " + warning));
      Entry entry =
          Notes.attach(
              Entry.of(diagram).withVectors(vectors), text.substring(0, Math.max(0, mark)));
      return Optional.of(entry.withDimension(dimension.orElse(entry.dimension())));
    }
    return Optional.empty();
  }

  /** Tells whether more input is at hand, so that {@link #next} is unlikely to wait. */
  public boolean ready() {
    return lines.ready();
  }

  /** Returns the line on which the last entry starts, from 1. */
  public long line() {
    return line;
  }
}

package ks.api.internal.format.nested;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import ks.api.internal.format.text.Place;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.NumberSyntaxException;

/** The text of a vector file, and the vectors read from it so far. */
public final class VectorText {
  private static final int MAX_VECTORS = 1_000_000;
  private static final Pattern COMMENT =
      Pattern.compile("(?m)^[ \t]*(?:[#%](?![,;\t^1])|//|```).*$");
  private static final Pattern DIAGRAM = Pattern.compile("\\. ?\\{ ?\\+*+\\S ?=");

  private final String text;
  private final String source;
  private final OptionalInt dimension;
  private final Consumer<String> warnings;
  private final Map<String, Exact> numbers = new HashMap<>();
  private final List<ExactVector> vectors = new ArrayList<>();

  /** A stretch of the text. */
  public record Span(int start, int end) {
    boolean isEmpty() {
      return start >= end;
    }
  }

  public VectorText(String raw, String source, OptionalInt dimension, Consumer<String> warnings) {
    String plain =
        raw.replace("\ufeff", "").replace("\r\n", "\n").replace('\r', '\n').replace('\u00a0', ' ');
    this.text = COMMENT.matcher(plain).replaceAll("");
    this.source = source;
    this.dimension = dimension;
    this.warnings = warnings;
  }

  public boolean hasDiagram() {
    return DIAGRAM.matcher(text).find();
  }

  public OptionalInt dimension() {
    return dimension;
  }

  public Span whole() {
    return new Span(0, text.length());
  }

  public char at(int offset) {
    return text.charAt(offset);
  }

  public String of(Span span) {
    return text.substring(span.start(), span.end());
  }

  /** The span without spaces or quotation marks at its ends. */
  public Span trim(Span span) {
    int start = span.start();
    int end = span.end();
    while (start < end && isPadding(at(start))) {
      start++;
    }
    while (start < end && isPadding(at(end - 1))) {
      end--;
    }
    return new Span(start, end);
  }

  private static boolean isPadding(char c) {
    return Character.isWhitespace(c) || "\"'“”‘’".indexOf(c) >= 0;
  }

  public static int nesting(char c) {
    return "{[(".indexOf(c) >= 0 ? 1 : "}])".indexOf(c) >= 0 ? -1 : 0;
  }

  /** Cuts at the separators outside brackets and quotation marks, and trims the pieces. */
  public List<Span> split(Span span, String separators) {
    List<Span> pieces = new ArrayList<>();
    int start = span.start();
    int depth = 0;
    boolean quoted = false;
    for (int i = start; i < span.end(); i++) {
      depth += nesting(at(i));
      quoted ^= at(i) == '"';
      if (depth == 0 && !quoted && separators.indexOf(at(i)) >= 0) {
        pieces.add(trim(new Span(start, i)));
        start = i + 1;
      }
    }
    pieces.add(trim(new Span(start, span.end())));
    return pieces;
  }

  /** Cuts at runs of spaces. */
  public List<Span> words(Span span) {
    return split(span, " \t\n").stream().filter(word -> !word.isEmpty()).toList();
  }

  /** Reads a cell, in which a comma between digits is a decimal comma. */
  public Exact number(Span cell) {
    String written = of(cell);
    try {
      return numbers.computeIfAbsent(
          written,
          key -> Exact.parse(key.matches("[-−+]?\\d+,\\d+") ? key.replace(',', '.') : key));
    } catch (NumberSyntaxException e) {
      throw place(cell.start() + e.offset())
          .error(cell.isEmpty() ? "a component is missing" : String.valueOf(e.getMessage()));
    }
  }

  public void add(List<Span> cells) {
    add(
        ExactVector.of(cells.stream().map(this::number).toList()),
        () -> place(cells.get(0).start()));
  }

  public void add(ExactVector vector, Supplier<Place> place) {
    int wanted =
        dimension.orElse(
            vectors.isEmpty() ? Math.max(2, vector.dimension()) : vectors.get(0).dimension());
    if (vector.dimension() != wanted) {
      throw place
          .get()
          .error("this vector has " + vector.dimension() + " components, not " + wanted);
    }
    if (vector.isZero()) {
      throw place.get().error("the zero vector is no ray");
    }
    if (vectors.size() == MAX_VECTORS) {
      throw place.get().error("there are more vectors than the limit of " + MAX_VECTORS);
    }
    vectors.add(vector);
  }

  public List<ExactVector> vectors() {
    if (vectors.isEmpty()) {
      throw place(0).error("the file holds no vector");
    }
    return List.copyOf(vectors);
  }

  public void skippedTitle(int offset) {
    warnings.accept(place(offset) + ": skipped this line as a title");
  }

  public Place place(int offset) {
    long line = 1 + text.substring(0, offset).chars().filter(c -> c == '\n').count();
    return new Place(source, line, offset - text.lastIndexOf('\n', offset - 1));
  }
}

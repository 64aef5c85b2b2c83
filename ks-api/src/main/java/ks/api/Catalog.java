package ks.api;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import ks.api.format.Entry;
import ks.api.format.Mmp;

/** Known diagrams, by name. On the command line an entry is {@code @name}. */
public final class Catalog {
  private static final Map<String, Row> ROWS = load();

  private record Row(String description, String mmp) {}

  private Catalog() {}

  /** Returns every name, in the catalogue's order. */
  public static List<String> names() {
    return List.copyOf(ROWS.keySet());
  }

  /**
   * Returns an entry, with vectors if the catalogue has them, and no note.
   *
   * @throws IllegalArgumentException if there is none of this name
   */
  public static Entry get(String name) {
    return Mmp.parse(row(name).mmp());
  }

  /** As {@link #get}, for the diagram alone. */
  public static Diagram diagram(String name) {
    return get(name).diagram();
  }

  /** Returns one line that says what an entry is. */
  public static String description(String name) {
    return row(name).description();
  }

  private static Row row(String name) {
    Row row = ROWS.get(name);
    if (row == null) {
      throw new IllegalArgumentException(
          "the catalogue has no '" + name + "'; it has: " + String.join(", ", names()));
    }
    return row;
  }

  private static Map<String, Row> load() {
    try (InputStream in = Catalog.class.getResourceAsStream("catalog.tsv")) {
      String text = new String(Objects.requireNonNull(in).readAllBytes(), StandardCharsets.UTF_8);
      Map<String, Row> rows = new LinkedHashMap<>();
      for (String line : text.split("\n", -1)) {
        if (!line.isEmpty() && !line.startsWith("#")) {
          String[] cells = line.split("\t", -1);
          if (cells.length != 3 || rows.put(cells[0], new Row(cells[1], cells[2])) != null) {
            throw new IllegalStateException("bad or repeated catalogue row " + cells[0]);
          }
        }
      }
      return rows;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }
}

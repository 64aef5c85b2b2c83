package ks.api.format;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import ks.api.format.VectorText.Span;
import ks.api.number.Exact;
import ks.api.number.NumberSyntaxException;

/** Reads one vector from each row of a table, which may have a header row and a label column. */
final class VectorTable {
  private static final Set<String> LABEL_HEADINGS =
      Set.of("", "#", "id", "index", "label", "name", "no", "no.", "nr", "ray", "vector", "vertex");

  private final VectorText text;

  VectorTable(VectorText text) {
    this.text = text;
  }

  void read() {
    List<List<Span>> rows = new ArrayList<>();
    int end = text.whole().end();
    for (int start = 0, i = 0; i <= end; i++) {
      if (i == end || text.at(i) == '\n') {
        Span line = new Span(start, i);
        List<Span> cells = text.of(line).startsWith("sep=") ? List.of() : cells(line);
        if (!cells.isEmpty()) {
          rows.add(cells);
        }
        start = i + 1;
      }
    }
    boolean labelled = false;
    if (!rows.isEmpty() && isHeader(rows.get(0))) {
      List<Span> header = rows.remove(0);
      text.skippedTitle(header.get(0).start());
      labelled =
          !rows.isEmpty()
              && header.size() == rows.get(0).size()
              && LABEL_HEADINGS.contains(text.of(header.get(0)).toLowerCase(Locale.ROOT));
    }
    labelled |= hasNamesFirst(rows);
    for (List<Span> row : rows) {
      text.add(labelled && row.size() > 1 ? row.subList(1, row.size()) : row);
    }
  }

  /** A row's cells, without the empty ones at its end. */
  private List<Span> cells(Span line) {
    for (String separator : List.of(";", "\t", ",")) {
      List<Span> cells = text.split(line, separator);
      boolean separated = cells.size() > 1;
      while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
        cells.remove(cells.size() - 1);
      }
      if (separated && cells.stream().filter(cell -> !cell.isEmpty()).count() != 1) {
        return cells;
      }
      if (separated) {
        return cells(cells.get(cells.size() - 1));
      }
    }
    return text.words(line);
  }

  /** A header has names for cells, or is the row of column numbers over an index column. */
  private boolean isHeader(List<Span> row) {
    boolean columnNumbers = row.get(0).isEmpty();
    for (int k = 1; k < row.size(); k++) {
      columnNumbers &= text.of(row.get(k)).equals(String.valueOf(k - 1));
    }
    return columnNumbers
        || (row.stream().anyMatch(this::isName)
            && row.stream().allMatch(cell -> isName(cell) || text.of(cell).matches("[iI#]?")));
  }

  private boolean hasNamesFirst(List<List<Span>> rows) {
    long names = rows.stream().filter(row -> isName(row.get(0))).count();
    return names == rows.size()
        || (names > 0 && text.dimension().equals(OptionalInt.of(rows.get(0).size() - 1)));
  }

  private boolean isName(Span cell) {
    if (cell.isEmpty() || !Character.isLetter(text.at(cell.start()))) {
      return false;
    }
    try {
      Exact.parse(text.of(cell));
      return false;
    } catch (NumberSyntaxException e) {
      return true;
    }
  }
}

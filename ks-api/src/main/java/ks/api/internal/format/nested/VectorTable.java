package ks.api.internal.format.nested;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.Set;
import java.util.regex.Pattern;
import ks.api.internal.format.nested.VectorText.Span;
import ks.api.number.Exact;
import ks.api.number.NumberSyntaxException;

/**
 * Reads one vector from each row of a table, which may have titles, a header and a label column.
 */
public final class VectorTable {
  private static final Set<String> LABEL_HEADINGS =
      Set.of("", "#", "id", "index", "label", "name", "no", "no.", "nr", "ray", "vector", "vertex");
  private static final Pattern ACCOUNTING_NEGATIVE = Pattern.compile("\\([0-9.]++\\)");
  private static final int MAX_TITLES = 10;

  private final VectorText text;

  public VectorTable(VectorText text) {
    this.text = text;
  }

  public void read() {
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
    for (int skipped = 0; skipped < MAX_TITLES && startsWithTitle(rows); skipped++) {
      List<Span> header = rows.remove(0);
      text.skippedTitle(header.get(0).start());
      labelled =
          !rows.isEmpty()
              && header.size() == rows.get(0).size()
              && LABEL_HEADINGS.contains(text.of(header.get(0)).toLowerCase(Locale.ROOT));
    }
    labelled |= hasNamesFirst(rows);
    for (List<Span> row : rows) {
      List<Span> components = labelled && row.size() > 1 ? row.subList(1, row.size()) : row;
      components.forEach(this::refuseAccountingSign);
      text.add(components);
    }
  }

  private void refuseAccountingSign(Span cell) {
    if (ACCOUNTING_NEGATIVE.matcher(text.of(cell)).matches()) {
      throw text.place(cell.start())
          .error(
              "a spreadsheet may mean a negative number by parentheses; write it with or without a minus sign");
    }
  }

  /** Words above a table with separators are a title even if some are numbers: "Peres 24". */
  private boolean startsWithTitle(List<List<Span>> rows) {
    if (rows.isEmpty()) {
      return false;
    }
    List<Span> first = rows.get(0);
    return isHeader(first)
        || (isName(first.get(0))
            && !hasSeparator(first)
            && hasSeparator(rows.get(rows.size() - 1)));
  }

  private boolean hasSeparator(List<Span> row) {
    Span all = new Span(row.get(0).start(), row.get(row.size() - 1).end());
    return text.split(all, ";\t,").size() > 1;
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

  /**
   * A header has names for cells, or is the row of column numbers over an index column. A name
   * before nothing but i is a vector with its label.
   */
  private boolean isHeader(List<Span> row) {
    boolean columnNumbers = row.get(0).isEmpty();
    for (int k = 1; k < row.size(); k++) {
      columnNumbers &= text.of(row.get(k)).equals(String.valueOf(k - 1));
    }
    return columnNumbers
        || (row.stream().skip(row.size() > 1 ? 1 : 0).anyMatch(this::isName)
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

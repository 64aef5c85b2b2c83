package ks.api.internal.format.nested;

import java.util.List;
import java.util.regex.Pattern;
import ks.api.internal.format.nested.VectorText.Span;

/** Reads vectors in brackets of any kind, as Mathematica, Python, MATLAB and papers print them. */
public final class BracketedVectors {
  private static final int MAX_DEPTH = 10;

  /** What may stand between vectors: punctuation, and a label or name for the next. */
  private static final Pattern FILLER =
      Pattern.compile("[\\s,;.$\\\\\"]*+(?:[^\\s=:,]++\\s*+[=:][\\s\\\\]*+|\\d++[.)]?\\s++)?");

  private final VectorText text;

  public BracketedVectors(VectorText text) {
    this.text = text;
  }

  public static boolean occurIn(VectorText text) {
    return new BracketedVectors(text).nextList(text.whole()) >= 0;
  }

  public void read() {
    Span all = text.whole();
    int lineStart = text.of(new Span(0, nextList(all))).lastIndexOf('\n') + 1;
    Span title = text.trim(new Span(0, lineStart));
    boolean titled =
        !title.isEmpty()
            && Character.isLetter(text.at(title.start()))
            && !text.of(title).contains("\n");
    if (titled) {
      text.skippedTitle(title.start());
    }
    readLists(new Span(titled ? lineStart : 0, all.end()), 0);
  }

  private void readLists(Span span, int depth) {
    if (depth > MAX_DEPTH) {
      throw text.place(span.start())
          .error("lists are nested deeper than the limit of " + MAX_DEPTH);
    }
    for (int from = span.start(); ; ) {
      int open = nextList(new Span(from, span.end()));
      Span filler = new Span(from, open < 0 ? span.end() : open);
      if (!FILLER.matcher(text.of(filler)).matches()) {
        int stray = from;
        while (" \t\n,;".indexOf(text.at(stray)) >= 0) {
          stray++;
        }
        throw text.place(stray).error("expected a vector in brackets, such as {1,0,-1}");
      }
      if (open < 0) {
        return;
      }
      int close = closer(open, span.end());
      if (close < 0) {
        throw text.place(open).error("this bracket is not closed");
      }
      Span inside = new Span(open + 1, text.at(close - 1) == '\\' ? close - 1 : close);
      if (nextList(inside) >= 0) {
        readLists(inside, depth + 1);
      } else {
        readRows(inside);
      }
      from = close + 1;
    }
  }

  /** Semicolons separate the rows of a matrix, unless they separate components. */
  private void readRows(Span inside) {
    List<Span> rows = text.split(inside, ";");
    if (rows.size() > 1 && cells(rows.get(0)).size() == 1) {
      text.add(rows);
    } else {
      rows.forEach(row -> text.add(cells(row)));
    }
  }

  private List<Span> cells(Span row) {
    List<Span> cells = text.split(row, ",");
    return cells.size() > 1 || row.isEmpty() ? cells : text.words(row);
  }

  /** Finds the next bracket that opens a list rather than a part of a number, or returns -1. */
  private int nextList(Span span) {
    for (int i = span.start(); i < span.end(); i++) {
      if (VectorText.nesting(text.at(i)) > 0) {
        int close = closer(i, span.end());
        char before = i == span.start() ? ' ' : text.at(i - 1);
        boolean argument = Character.isLetter(before) || "√^".indexOf(before) >= 0;
        if (close < 0) {
          return argument ? -1 : i;
        }
        boolean listed = text.of(new Span(i, close)).replace("&,", "").matches("(?s)[^,;]*+[,;].*");
        if (!argument && (listed || text.at(i) == '[')) {
          return i;
        }
        i = close;
      }
    }
    return -1;
  }

  private int closer(int open, int end) {
    for (int i = open, depth = 0; i < end; i++) {
      depth += VectorText.nesting(text.at(i));
      if (depth == 0) {
        return i;
      }
    }
    return -1;
  }
}

package ks.api.internal.format.graph;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import ks.api.Diagram;
import ks.api.ShortEdges;
import ks.api.Vectors;
import ks.api.internal.format.mmp.Parsed;
import ks.api.internal.format.text.Encodings;
import ks.api.internal.format.text.InputLimits;
import ks.api.internal.format.text.Lines;
import ks.api.internal.format.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads McKay's graph6 format. A graph stands for its maximal cliques, and a state puts at most one
 * 1 on those short of the dimension. Vertex k, from 0, gets the k-th label.
 *
 * <p>An isolated vertex lies on no edge and is left out, with a warning. It can take any unused ray
 * and either value, so that changes no verdict and no existence of states, only their number.
 */
public final class Graph6 {
  private static final String HEADER = ">>graph6<<";
  private static final int BIAS = 63;
  private static final int LONG_SIZE = 126;
  private static final int BITS = 6;
  private static final Pattern WORD = Pattern.compile("[A-Za-z][a-z]{2,}+");

  private final OptionalInt dimension;
  private final BiConsumer<Place, String> warnings;
  private boolean seen;

  public Graph6(OptionalInt dimension, BiConsumer<Place, String> warnings) {
    this.dimension = dimension;
    this.warnings = warnings;
  }

  /** Reads the next line, whose further columns become the note; null if it is not graph6. */
  public @Nullable Parsed read(Lines lines) {
    for (int i = lines.start(); i < lines.end(); i++) {
      if (lines.bytes()[i] == 0 || (lines.bytes()[i] == ',' && dimension.isEmpty())) {
        return null;
      }
    }
    String line = Encodings.decode(lines.bytes(), lines.start(), lines.end());
    line = line.replace('\uFEFF', ' ').strip();
    boolean declared = line.startsWith(HEADER);
    String[] columns = line.substring(declared ? HEADER.length() : 0).split("[ \t;,]", 2);
    String code = columns[0].replace("\"", "");
    String fault = fault(code);
    // Beside a comma, only what is too long for an edge can be a graph in a table.
    if (line.contains(",")
        && (line.contains(".")
            || !fault.isEmpty()
            || columns[0].length() <= dimension.getAsInt())) {
      return null;
    }
    boolean word = WORD.matcher(code).matches();
    boolean alone = columns.length == 1 || line.indexOf('\t') >= 0;
    boolean meant =
        fault.isEmpty()
            ? dimension.isPresent() ? alone || !word : alone && !word && code.length() > 1
            : dimension.isPresent()
                && (columns.length == 1 || (seen && alone))
                && looksDamaged(code, word);
    if (code.isEmpty() || !(declared || meant)) {
      return null;
    }
    Place place = lines.place(1);
    lines.consume();
    seen = true;
    if (!fault.isEmpty() || dimension.isEmpty()) {
      throw place.error(fault.isEmpty() ? "graph6 input needs --dim" : "not graph6: " + fault);
    }
    Diagram diagram = cliques(code, place);
    String note = columns.length > 1 ? columns[1].replace("\"", "").strip() : "";
    return new Parsed(
        note, diagram, Vectors.NONE, dimension.getAsInt(), ShortEdges.AT_MOST_ONE, Map.of());
  }

  private boolean looksDamaged(String code, boolean word) {
    boolean other =
        code.isEmpty()
            || code.endsWith(".")
            || "#%".indexOf(code.charAt(0)) >= 0
            || code.startsWith("```");
    return !other
        && (seen || (!word && code.chars().skip(1).allMatch(Graph6::isCode) && code.length() > 1));
  }

  private static boolean isCode(int c) {
    return c >= BIAS && c <= LONG_SIZE;
  }

  private static String fault(String code) {
    if (code.startsWith(":") || code.startsWith("&")) {
      return "sparse6 and digraph6 are not read; convert with nauty's copyg -g";
    }
    if (code.isEmpty() || !code.chars().allMatch(Graph6::isCode)) {
      return "it has characters outside ? to ~";
    }
    int header = headerLength(code);
    int vertices = code.length() < header ? -1 : vertices(code);
    if (vertices < 0 || vertices > InputLimits.GRAPH_VERTICES) {
      return "its size is cut off, or past the limit of "
          + InputLimits.GRAPH_VERTICES
          + " vertices";
    }
    int pairs = vertices * (vertices - 1) / 2;
    int length = header + (pairs + BITS - 1) / BITS;
    if (code.length() != length) {
      return vertices + " vertices take " + length + " characters, not " + code.length();
    }
    int padding = (length - header) * BITS - pairs;
    return ((code.charAt(length - 1) - BIAS) & ((1 << padding) - 1)) == 0
        ? ""
        : "its last character has stray bits";
  }

  private static int headerLength(String code) {
    return code.charAt(0) == LONG_SIZE ? 4 : 1;
  }

  private static int vertices(String code) {
    int vertices = 0;
    for (int i = headerLength(code) == 1 ? 0 : 1; i < headerLength(code); i++) {
      vertices = vertices << BITS | (code.charAt(i) - BIAS);
    }
    return vertices;
  }

  private Diagram cliques(String code, Place place) {
    BitSet[] neighbours = new BitSet[vertices(code)];
    Arrays.setAll(neighbours, v -> new BitSet());
    int bit = headerLength(code) * BITS;
    for (int v = 1; v < neighbours.length; v++) {
      for (int u = 0; u < v; u++, bit++) {
        if (((code.charAt(bit / BITS) - BIAS) >> (BITS - 1 - bit % BITS) & 1) != 0) {
          neighbours[u].set(v);
          neighbours[v].set(u);
        }
      }
    }
    Diagram diagram = Cliques.of(neighbours, dimension.getAsInt(), place);
    if (diagram.edgeCount() == 0) {
      throw place.error("the graph has no edges, so it is no diagram");
    }
    int isolated = neighbours.length - diagram.vertexCount();
    if (isolated > 0) {
      String what = isolated == 1 ? " isolated vertex" : " isolated vertices";
      warnings.accept(place, "left out " + isolated + what + "; counts of states exclude that");
    }
    return diagram;
  }
}

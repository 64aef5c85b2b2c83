package ks.api.internal.format.json;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.BiConsumer;
import ks.api.Diagram;
import ks.api.Labels;
import ks.api.ShortEdges;
import ks.api.internal.format.mmp.EdgeScanner;
import ks.api.internal.format.mmp.Parsed;
import ks.api.internal.format.mmp.VectorScanner;
import ks.api.internal.format.text.BadInput;
import ks.api.internal.format.text.InputLimits;
import ks.api.internal.format.text.Passage;
import ks.api.internal.format.text.Place;
import org.jspecify.annotations.Nullable;

/** The fields of one JSON record that make an entry. Other fields are skipped. */
final class JsonFields {
  private final JsonParser json;
  private final Place place;
  private final List<List<String>> edges = new ArrayList<>();
  private boolean numbered = true;
  private @Nullable String mmp;
  private String vectors = "";
  private String note = "";
  private String dimension = "";
  private String shortEdges = "exactly-one";

  JsonFields(JsonParser json, Place place) {
    this.json = json;
    this.place = place;
  }

  /** Reads the fields, after the record's opening brace. */
  void readRecord() throws IOException {
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      JsonToken value = json.nextToken();
      switch (value == JsonToken.VALUE_NULL ? "" : name) {
        case "mmp" -> mmp = scalar(name);
        case "note" -> note = scalar(name);
        case "dim" -> dimension = scalar(name).replaceFirst("\\.0+$", "");
        case "shortEdges" -> shortEdges = scalar(name);
        case "vectors" -> readVectors();
        case "edges" -> {
          if (value == JsonToken.START_ARRAY) {
            json.nextToken();
            readEdges();
          }
          json.skipChildren();
        }
        default -> json.skipChildren();
      }
    }
  }

  /** Reads an array of edges, from the opening bracket of the first. */
  void readEdges() throws IOException {
    for (; json.currentToken() != JsonToken.END_ARRAY; json.nextToken()) {
      edges.add(list("an edge"));
    }
  }

  /** Writes the vectors in MMP notation, so that one reader checks both. */
  private void readVectors() throws IOException {
    if (!json.currentToken().isStructStart()) {
      throw place.error("\"vectors\" must map each label to a list of components");
    }
    boolean wereNumbered = numbered;
    StringJoiner text = new StringJoiner(",", "{", "}");
    while (!json.nextToken().isStructEnd()) {
      String label = "";
      if (json.currentToken() == JsonToken.FIELD_NAME) {
        label = json.currentName() + "=";
        json.nextToken();
      }
      text.add(label + "{" + String.join(",", list("a vector")) + "}");
    }
    vectors = text.toString();
    numbered = wereNumbered;
  }

  private List<String> list(String what) throws IOException {
    if (json.currentToken() != JsonToken.START_ARRAY) {
      throw place.error(what + " must be a list");
    }
    List<String> items = new ArrayList<>();
    while (json.nextToken() != JsonToken.END_ARRAY) {
      numbered &= json.currentToken() == JsonToken.VALUE_NUMBER_INT;
      items.add(scalar("an item of " + what));
    }
    return items;
  }

  private String scalar(String what) throws IOException {
    JsonToken token = json.currentToken();
    if (token != JsonToken.VALUE_STRING && !token.isNumeric()) {
      throw place.error(what + " must be a string or a number");
    }
    return json.getText();
  }

  Parsed toEntry(EdgeScanner scanner, BiConsumer<Place, String> warnings) {
    if (mmp == null && edges.isEmpty()) {
      throw place.error("the record has neither \"mmp\" nor a list of \"edges\"");
    }
    try {
      Diagram diagram = mmp == null ? fromEdges() : fromMmp(mmp, scanner);
      Passage text = Passage.of(vectors, place);
      VectorScanner reader = new VectorScanner(text, diagram, (t, open) -> false, new HashMap<>());
      Parsed entry =
          Parsed.of(diagram)
              .withVectors(reader.scan(warnings).restrictedTo(diagram))
              .withNote(note);
      if (reader.position() < text.length()) {
        throw place.error("unexpected text after the diagram");
      }
      if (!dimension.isEmpty() && !dimension.matches("[1-9][0-9]{0,3}")) {
        throw place.error("\"dim\" must be a whole number below 10000");
      }
      entry = dimension.isEmpty() ? entry : entry.withDimension(Integer.parseInt(dimension));
      if (entry.dimension() < diagram.largestEdge()) {
        throw place.error(
            "an edge of "
                + diagram.largestEdge()
                + " vertices does not fit dimension "
                + dimension);
      }
      return switch (shortEdges) {
        case "exactly-one" -> entry;
        case "at-most-one" -> entry.withShortEdges(ShortEdges.AT_MOST_ONE);
        default -> throw place.error("\"shortEdges\" must be exactly-one or at-most-one");
      };
    } catch (IllegalArgumentException e) {
      throw place.error(e instanceof BadInput f ? f.reason() : String.valueOf(e.getMessage()));
    }
  }

  private Diagram fromMmp(String text, EdgeScanner scanner) {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    if (!scanner.scan(bytes, 0, bytes.length)) {
      throw place.error("\"mmp\", character " + (scanner.position() + 1) + ": " + scanner.fault());
    }
    if (scanner.position() + 1 < bytes.length) {
      vectors = text.substring(scanner.position() + 1) + vectors;
    }
    return scanner.take();
  }

  /** Numbers count from 1, or from 0 if 0 is among them. Strings are labels. */
  private Diagram fromEdges() {
    int first = edges.stream().anyMatch(edge -> edge.contains("0")) ? 0 : 1;
    return Diagram.of(
        edges.stream()
            .map(edge -> edge.stream().mapToInt(vertex -> labelIndex(vertex, first)).toArray())
            .toArray(int[][]::new));
  }

  private int labelIndex(String vertex, int first) {
    int index = -1;
    if (vertex.length() <= InputLimits.PLUSES + 1) {
      index = Labels.indexOf(vertex).orElse(-1);
    }
    if (numbered) {
      index = vertex.matches("[0-9]{1,6}") ? Integer.parseInt(vertex) - first : -1;
    }
    if (index < 0 || index >= (InputLimits.PLUSES + 1) * Labels.ALPHABET.length()) {
      throw place.error("the vertices of \"edges\" must be all labels, or all numbers from 0 or 1");
    }
    return index;
  }
}

package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import ks.api.format.Entry;
import ks.api.format.Mmp;

/** A finished run of the command line, in this process. */
record Ks(int exit, String out, String err) {
  /** Runs a command with nothing on standard input. */
  static Ks run(String... args) {
    return withInput("", args);
  }

  static Ks withInput(String input, String... args) {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ByteArrayOutputStream err = new ByteArrayOutputStream();
    InputStream in = new ByteArrayInputStream(input.getBytes(StandardCharsets.UTF_8));
    int exit = Main.run(in, out, err, args);
    return new Ks(exit, out.toString(StandardCharsets.UTF_8), err.toString(StandardCharsets.UTF_8));
  }

  /** Runs another command on this one's output. */
  Ks pipe(String... args) {
    return withInput(out, args);
  }

  List<String> lines() {
    return out.lines().toList();
  }

  /** Returns the output, read as diagrams. */
  List<Entry> entries() {
    return Mmp.parseAll(out);
  }

  /** Returns the output, read as JSON Lines. Numbers are Integer, Long, BigInteger or Double. */
  List<Map<String, Object>> records() {
    List<Map<String, Object>> records = new ArrayList<>();
    for (String line : lines()) {
      try (JsonParser json = new JsonFactory().createParser(line)) {
        json.enable(JsonParser.Feature.STRICT_DUPLICATE_DETECTION);
        assertThat(json.nextToken()).isEqualTo(JsonToken.START_OBJECT);
        records.add(object(json));
        assertThat(json.nextToken()).isNull();
      } catch (IOException e) {
        throw new UncheckedIOException(e);
      }
    }
    return records;
  }

  /** Returns the only record of the output. */
  Map<String, Object> record() {
    assertThat(lines()).as(err).hasSize(1);
    return records().get(0);
  }

  private static Map<String, Object> object(JsonParser json) throws IOException {
    Map<String, Object> fields = new LinkedHashMap<>();
    for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
      json.nextToken();
      fields.put(name, value(json));
    }
    return fields;
  }

  private static Object value(JsonParser json) throws IOException {
    return switch (json.currentToken()) {
      case START_OBJECT -> object(json);
      case START_ARRAY -> {
        List<Object> items = new ArrayList<>();
        while (json.nextToken() != JsonToken.END_ARRAY) {
          items.add(value(json));
        }
        yield items;
      }
      case VALUE_NUMBER_INT, VALUE_NUMBER_FLOAT -> json.getNumberValue();
      case VALUE_TRUE, VALUE_FALSE -> json.getBooleanValue();
      case VALUE_NULL -> null;
      default -> json.getText();
    };
  }
}

package ks.cli.internal.run;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * A JSON object that was read from a run's files. Every value that is no object or array is kept as
 * its text. Anything unexpected is an {@link IllegalArgumentException}.
 */
final class JsonText {
  private static final JsonFactory FACTORY = new JsonFactory();

  private final Map<String, Object> fields;

  private JsonText(Map<String, Object> fields) {
    this.fields = fields;
  }

  static JsonText read(String text) {
    try (JsonParser json = FACTORY.createParser(text)) {
      if (json.nextToken() == JsonToken.START_OBJECT && value(json) instanceof JsonText object) {
        return object;
      }
      throw new IllegalArgumentException("not a JSON object");
    } catch (IOException e) {
      throw new IllegalArgumentException("not valid JSON", e);
    }
  }

  private static Object value(JsonParser json) throws IOException {
    if (json.currentToken() == JsonToken.START_OBJECT) {
      Map<String, Object> fields = new LinkedHashMap<>();
      for (String name = json.nextFieldName(); name != null; name = json.nextFieldName()) {
        json.nextToken();
        fields.put(name, value(json));
      }
      return new JsonText(fields);
    }
    if (json.currentToken() == JsonToken.START_ARRAY) {
      List<Object> items = new ArrayList<>();
      while (json.nextToken() != JsonToken.END_ARRAY) {
        items.add(value(json));
      }
      return items;
    }
    return json.getText();
  }

  boolean has(String name) {
    return fields.containsKey(name);
  }

  Set<String> names() {
    return fields.keySet();
  }

  String text(String name) {
    return get(name, String.class);
  }

  int integer(String name) {
    return Integer.parseInt(text(name));
  }

  long number(String name) {
    return Long.parseLong(text(name));
  }

  boolean flag(String name) {
    return has(name) && text(name).equals("true");
  }

  JsonText object(String name) {
    return get(name, JsonText.class);
  }

  List<String> texts(String name) {
    List<?> items = get(name, List.class);
    return items.stream().map(String::valueOf).toList();
  }

  /** Returns the fields of an object that holds texts alone. */
  Map<String, String> textMap() {
    Map<String, String> texts = new LinkedHashMap<>();
    names().forEach(name -> texts.put(name, text(name)));
    return texts;
  }

  private <T> T get(String name, Class<T> type) {
    Object value = fields.get(name);
    if (!type.isInstance(value)) {
      throw new IllegalArgumentException("the field '" + name + "' is missing or of a wrong type");
    }
    return type.cast(value);
  }
}

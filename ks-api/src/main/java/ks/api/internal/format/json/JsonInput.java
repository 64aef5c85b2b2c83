package ks.api.internal.format.json;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import com.fasterxml.jackson.core.StreamReadConstraints;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.function.BiConsumer;
import java.util.regex.Pattern;
import ks.api.internal.format.mmp.EdgeScanner;
import ks.api.internal.format.mmp.Parsed;
import ks.api.internal.format.text.InputLimits;
import ks.api.internal.format.text.Lines;
import ks.api.internal.format.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Reads the JSON that starts on a line: a record, on one line or many; an array of records; or an
 * array of edges.
 */
public final class JsonInput {
  private static final int LOOK_AHEAD = 80;
  private static final Pattern START =
      Pattern.compile(
          "[\\s\uFEFF]*+(?:(?:\\[\\s*+)?\\{\\s*+(?:\"\\w*+\"\\s*+:|$)|\\[\\s*+(?:\\[|\\]?$))");

  /** Loaded when JSON is met, and not before. */
  private static final class Factory {
    static final JsonFactory INSTANCE =
        JsonFactory.builder()
            .streamReadConstraints(
                StreamReadConstraints.builder().maxStringLength(InputLimits.LINE_BYTES).build())
            .build();
  }

  private final Lines lines;
  private final long firstLine;
  private final EdgeScanner scanner;
  private final BiConsumer<Place, String> warnings;
  private final Feed feed = new Feed();
  private @Nullable JsonParser parser;
  private boolean inArray;
  private boolean more;
  private long line;

  public JsonInput(Lines lines, EdgeScanner scanner, BiConsumer<Place, String> warnings) {
    this.lines = lines;
    this.firstLine = lines.number();
    this.scanner = scanner;
    this.warnings = warnings;
  }

  public static boolean startsAt(Lines lines) {
    int first = lines.start() < lines.end() ? lines.bytes()[lines.start()] : 'a';
    if (first > ' ' && first != '{' && first != '[') {
      return false;
    }
    int end = Math.min(lines.end(), lines.start() + LOOK_AHEAD);
    String head =
        new String(lines.bytes(), lines.start(), end - lines.start(), StandardCharsets.UTF_8);
    return START.matcher(head).lookingAt();
  }

  public boolean hasMore() {
    return more;
  }

  /** Returns the line on which the last record starts. */
  public long line() {
    return line;
  }

  /** Returns the next record; null at the end of an array. */
  public @Nullable Parsed next() {
    more = false;
    try {
      JsonParser json = parser == null ? Factory.INSTANCE.createParser(feed) : parser;
      parser = json;
      JsonFields fields = readFields(json);
      more = inArray || json.currentLocation().getColumnNr() <= feed.contentLength;
      return fields == null ? null : fields.toEntry(scanner, warnings);
    } catch (JsonProcessingException e) {
      String reason = e.getOriginalMessage().split(" \\(|: expected close|\n", 2)[0];
      throw place(e.getLocation()).error("malformed JSON: " + reason);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      if (!more) {
        close();
      }
    }
  }

  private @Nullable JsonFields readFields(JsonParser json) throws IOException {
    JsonToken token = json.nextToken();
    boolean edgeList = false;
    if (!inArray && token == JsonToken.START_ARRAY) {
      inArray = true;
      token = json.nextToken();
      edgeList = token == JsonToken.START_ARRAY;
    }
    Place place = place(json.currentTokenLocation());
    line = place.line();
    if (token == null || token == JsonToken.END_ARRAY) {
      inArray = false;
      return null;
    }
    JsonFields fields = new JsonFields(json, place);
    if (edgeList) {
      inArray = false;
      fields.readEdges();
    } else if (token == JsonToken.START_OBJECT) {
      fields.readRecord();
    } else {
      throw place.error("expected a JSON record with the field \"mmp\"");
    }
    return fields;
  }

  private Place place(@Nullable JsonLocation location) {
    return location == null || location.getLineNr() < 1
        ? new Place(lines.source(), feed.number, 1)
        : new Place(
            lines.source(),
            Math.min(feed.number, firstLine + location.getLineNr() - 1),
            Math.max(1, location.getColumnNr()));
  }

  private void close() {
    if (feed.offset > 0) {
      lines.consume();
    }
    try {
      if (parser != null) {
        parser.close();
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Gives the parser a line at a time, so that it takes none past the end of its value. */
  private final class Feed extends InputStream {
    int offset;
    int contentLength;
    long number;

    @Override
    public int read() {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xFF;
    }

    @Override
    public int read(byte[] into, int at, int length) {
      if (offset == 0 && !nextLine()) {
        return -1;
      }
      int count = Math.min(length, lines.end() - lines.start() - offset);
      System.arraycopy(lines.bytes(), lines.start() + offset, into, at, count);
      offset += count;
      if (count < length) {
        into[at + count++] = '\n';
        offset = 0;
        lines.consume();
      }
      return count;
    }

    /** A record that was cut off does not swallow the one on the next line. */
    private boolean nextLine() {
      if (!lines.hasNext() || lines.overlong()) {
        return false;
      }
      boolean opens = lines.start() < lines.end() && lines.bytes()[lines.start()] == '{';
      if (opens && !inArray && lines.number() > firstLine) {
        return false;
      }
      number = lines.number();
      contentLength = lines.contentEnd() - lines.start();
      return true;
    }
  }
}

package ks.cli;

import java.time.Duration;
import java.util.Locale;
import java.util.StringJoiner;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Range;
import ks.api.ShortEdges;
import ks.api.number.Exact;
import ks.api.search.Part;
import picocli.CommandLine;
import picocli.CommandLine.TypeConversionException;

/** Reads the values of options, by their type. */
final class Converters {
  private Converters() {}

  static void register(CommandLine line) {
    line.setCaseInsensitiveEnumValuesAllowed(true);
    line.registerConverter(Duration.class, Converters::duration);
    line.registerConverter(Range.class, Converters::range);
    line.registerConverter(Part.class, Converters::part);
    line.registerConverter(Overlap.class, Converters::overlap);
    line.registerConverter(Field.class, text -> choice(Field.class, text));
    line.registerConverter(ShortEdges.class, text -> choice(ShortEdges.class, text));
    line.registerConverter(
        StatesCommand.Keep.class, text -> choice(StatesCommand.Keep.class, text));
  }

  /** Returns a constant as options and results spell it: {@code at-most-one}. */
  static String word(Enum<?> constant) {
    return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
  }

  private static <E extends Enum<E>> E choice(Class<E> type, String text) {
    StringJoiner words = new StringJoiner(" or ");
    for (E constant : type.getEnumConstants()) {
      if (word(constant).equalsIgnoreCase(text)) {
        return constant;
      }
      words.add(word(constant));
    }
    throw new TypeConversionException("'" + text + "' is not " + words);
  }

  private static Duration duration(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9}(?:\\.[0-9]+)?) ?(ms|s|m|min|h|d|)").matcher(text);
    if (!parts.matches() || Double.parseDouble(parts.group(1)) == 0) {
      throw new TypeConversionException("'" + text + "' is no time above 0: try 500ms, 2s or 10m");
    }
    double seconds =
        switch (parts.group(2)) {
          case "ms" -> 0.001;
          case "m", "min" -> 60;
          case "h" -> 3600;
          case "d" -> 86_400;
          default -> 1;
        };
    return Duration.ofNanos(Math.round(Double.parseDouble(parts.group(1)) * seconds * 1e9));
  }

  private static Range range(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})(?::([0-9]{1,9}))?").matcher(text);
    if (parts.matches()) {
      int min = Integer.parseInt(parts.group(1));
      int max = parts.group(2) == null ? min : Integer.parseInt(parts.group(2));
      if (min <= max) {
        return new Range(min, max);
      }
    }
    throw new TypeConversionException("'" + text + "' is not N, or A:B with A at most B");
  }

  private static Part part(String text) {
    Matcher parts = Pattern.compile("([0-9]{1,9})/([0-9]{1,9})").matcher(text);
    if (parts.matches() && Integer.parseInt(parts.group(1)) < Integer.parseInt(parts.group(2))) {
      return new Part(Integer.parseInt(parts.group(1)), Integer.parseInt(parts.group(2)));
    }
    throw new TypeConversionException("'" + text + "' is not I/N, with I from 0 to N-1");
  }

  private static Overlap overlap(String text) {
    Matcher parts = Pattern.compile(" *(\\+*\\S) *, *(\\+*\\S) *=(.+)").matcher(text);
    if (!parts.matches()) {
      throw new TypeConversionException("'" + text + "' is not of the form 1,7=1/9");
    }
    try {
      return new Overlap(parts.group(1), parts.group(2), Exact.parse(parts.group(3)));
    } catch (NumberFormatException e) {
      throw new TypeConversionException("'" + text + "': " + e.getMessage());
    }
  }
}

package ks.api.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;

/** Everything that a reader makes of some input when it goes on after errors. */
record Reading(List<Entry> entries, List<String> warnings, List<FormatException> errors) {
  static Reading of(String text) {
    return of(text.getBytes(StandardCharsets.UTF_8), OptionalInt.empty());
  }

  static Reading of(String text, int dimension) {
    return of(text.getBytes(StandardCharsets.UTF_8), OptionalInt.of(dimension));
  }

  static Reading of(byte[] bytes, OptionalInt dimension) {
    return of(new ByteArrayInputStream(bytes), dimension);
  }

  static Reading of(InputStream in, OptionalInt dimension) {
    return of(in, dimension, InputFormat.ANY);
  }

  static Reading of(InputStream in, OptionalInt dimension, InputFormat format) {
    Reading reading = new Reading(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    EntryReader reader = new EntryReader(in, "in", dimension, format, reading.warnings::add);
    while (reading.errors.size() < 10_000) {
      try {
        Optional<Entry> entry = reader.next();
        if (entry.isEmpty()) {
          return reading;
        }
        reading.entries.add(entry.get());
      } catch (FormatException e) {
        reading.errors.add(e);
      }
    }
    throw new AssertionError("the reader does not get past " + reading.errors.get(9_999));
  }

  List<String> diagrams() {
    return entries.stream().map(entry -> entry.diagram().toString()).toList();
  }

  Entry only() {
    assertThat(errors).isEmpty();
    assertThat(entries).hasSize(1);
    return entries.get(0);
  }

  String error() {
    assertThat(errors).as("read %s", diagrams()).isNotEmpty();
    return errors.get(0).getMessage();
  }
}

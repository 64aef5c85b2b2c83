package ks.api.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.stream.Collectors;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Contexts and vectors in many spellings. The two files of cases explain their own format. */
class CasesTest {
  record Case(
      String text, OptionalInt dimension, InputFormat format, String expected, String remark) {
    InputStream bytes(String lineEnd) {
      return new ByteArrayInputStream(text.replace("\n", lineEnd).getBytes(StandardCharsets.UTF_8));
    }

    @Override
    public String toString() {
      return text;
    }
  }

  static List<Case> contexts() throws IOException {
    return load("contexts.cases");
  }

  static List<Case> vectors() throws IOException {
    return load("vectors.cases");
  }

  private static List<Case> load(String name) throws IOException {
    try (InputStream in = CasesTest.class.getResourceAsStream(name)) {
      String all = new String(in.readAllBytes(), StandardCharsets.UTF_8);
      return Arrays.stream(all.split("(?m)^===")).skip(1).map(CasesTest::parse).toList();
    }
  }

  private static Case parse(String block) {
    String[] head = (block.substring(0, block.indexOf('\n')) + "|").split("\\|", -1);
    OptionalInt dimension = OptionalInt.empty();
    InputFormat format = InputFormat.ANY;
    for (String option : head[0].strip().split(" ", -1)) {
      if (option.matches("[0-9]+")) {
        dimension = OptionalInt.of(Integer.parseInt(option));
      } else if (!option.isEmpty()) {
        format = InputFormat.valueOf(option.toUpperCase(Locale.ROOT));
      }
    }
    String text =
        block.substring(block.indexOf('\n') + 1).replace("<TAB>", "\t").replace("<BEL>", "\u0007");
    return new Case(text, dimension, format, head[1].strip(), head[2].strip());
  }

  @ParameterizedTest
  @MethodSource("contexts")
  void readsContexts(Case sample) {
    for (String lineEnd : List.of("\n", "\r\n")) {
      List<String> results = new ArrayList<>();
      List<String> warnings = new ArrayList<>();
      EntryReader reader =
          new EntryReader(
              sample.bytes(lineEnd), "in", sample.dimension, sample.format, warnings::add);
      while (results.size() < 20) {
        try {
          Optional<Entry> entry = reader.next();
          if (entry.isEmpty()) {
            break;
          }
          results.add(named(entry.get()));
        } catch (FormatException e) {
          results.add("!" + e.getMessage());
        }
      }
      compare(sample, sample.expected, results, warnings);
    }
  }

  @ParameterizedTest
  @MethodSource("vectors")
  void readsVectors(Case sample) {
    List<String> warnings = new ArrayList<>();
    String result;
    try {
      result =
          VectorList.read(
                  sample.bytes("\r\n"), "in", sample.dimension, sample.format, warnings::add)
              .stream()
              .map(Object::toString)
              .collect(Collectors.joining(" "));
    } catch (FormatException e) {
      result = "!" + e.getMessage();
    }
    String expected = sample.expected.equals("*") ? "{1,0,0} {0,1,2} {0,2,-1}" : sample.expected;
    compare(sample, expected, List.of(result), warnings);
  }

  private static String named(Entry entry) {
    return Arrays.stream(entry.diagram().edges())
        .map(
            edge ->
                Arrays.stream(edge)
                    .mapToObj(v -> entry.name(entry.diagram().label(v)))
                    .collect(Collectors.joining(" ")))
        .collect(Collectors.joining(","));
  }

  private static void compare(
      Case sample, String expected, List<String> results, List<String> warnings) {
    List<String> wanted = expected.isEmpty() ? List.of() : List.of(expected.split(" / ", -1));
    String all = sample.text + "gave " + results + warnings;
    assertThat(results.size()).withFailMessage("%s", all).isEqualTo(wanted.size());
    for (int k = 0; k < wanted.size(); k++) {
      String want = wanted.get(k);
      String got = results.get(k);
      assertThat(
              want.startsWith("!")
                  ? got.startsWith("!") && got.contains(want.substring(1))
                  : got.equals(want))
          .withFailMessage("%s", all)
          .isTrue();
    }
    if (!sample.remark.equals("?") && !expected.startsWith("!")) {
      assertThat(
              sample.remark.isEmpty()
                  ? warnings.isEmpty()
                  : warnings.toString().contains(sample.remark))
          .withFailMessage("%s", all)
          .isTrue();
    }
  }
}

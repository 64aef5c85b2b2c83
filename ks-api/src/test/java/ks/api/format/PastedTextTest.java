package ks.api.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.util.List;
import java.util.OptionalInt;
import java.util.zip.GZIPOutputStream;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class PastedTextTest {
  private static final String CABELLO = "1234,4567,789A,ABCD,DEFG,GHI1,35CE,29BI,68FH.";
  private static final String TRIANGLE = "123,345,561.";

  private static Reading sample(String name) throws IOException {
    try (InputStream in = PastedTextTest.class.getResourceAsStream("as-typed/" + name + ".mmp")) {
      return Reading.of(in, OptionalInt.empty());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "latex, 0", "loop-notation-pdf, 0", "loop-notation, 0", "no-period, 0", "partial-vectors, 2",
    "spaces, 0", "tool-output, 0", "utf16, 0", "vectors-in-order, 18", "vectors-pdf, 18",
    "windows, 0", "wrapped, 0"
  })
  void samplesAreTheEighteenNine(String name, int vectors) throws IOException {
    Reading reading = sample("same-" + name);
    Entry entry = reading.only();
    assertThat(entry.diagram()).hasToString(CABELLO);
    assertThat(reading.warnings()).isEmpty();
    assertThat(ExactChecker.problems(Problem.of(entry.diagram()), entry.vectors()))
        .hasSize(18 - vectors);
  }

  @Test
  void otherSamplesGiveWhatTheirNamesPromise() throws IOException {
    assertThat(sample("same-odd-labels").only().diagram())
        .hasToString("{}+1++1,++1*'#,#\\=A,ABCD,DEFG,GHI{,+1*CE,}=BI,'\\FH.");
    assertThat(sample("same-title").diagrams()).containsExactly(CABELLO);
    assertThat(sample("same-title").warnings()).singleElement().asString().startsWith("in:2:1");
    assertThat(sample("two-without-periods").diagrams())
        .containsExactly(CABELLO, "1234,2356,1456.");
    assertThat(sample("warn-missing-comma").warnings())
        .singleElement()
        .asString()
        .contains("35CE29BI", "18-9");
    assertThat(sample("bad-label").error()).startsWith("in:1:29: 0 is not a vertex label");
    assertThat(sample("bad-repeated-vertex").error()).startsWith("in:1:14").contains("vertex 7");
    assertThat(sample("bad-vector").error()).startsWith("in:1:61").contains("3 components");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "123 , 345 , 561 .",
        "1 2 3, 3 4 5, 5 6 1.",
        "123,3 45,561.",
        "123\n,345,\n\n\f561\n.",
        "123, 34\n5, 561.",
        "6-3:123,345,561.",
        "6-3, 123,345,561.",
        "Kochen, 123,345,561.",
        "12. 123,345,561.",
        "Kochen, Specker and Bell: 123, 345, 561.",
        "no {0,1} state 123,345,561.",
        "note::123,345,561.",
        "triangle\t3\tyes\t123,345,561.\tno",
        "\"123,345,561.\"",
        "triangle,\"123,345,561.\",3",
        "“123,345,561.”",
        "$123,345,561.$",
        "123,345,561.,,",
        "```text\n\u001b[1;31m123\u001b[m,345,561.\n```",
        "123,345,561. # a loop",
        "# 12,23.\n% 12,23.\n123,345,561.",
        "\\texttt{123,\\allowbreak 345,\\-561}.",
        "\\verb|123,345,561.| \\\\",
        "6--3 & {\\tt 123,345,561.} \\\\",
        "１２３，345,\u00a0\u200b561.",
        "123,345,561,,,.",
        "123,345,,,561.",
        "123,345,,,5*6.1*.",
        "123,345,,\n,5*61*.",
        "#1 123,345,561.\n#1 State assignment found:\n#1 123,345,561\n#1 100,010,001.\n#1 Done"
      })
  void readsWithoutRemark(String text) {
    Reading reading = Reading.of(text);
    assertThat(reading.only().diagram()).hasToString(TRIANGLE);
    assertThat(reading.warnings()).isEmpty();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "Figure 1.\n123,345,561.",
        "Phys. Lett. A 212, 183 (1996)\n123,345,561.",
        "Cabello, Estebaranz, and Garcia, 1996\n123,345,561.",
        "Sets from {-1,0,1}\n123,345,561.",
        "name,vertices,mmp\n123,345,561.",
        "\\begin{verbatim}\n123,345,561.\n\\end{verbatim}",
        "123,345,561. (a triangle)",
        "Bub 123,345,561.",
        "{123,345,561}",
        "7-3 123,345,561.",
        "7-3\n123,345,561.",
        "123,34\n5,561"
      })
  void readsWithWarning(String text) {
    Reading reading = Reading.of(text);
    assertThat(reading.only().diagram()).hasToString(TRIANGLE);
    assertThat(reading.warnings()).isNotEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "123,345 561,789.|1:8: a space",
        "123 345,561.|title or an edge",
        "123 345 561.|1:4: a space",
        "123.345,561.|1:5: unexpected text",
        "123,,345.|1:5: an edge is empty",
        "123,3,45.|at least 2",
        "123,34+.|+ must be followed",
        "123,345,|breaks off",
        "123,3é5.|1:6: 'é'",
        "12345,56~78,9ABC.|unclear",
        "1234,45-~67,789A.|hyphen",
        "1234,4567,,,89*.|loop mark",
        "123,4::56,789.|repeats vertex :",
        "only words here|no diagram found",
        "{1={0,0,1},2={0,1,0}}|vectors without a diagram",
        "123.{1={0,0,1}|closing",
        "123.{1={0,0,1},1={0,1,0}}|two vectors",
        "123.{0,0,1}{0,1,0}|2 vectors without labels for 3",
        "123.{1={0,1}}|2 components",
        "123.{1={0,0.7071,1}}|1:11:"
      })
  void refusesWithPlaceAndCause(String text, String message) {
    assertThat(Reading.of(text.replace('~', '\n')).error()).contains(message);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "123,345.{1={1,0,0},2={0,1,0},3={0,0,1},4={1,1,0},5={1,-1,0}}",
        "123,345.{{1,0,0}{0,1,0}{0,0,1}{1,1,0}{1,-1,0}}",
        "123,345.{{{1,0,0}{0,1,0}{0,0,1}}{{0,0,1}{1,1,0}{1,-1,0}}}",
        "123,345. (1,0,0), (0,1,0), (0,0,1),\n(1,1,0), (1,−1,0).",
        "123,345\n1=(1,0,0); 2=(0,1,0);\n3=(0,0,1); 4=(1,1,0); 5=(1,-1,0)",
        "123,345.\n\n{1={1,0,0},2\n={0,1,0},3={0,\n0,1},4=\n{1,1,0},5={1,-\n1,0}\n}",
        "{\\tt 123,345}.\n{\\tt 12\\ldots 5} =\n\\{1,0,0\\}\\{0,1,0\\}\\break\n"
            + "\\{0,0,1\\}\\hfil\\{1,1,0\\}\\{1,$-$1,0\\}."
      })
  void readsVectorsInEveryLayout(String text) {
    Reading reading = Reading.of(text + "\n" + TRIANGLE);
    assertThat(reading.errors()).isEmpty();
    assertThat(reading.entries().stream().map(Mmp::format))
        .containsExactly("123,345.{1={1,0,0},2={0,1,0},3={0,0,1},4={1,1,0},5={1,-1,0}}", TRIANGLE);
  }

  @Test
  void readsNumbersAsPapersPrintThem() {
    Vectors clean = Mmp.parse("12.{1={omega^2,Sqrt[2]},2={1/2,Root[#^3-2&,1]}}").vectors();
    assertThat(Mmp.parse("12. {1 = {ω2, √2}, 2 = {0.5, Root[#^3−2&, 1]}}").vectors())
        .isEqualTo(clean);
    assertThat(Mmp.parse("{\\tt 12.} \\{1=\\{$\\omega^2$,\\sqrt{2}\\}\\}").vectors().get("1"))
        .isEqualTo(clean.get("1"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE", "UTF-16BE", "UTF-32", "windows-1252"})
  void readsEveryEncodingAndLineEnd(String charset) throws IOException {
    for (String end : List.of("\n", "\r\n", "\r")) {
      byte[] bytes =
          ("6–3 12’,’45,561." + end + end + "1," + end).getBytes(Charset.forName(charset));
      ByteArrayOutputStream packed = new ByteArrayOutputStream();
      try (GZIPOutputStream gzip = new GZIPOutputStream(packed)) {
        gzip.write(bytes);
      }
      for (byte[] file : List.of(bytes, packed.toByteArray())) {
        Reading reading = Reading.of(file, OptionalInt.empty());
        assertThat(reading.diagrams()).containsExactly("12','45,561.");
        assertThat(reading.error()).startsWith("in:3:");
      }
    }
  }

  @Test
  void aBadLineCostsNoOther() {
    for (String bad :
        List.of("120,345.", "123.{1={0,0,1},", "123.{1={0,0", "{\"mmp\":", "\u0001")) {
      Reading reading = Reading.of(TRIANGLE + "\n" + bad + "\n{\"mmp\":\"12.\"}\n" + CABELLO);
      assertThat(reading.diagrams()).as(bad).containsExactly(TRIANGLE, "12.", CABELLO);
      assertThat(reading.errors()).singleElement().extracting(FormatException::line).isEqualTo(2L);
    }
    assertThat(Reading.of("123.{1={0,0,1},\n" + CABELLO).diagrams()).containsExactly(CABELLO);
  }

  @ParameterizedTest
  @ValueSource(strings = {"Kochen.", "18-9.", "#123,345,561.", "$123,345,561$.", "123,345678,891."})
  void cleanInputThatLooksMistakenIsReadAsItStandsWithAWarning(String text) {
    Reading reading = Reading.of(text);
    assertThat(reading.diagrams()).containsExactly(text);
    assertThat(reading.warnings()).hasSize(1);
  }

  @Test
  void splitsTwoDiagramsOnOneLine() {
    assertThat(Reading.of("6-3 " + TRIANGLE + " 18-9 " + CABELLO).diagrams())
        .containsExactly(TRIANGLE, CABELLO);
    assertThat(Reading.of((TRIANGLE + " ").repeat(10_000)).error()).contains("a line of its own");
  }

  @Test
  void readsPublishedCollections() throws IOException {
    Reading criticals = Reading.of(Files.readString(ReferenceData.outside("criticals-pra17.mmp")));
    assertThat(criticals.errors()).isEmpty();
    assertThat(criticals.entries()).hasSize(115);
    assertThat(criticals.warnings()).isEmpty();
    List<Entry> complex = ReferenceData.outsideEntries("complex-sets.mmp");
    assertThat(complex).hasSize(6);
    for (Entry entry : complex) {
      Problem problem = Problem.of(entry.diagram(), entry.dimension(), Field.COMPLEX);
      assertThat(ExactChecker.problems(problem, entry.vectors())).isEmpty();
    }
    assertThat(Reading.of(Files.readString(ReferenceData.outside("graphs-3d.tsv")), 3).entries())
        .hasSize(574);
  }
}

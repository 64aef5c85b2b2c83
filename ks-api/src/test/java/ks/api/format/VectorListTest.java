package ks.api.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import ks.api.number.ExactVector;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class VectorListTest {
  private final List<String> warnings = new ArrayList<>();

  private List<ExactVector> read(byte[] bytes) {
    return VectorList.read(
        new ByteArrayInputStream(bytes), "f", OptionalInt.empty(), warnings::add);
  }

  private List<ExactVector> read(String text) {
    return read(text.getBytes(StandardCharsets.UTF_8));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{1,0,-1/2}\n{0,Sqrt[2],1}",
        "{1,0,-1/2}{0,√2,1}",
        "rays = {{1, 0, −1/2},\n {0, Sqrt[2],\n 1}};",
        "\\{1,0,-\\frac{1}{2}\\}, \\{0,\\sqrt{2},1\\}",
        "My rays\n# first\n1={1,0,-0.5}\nA = (0,sqrt2,1).",
        "[[1, 0, \"-1/2\"], [0, \"sqrt(2)\", 1]]",
        "[[ 1  0 -0.5]\n [ 0 sqrt2 1]]",
        "[1 0 -1/2; 0 sqrt(2) 1]",
        "((1),0,-1/2), (0,Root[#^2-2&,2],1)",
        "12.{1={1,0,-1/2},2={0,Sqrt[2],1}}",
        "(2-1),0,-1/2\n0,Root[#^2-2&,2],1\n",
        "\ufeffx,y,z\r\n\"1\",\"0\",\"-0.5\"\r\n0,√2,1\r\n,,\r\n",
        "sep=;\r1;0;-0,5;\r0;Sqrt[2];1;\r",
        "1,0,\"-0,5\"\n0,sqrt2,1",
        "name\ti\tj\tk\n1\t1\t0\t-0.5\n2\t0\tsqrt2\t1",
        ",0,1,2\n0,1,0,-0.5\n1,0,sqrt2,1",
        "Peres 24 rays,,,\n,,,\nname,x,y,z\n1,1,0,-0.5\n2,0,sqrt2,1",
        "```csv\n1,0,-0.5\n0,sqrt2,1\n```",
        "1.000000000000000000e+00 0.000000000000000000e+00 -5.000000000000000000e-01\n0E+00 sqrt2 1E0",
        "v1,1,0,-0.5\nv2,0,sqrt2,1",
        "\"{1,0,-1/2}\"\n\"{0,sqrt2,1}\"",
        "1 0 -1/2\n\n0 sqrt2 1"
      })
  void readsTheFormsThatPeopleBring(String text) {
    String expected = "[{1,0,-1/2}, {0,Sqrt[2],1}]";
    assertThat(read(text)).hasToString(expected);
    assertThat(read(text.getBytes(StandardCharsets.UTF_16LE))).hasToString(expected);
  }

  @Test
  void aLabelledVectorOfImaginaryUnitsIsNoHeader() {
    assertThat(read("a,i,i\nb,1,-1")).hasToString("[{i,i}, {1,-1}]");
  }

  @Test
  void saysWhenItSkipsALine() {
    assertThat(read("x,y\ni,1")).hasToString("[{i,1}]");
    assertThat(warnings).containsExactly("f:1:1: skipped this line as a title");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|f:1:1: the file holds no vector",
        "1,0,0~0,0.7071,1|f:2:3: 0.7071 looks rounded",
        "1,0,0~0,1|f:2:1: this vector has 2 components, not 3",
        "1,0,0~0,,1|f:2:3: a component is missing",
        "1,0,0~0,(0.5),1|f:2:3: a spreadsheet may mean a negative number",
        "sqr2,1,0~0,0,1|f:1:1: expected a number",
        "{1,0},{0,0}|f:1:8: the zero vector",
        "{1,0}~{0,1|f:2:1: this bracket is not closed",
        "{1,0}~0,1~{1,1}|f:2:1: expected a vector"
      })
  void namesPlaceAndCause(String text, String message) {
    assertThatThrownBy(() -> read(text.replace('~', '\n'))).hasMessageStartingWith(message);
  }

  @Test
  void anyTextIsReadOrRefusedWithAPlace() {
    String[] tokens = "0|1|-1|i|x|,|,|;|\t| |\n|\n|{|}|[|]|(|)|\"|=|#|\\|.|1,0|{1,0}".split("\\|");
    Random random = new Random(1);
    for (int trial = 0; trial < 3000; trial++) {
      String text =
          random
              .ints(random.nextInt(10), 0, tokens.length)
              .mapToObj(i -> tokens[i])
              .collect(Collectors.joining());
      try {
        assertThat(read(text)).isNotEmpty().noneMatch(ExactVector::isZero);
      } catch (FormatException e) {
        assertThat(e.column()).as(text).isBetween(1, text.length() + 1);
      }
    }
  }
}

package ks.api.format;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.Collectors;
import ks.api.Diagram;
import ks.api.Labels;
import ks.api.Vectors;
import ks.api.number.ExactVector;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class ReaderFuzzTest {
  private static final int ROUNDS = Integer.getInteger("ks.fuzz", 1500);
  private static final List<String> SEEDS =
      List.of(
          "18–9a: 1234,4567,789A,\nABCD,DE\nFG,GHI1,,,3*5*C*E*,2*9.B*I*.",
          "#1 pass:: 123,3+1{.{1={0,0,1},{={Sqrt[2],(1+i)/2,Root[#^3-2&,1]}}",
          "{\\tt 123,\\hfil 345}. \\{1,0,0\\}\\{0,\\sqrt{2},\\frac{1}{2}\\}\\verb|a|",
          "123,345. (1,0,0)(0,1,0)\n(0,0,1)(1,ω2,0)(1,−1,0)",
          "{\"mmp\":\"123,345.\",\"dim\":3,\"vectors\":{\"1\":[\"1\",0,0]}}",
          "[{\"edges\":[[1,2],[2,3]]},\n{\"mmp\":\"12.\"}]",
          "name,\"123,345.\",x\nIpD?GUbV?\tno\n~??~\nDQc");
  private static final String SIGNS = ",,..{{}}[]()==++**::  \t\n\n\r\"\\#%$-~012Aa„‘é\0";

  /** Clean edges over the labels that are also punctuation, JSON, LaTeX or comments. */
  private static Entry awkward(Random random) {
    int size = 2 + random.nextInt(4);
    Diagram shape = Samples.random(size, 8, 1 + random.nextInt(7), random);
    List<Integer> labels = new ArrayList<>();
    "\"#$%&'()*-/:;<=>?@[\\]^_`{|}~189abt"
        .chars()
        .forEach(c -> labels.add(Labels.ALPHABET.indexOf(c) + (random.nextInt(9) == 0 ? 90 : 0)));
    Collections.shuffle(labels, random);
    int[][] edges = shape.edges();
    Arrays.stream(edges).forEach(edge -> Arrays.setAll(edge, i -> labels.get(edge[i])));
    Diagram diagram = Diagram.of(edges);
    List<ExactVector> vectors = new ArrayList<>();
    for (int v = 0; v < diagram.vertexCount(); v++) {
      vectors.add(ExactVector.of(random.longs(size, -2, 12).toArray()));
    }
    return Entry.of(diagram)
        .withVectors(random.nextBoolean() ? Vectors.NONE : Vectors.of(diagram, vectors));
  }

  @Test
  void cleanInputIsNeverRepaired() {
    Random random = new Random(1);
    for (int round = 0; round < ROUNDS; round++) {
      List<Entry> entries =
          List.of(awkward(random), awkward(random).withNote("a, b.{c}"), awkward(random));
      String text = entries.stream().map(Mmp::format).collect(Collectors.joining("\n"));
      assertThat(Reading.of(text).entries()).as(text).isEqualTo(entries);
    }
  }

  @Test
  void anyNoteLeavesTheDiagramAlone() {
    Random random = new Random(2);
    for (int round = 0; round < ROUNDS; round++) {
      Entry entry = awkward(random);
      String line =
          Mmp.format(entry.withNote(mutated(random.nextBoolean() ? "" : seed(random), random)));
      assertThat(Reading.of("12.\n" + line).entries().stream().map(read -> read.withNote("")))
          .as(line)
          .containsExactly(Mmp.parse("12."), entry);
    }
  }

  @Test
  void wrappingAtAnyWidthChangesNothing() {
    Random random = new Random(3);
    for (int round = 0; round < ROUNDS / 10; round++) {
      Entry part = Samples.connectedPart(Samples.master(3 + random.nextInt(3)), 12, random);
      Entry entry = Samples.relabelled(part, random);
      String line = Mmp.format(entry);
      String text = line.replaceAll("(.{" + (12 + random.nextInt(70)) + "})", "$1\n");
      Reading reading = Reading.of(text + "\n" + text);
      assertThat(reading.errors()).as(text).isEmpty();
      assertThat(reading.entries()).as(text).containsExactly(entry, entry);
    }
  }

  @Test
  void damagedInputGivesEntriesOrErrorsAndNothingElse() {
    Random random = new Random(4);
    for (int round = 0; round < 3 * ROUNDS; round++) {
      String text = "\n\n" + mutated(seed(random), random);
      Reading reading;
      try {
        reading = random.nextBoolean() ? Reading.of(text) : Reading.of(text, 4);
      } catch (RuntimeException e) {
        throw new AssertionError(text, e);
      }
      assertThat(reading.errors()).as(text).allMatch(e -> e.line() >= 3 && e.column() >= 1);
      for (Entry entry : reading.entries()) {
        assertThat(Mmp.parse(Mmp.format(entry)).diagram()).as(text).isEqualTo(entry.diagram());
      }
    }
  }

  @Test
  void howTheBytesArriveChangesNothing() {
    byte[] bytes = String.join("\r\n", SEEDS).getBytes(StandardCharsets.UTF_8);
    InputStream trickle =
        new ByteArrayInputStream(bytes) {
          @Override
          public synchronized int read(byte[] into, int offset, int length) {
            return super.read(into, offset, Math.min(length, 1));
          }
        };
    Reading whole = Reading.of(bytes, OptionalInt.of(4));
    Reading slow = Reading.of(trickle, OptionalInt.of(4));
    assertThat(slow.entries()).isNotEmpty().isEqualTo(whole.entries());
    assertThat(slow.errors()).hasToString(whole.errors().toString());
  }

  @Test
  void longAndDeepInputOverflowsNothing() {
    String edges = "123,345,".repeat(50_000) + "561.";
    assertThat(Mmp.diagram(edges).edgeCount()).isEqualTo(100_001);
    assertThat(Mmp.diagram("x: " + edges.replace(",", ", ")).edgeCount()).isEqualTo(100_001);
    for (String unit : List.of("{", "(", "+", "{1=", ",", "1,1")) {
      assertThat(Reading.of("12.{1={" + unit.repeat(50_000)).errors()).as(unit).hasSize(1);
      assertThat(Reading.of("12." + unit.repeat(50_000) + "x").errors()).as(unit).hasSize(1);
    }
    assertThat(Reading.of("1" + "+".repeat(10_001) + "2,34.").error()).contains("10000 plus");
  }

  private static String seed(Random random) {
    return SEEDS.get(random.nextInt(SEEDS.size()));
  }

  private static String mutated(String seed, Random random) {
    StringBuilder text = new StringBuilder(seed);
    for (int edits = 1 + random.nextInt(5); edits > 0; edits--) {
      int at = random.nextInt(text.length() + 1);
      switch (random.nextInt(5)) {
        case 0 -> text.delete(at, at + 1 + random.nextInt(20));
        case 1 -> text.insert(at, seed(random).substring(random.nextInt(20), 20));
        default -> text.insert(at, SIGNS.charAt(random.nextInt(SIGNS.length())));
      }
    }
    return text.toString();
  }
}

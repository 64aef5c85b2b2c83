package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Vectors;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** {@code solve --keep-vectors}. */
class KeepVectorsTest {
  private static void assertCompleted(Entry start) {
    Ks solve = Ks.withInput(Mmp.format(start), "solve", "--keep-vectors");

    assertThat(solve.out()).as(Mmp.format(start)).startsWith("realizable");
    assertThat(solve.entries().get(0).vectors().byLabel())
        .containsAllEntriesOf(start.vectors().byLabel());
    assertThat(solve.pipe("verify").exit()).isZero();
  }

  @Test
  void warnsWithoutTheOptionAndKeepsWithIt() {
    String line = "123,345.{1={1,2,2},3={2,1,-2}}";

    assertThat(Ks.withInput(line, "solve").err()).contains("--keep-vectors");
    assertThat(Ks.withInput("123,345.", "solve").err()).doesNotContain("--keep-vectors");
    assertCompleted(Mmp.parse(line));
    assertCompleted(Mmp.parse("123,345.{1={1,i,0}}"));
  }

  @Test
  void turnsARigidSolutionOntoTheKeptVectors() {
    assertCompleted(
        Mmp.parse("1234,1567,289A,58BC,36DE,9BDF,4AGH,7CGI,EFHI.{1={1,2,2,4},2={2,-1,4,-2}}"));
  }

  @Test
  void takesTheOtherVectorsFromTheComponents() {
    String line = "123,345.{1={3,4,0}}";
    Ks found = Ks.withInput(line, "solve", "--keep-vectors", "--components", "0,1,-1,3,-4");
    Ks none = Ks.withInput(line, "solve", "--keep-vectors", "--components", "0,1,-1");

    assertThat(found.out()).startsWith("realizable (finite").contains("1={3,4,0}");
    assertThat(found.entries().get(0).vectors().byLabel().values())
        .allMatch(v -> v.toString().matches("\\{((0|1|-1|3|-4),?)+}|\\{3,4,0}"));
    assertThat(found.pipe("verify").exit()).isZero();
    assertThat(none.out()).startsWith("none-in-scope").contains("given the kept vectors");
  }

  @Test
  void goesBeyondTheDefaultComponents() {
    Ks run = Ks.withInput("123,345.{1={1,2,3}}", "solve", "--keep-vectors", "--solver", "finite");

    assertThat(run.out()).startsWith("realizable (input").contains("1={1,2,3}");
  }

  @Test
  void refutesKeptVectorsWithAnotherOverlap() {
    String line = "123,345,567.{1={1,0,0},7={1,1,1}}";

    assertThat(Ks.withInput(line, "solve", "--keep-vectors", "--overlap", "1,7=1/2").out())
        .startsWith("unrealizable (input")
        .contains("1 and 7 have another overlap");
    assertThat(Ks.withInput(line, "solve", "--keep-vectors", "--overlap", "1,7=1/3").out())
        .startsWith("realizable");
  }

  @Test
  void completesALongPathWithSmallNumbers() {
    String labels = "123456789ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz";
    List<String> edges =
        IntStream.range(0, 30).mapToObj(i -> labels.substring(2 * i, 2 * i + 3)).toList();
    String line = String.join(",", edges) + ".{1={1,2,3},9={1,1,5}}";

    assertThat(Ks.withInput(line, "solve", "--keep-vectors").out()).startsWith("realizable (input");
  }

  /** The kept vectors are reflected, so that neither small components nor guesses complete them. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"4|0,1,-1,i,-i|1,2,i,1|3", "4|0,1,-1,i,-i|1,2,i,1|5", "5|0,1,-1|1,2,0,1,3|4"})
  void completesAFewVectorsOfATightSystem(
      int dimension, String components, String axis, int count) {
    Random random = new Random(count);
    Entry part = Samples.connectedPart(Samples.master(dimension, components), 16, random);
    ExactVector normal = ExactVector.of(Exact.parseList(axis));
    List<String> labels = new ArrayList<>(part.vectors().byLabel().keySet());
    Collections.shuffle(labels, random);
    Map<String, ExactVector> some = new LinkedHashMap<>();
    for (String label : labels.subList(0, count)) {
      ExactVector v = part.vectors().byLabel().get(label);
      Exact factor = normal.inner(v).multiply(Exact.of(-2)).divide(normal.inner(normal));
      some.put(
          label,
          ExactVector.of(
              IntStream.range(0, dimension)
                  .mapToObj(k -> v.get(k).add(factor.multiply(normal.get(k))))
                  .toList()));
    }
    assertCompleted(part.withVectors(new Vectors(some)));
  }

  @Test
  void neverRefutesAPartOfASolution() {
    Random random = new Random(1);
    int completed = 0;
    for (int i = 0; i < 40; i++) {
      Entry master = i % 4 == 3 ? Samples.master(4, "0,1,-1,i,-i") : Samples.master(3 + i % 2);
      Entry part = Samples.connectedPart(master, 2 + random.nextInt(6), random);
      List<String> labels = new ArrayList<>(part.vectors().byLabel().keySet());
      Collections.shuffle(labels, random);
      Map<String, ExactVector> some = new LinkedHashMap<>();
      labels.stream()
          .limit(1 + random.nextInt(labels.size()))
          .forEach(label -> some.put(label, part.vectors().byLabel().get(label)));
      String line = Mmp.format(part.withVectors(new Vectors(some)));
      String field = i % 4 == 3 ? "complex" : "real";
      Ks solve =
          Ks.withInput(line, "solve", "--keep-vectors", "--budget", "0.02", "--field", field);

      assertThat(solve.out()).as(line).matches("(?s)(realizable|unknown).*");
      if (solve.exit() == 0) {
        completed++;
        assertThat(solve.entries().get(0).vectors().byLabel()).containsAllEntriesOf(some);
        assertThat(solve.pipe("verify").exit()).isZero();
      }
    }
    assertThat(completed).isGreaterThan(35);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "123,345.{1={1,0,0},2={1,1,0}} | 1 and 2 are not orthogonal",
        "123,345.{1={1,0,0},2={0,1,0},4={0,1,1}} | span the space",
        "123,345,567.{1={1,0,0},2={0,1,0},6={0,0,1}} | are collinear",
        "123,345,561.{1={1,0,0}} | unrealizable"
      })
  void provesThatThereIsNoCompletion(String line, String reason) {
    assertThat(Ks.withInput(line, "solve", "--keep-vectors").out())
        .startsWith("unrealizable")
        .contains(reason, "given the kept vectors");
  }

  @Test
  void refusesWhatItCannotKeep() {
    Ks complex = Ks.withInput("123.{1={1,i,0}}", "solve", "--keep-vectors", "--field", "real");

    assertThat(complex.exit()).isEqualTo(2);
    assertThat(complex.err()).contains("cannot be kept");
    assertThat(Ks.run("solve", "--keep-vectors", "--cross-check", "@cabello").exit()).isEqualTo(2);
  }
}

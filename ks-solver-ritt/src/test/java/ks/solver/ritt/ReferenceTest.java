package ks.solver.ritt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against the reference data. With {@code -Dks.long=true} it takes whole files. */
class ReferenceTest {
  /** The 38-19 is beyond the solver; docs/ritt.md says why. */
  static Stream<ReferenceData.Row> paper() {
    return ReferenceData.paperDiagrams().stream()
        .filter(row -> !row.text("name").equals("smallest-4d-loop5"));
  }

  @ParameterizedTest
  @MethodSource("paper")
  void decidesThePapersDiagrams(ReferenceData.Row row) {
    assertThat(Verdicts.word(row.diagram(), Field.REAL))
        .isEqualTo(Verdicts.expected(row.yes("real_solution")));
  }

  @Test
  void refutesTheHardCandidates() {
    assertThat(ReferenceData.hard())
        .hasSize(23)
        .allMatch(diagram -> Verdicts.word(diagram, Field.REAL).equals("unrealizable"));
  }

  @ParameterizedTest
  @EnumSource(Field.class)
  void decidesASampleOfTheCandidatesHoweverLabelled(Field field) {
    List<Diagram> candidates = ReferenceData.candidates();
    Random random = new Random(1);
    for (int i = field.ordinal(); i < candidates.size(); i += 20) {
      Diagram diagram = candidates.get(i);
      assertThat(Verdicts.word(diagram, field))
          .as("%s", diagram)
          .isNotEqualTo("unknown")
          .isEqualTo(Verdicts.word(Samples.relabelled(diagram, random), field));
    }
  }

  @ParameterizedTest
  @CsvSource({"REAL,129", "COMPLEX,131"})
  @EnabledIfSystemProperty(named = "ks.long", matches = "true")
  void decidesAllCandidates(Field field, long solvable) {
    assertThat(
            ReferenceData.candidates().stream()
                .collect(
                    Collectors.groupingBy(d -> Verdicts.word(d, field), Collectors.counting())))
        .isEqualTo(Map.of("realizable", solvable, "unrealizable", 902 - solvable));
  }

  @Test
  void agreesWithUijlenAndWesterbaan() {
    List<ReferenceData.Row> rows = ReferenceData.outsideTable("graphs-3d.tsv");
    assertThat(rows).hasSize(574);
    for (int i = 0; i < rows.size(); i += Boolean.getBoolean("ks.long") ? 1 : 8) {
      Diagram diagram = Verdicts.fromGraph6(rows.get(i).text("graph6"));
      assertThat(Verdicts.word(Problem.of(diagram, 3, Field.REAL)))
          .as("%s", rows.get(i))
          .isEqualTo(Verdicts.expected(rows.get(i).yes("embeddable")));
    }
  }

  @Test
  void solvesThePublishedComplexSetsFromTheirDiagrams() {
    assertThat(ReferenceData.outsideEntries("complex-sets.mmp"))
        .hasSize(6)
        .allMatch(entry -> Verdicts.word(entry.diagram(), Field.COMPLEX).equals("realizable"));
  }
}

package ks.solver.ritt;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import ks.api.Field;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The solver against the reference data. */
class ReferenceTest {
  static Stream<ReferenceData.Row> paper() {
    return ReferenceData.paperDiagrams().stream()
        .filter(row -> !row.text("name").matches("smallest-4d-loop[45].*"));
  }

  @ParameterizedTest
  @MethodSource("paper")
  void decidesThePapersDiagrams(ReferenceData.Row row) {
    assertThat(Verdicts.word(row.diagram(), Field.REAL))
        .isEqualTo(Verdicts.expected(row.yes("real_solution")));
  }
}

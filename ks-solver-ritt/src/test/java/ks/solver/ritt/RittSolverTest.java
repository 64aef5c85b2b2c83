package ks.solver.ritt;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.spi.Trace;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Overlaps, fields, odd shapes, budgets and explanations. */
class RittSolverTest {
  /** Has vectors over ℂ, and none over ℝ. */
  private static final String COMPLEX_ONLY =
      "1234,1567,289A,58BC,36DE,9BDF,4AGH,7CGI,EFHI,1JKL,8JMN,GKMO.";

  private static Problem hexagon(Field field, String overlap) {
    return Problem.of(Catalog.diagram("hexagon"), 3, field)
        .withOverlaps(List.of(new Overlap("1", "7", Exact.parse(overlap))));
  }

  private static List<String> explanation(Problem problem) {
    List<String> lines = new ArrayList<>();
    Verdict explained = Verdicts.RITT.solve(problem, Budget.STANDARD, lines::add);
    assertThat(explained).isEqualTo(Verdicts.RITT.solve(problem));
    return lines;
  }

  /** Sqrt[2]/13 lies just below 1/9, and the last two are conjugates on either side of it. */
  @ParameterizedTest
  @CsvSource({
    "1/10,true",
    "1/9,true",
    "1/8,false",
    "1001/9000,false",
    "1,false",
    "Sqrt[2]/13,true",
    "(2-Sqrt[2])/10,true",
    "(2+Sqrt[2])/10,false"
  })
  void theHexagonAllowsOverlapsUpToOneNinth(String overlap, boolean solvable) {
    for (Field field : Field.values()) {
      assertThat(Verdicts.word(hexagon(field, overlap))).isEqualTo(Verdicts.expected(solvable));
    }
  }

  @Test
  void threeUnbiasedBasesOfThePlaneNeedComplexNumbers() {
    Exact half = Exact.parse("1/2");
    List<Overlap> unbiased =
        List.of(
            new Overlap("1", "3", half), new Overlap("1", "5", half), new Overlap("3", "5", half));
    Diagram bases = Mmp.diagram("12,34,56.");
    assertThat(Verdicts.word(Problem.of(bases, 2, Field.REAL).withOverlaps(unbiased)))
        .isEqualTo("unrealizable");
    assertThat(Verdicts.word(Problem.of(bases, 2, Field.COMPLEX).withOverlaps(unbiased)))
        .isEqualTo("realizable");
  }

  @Test
  void aKochenSpeckerSystemCanNeedComplexNumbers() {
    assertThat(Verdicts.word(Mmp.diagram(COMPLEX_ONLY), Field.REAL)).isEqualTo("unrealizable");
    assertThat(Verdicts.word(Mmp.diagram(COMPLEX_ONLY), Field.COMPLEX)).isEqualTo("realizable");
  }

  @Test
  void anOverlapOfZeroIsAnEdge() {
    Problem path = Problem.of(Mmp.diagram("123,345."));
    assertThat(Verdicts.word(path.withOverlaps(List.of(new Overlap("1", "4", Exact.ZERO)))))
        .isEqualTo("unrealizable");
  }

  @Test
  void carriesRootsOfHigherDegree() {
    Problem problem =
        Problem.of(Mmp.diagram("123,345."))
            .withOverlaps(List.of(new Overlap("1", "4", Exact.parse("Root[4#^3-1&,1]"))));
    assertThat(Verdicts.word(problem)).isEqualTo("realizable");
    assertThat(Verdicts.vectors(Verdicts.RITT.solve(problem)).toString()).contains("Root[");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ' ',
      value = {
        "12. 2 true",
        "12,23. 2 false",
        "12,34,56,78. 2 true",
        "123,124. 3 false",
        "123,124. 4 true",
        "123,345,561. 4 true",
        "123,123. 3 true",
        "12,13,14,23,24,34. 3 false",
        "12,23,34,41. 3 false",
        "12,23,34,45,51. 3 true",
        "1234,1256,1278,129A,12BC,12DE,12FG,12HI. 4 true",
        "123,345,567,789,9A1,BCD,DEF,FGH,HIJ,JKB. 3 true",
        "123,345,567,789,9A1,BCD,DEF,FGB. 3 false",
      })
  void decidesShortEdgesSpareDimensionsAndSeveralComponents(
      String mmp, int dimension, boolean solvable) {
    for (Field field : Field.values()) {
      assertThat(Verdicts.word(Problem.of(Mmp.diagram(mmp), dimension, field)))
          .isEqualTo(Verdicts.expected(solvable));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"cabello", "kernaghan", "ks-24-13", "bub", "conway-kochen", "pentagon"})
  void prefersSmallIntegers(String name) {
    Vectors vectors = Verdicts.vectors(Verdicts.RITT.solve(Problem.of(Catalog.diagram(name))));
    assertThat(vectors.byLabel().values()).allMatch(v -> v.toString().matches("\\{(-?\\d,?)+}"));
  }

  @ParameterizedTest
  @CsvSource({"cabello,0", "ks-24-13,1", "pentagon,2", "ks-19-10,0"})
  void countsFreeParameters(String name, int expected) {
    Verdict verdict = Verdicts.RITT.solve(Problem.of(Catalog.diagram(name)));
    assertThat(((Verdict.Realizable) verdict).freeParameters()).hasValue(expected);
  }

  @ParameterizedTest
  @CsvSource({"1/10,1", "1/9,0"})
  void theLargestOverlapLeavesNoFreedom(String overlap, int expected) {
    Verdict verdict = Verdicts.RITT.solve(hexagon(Field.REAL, overlap));
    assertThat(((Verdict.Realizable) verdict).freeParameters()).hasValue(expected);
  }

  @Test
  void saysWhichBudgetRanOut() {
    Problem hard = Problem.of(Catalog.diagram("smallest-4d-loop5"));
    Map<Budget, String> reasons =
        Map.of(
            Budget.STANDARD.withEffort(0.005), "steps ran out",
            Budget.within(Duration.ofMillis(50)), "time limit ran out");
    reasons.forEach(
        (budget, reason) -> {
          Verdict.Unknown verdict = (Verdict.Unknown) Verdicts.RITT.solve(hard, budget, Trace.OFF);
          assertThat(verdict.reason()).contains(reason);
          assertThat(verdict.outOfBudget()).isTrue();
        });
  }

  @Test
  void givesTheSameVectorsOnEveryThread() {
    Problem problem = Problem.of(Catalog.diagram("ks-27-16"));
    assertThat(IntStream.range(0, 4).parallel().mapToObj(i -> Verdicts.RITT.solve(problem)))
        .containsOnly(Verdicts.RITT.solve(problem));
  }

  @Test
  void explainsBasisCasesAndWhyEachClosed() {
    List<String> lines = explanation(hexagon(Field.REAL, "1/8"));
    assertThat(lines)
        .anyMatch(line -> line.startsWith("The first basis vectors are "))
        .anyMatch(line -> line.contains("- case "))
        .anyMatch(line -> line.contains("closed: 1 and 4 are the same ray"));
  }

  @Test
  void explainsASolutionByItsFinalSystem() {
    assertThat(explanation(hexagon(Field.REAL, "1/10")))
        .anyMatch(line -> line.startsWith("The final system"))
        .anyMatch(line -> line.startsWith("Take "));
  }

  @Test
  void explainsASumOfProjectors() {
    assertThat(explanation(Problem.of(Catalog.diagram("smallest-4d-loop4-b"))))
        .anyMatch(line -> line.contains("P(") && line.endsWith("the identity"));
  }
}

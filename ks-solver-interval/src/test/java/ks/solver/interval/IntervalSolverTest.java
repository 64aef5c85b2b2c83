package ks.solver.interval;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.search.SolverChain;
import ks.api.spi.Trace;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class IntervalSolverTest {
  /** Its only solutions have coinciding rays, and no forced zero shows it. */
  private static final String DEGENERATE = "19A,27B,38C,59B,6AC,14,23,47,48,58,67.";

  private final IntervalSolver solver = new IntervalSolver();

  /** The chain checks every witness, and turns a wrong one into unknown. */
  private Verdict solve(Problem problem) {
    return SolverChain.ask(solver, problem, Budget.STANDARD, Trace.OFF).verdict();
  }

  private static Problem hexagon(String overlap, Field field) {
    return Problem.of(Catalog.diagram("hexagon"), 3, field)
        .withOverlaps(List.of(new Overlap("1", "7", Exact.parse(overlap))));
  }

  static Stream<ReferenceData.Row> quickPaperDiagrams() {
    return ReferenceData.paperDiagrams().stream()
        .filter(row -> !row.text("name").matches("smallest-4d-loop[45].*"));
  }

  @ParameterizedTest
  @MethodSource("quickPaperDiagrams")
  void decidesThePaperDiagramsUnderAnyLabelling(ReferenceData.Row row) {
    for (Diagram diagram :
        List.of(row.diagram(), Samples.relabelled(row.diagram(), new Random(1)))) {
      assertThat(solve(Problem.of(diagram)).word())
          .isEqualTo(row.yes("real_solution") ? "realizable" : "unrealizable");
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1/10,REAL,realizable",
    "1/9,REAL,realizable",
    "Sqrt[2]/20,REAL,realizable",
    "1/8,REAL,unrealizable",
    "1,REAL,unrealizable",
    "1/9,COMPLEX,realizable",
    "1/2,COMPLEX,unrealizable"
  })
  void meetsOverlaps(String overlap, Field field, String verdict) {
    assertThat(solve(hexagon(overlap, field)).word()).isEqualTo(verdict);
  }

  @Test
  void enclosesASolutionWhoseNumbersAreNotRecognised() {
    Exact value = Exact.parse("Root[#^11+#-1&,1]");
    Problem problem =
        Problem.of(Mmp.diagram("123,345."))
            .withOverlaps(List.of(new Overlap("1", "4", value)))
            .withDigits(60);
    Witness witness = ((Verdict.Realizable) solve(problem)).witness();
    assertThat(witness)
        .isInstanceOfSatisfying(
            Witness.Enclosure.class,
            box -> assertThat(box.radius()).isLessThan(new BigDecimal("1e-60")));
  }

  @Test
  void aSmallResidualIsNoProof() {
    Verdict verdict = solve(hexagon("1/9+1/10^40", Field.REAL));
    assertThat(verdict).isInstanceOf(Verdict.Unknown.class);
    assertThat(((Verdict.Unknown) verdict).approximation()).isPresent();
    assertThat(((Verdict.Unknown) verdict).reason()).contains("proves nothing");
  }

  @Test
  void refutesOverlapsThatContradictTheDiagramOrEachOther() {
    Problem problem = Problem.of(Mmp.diagram("123,345."));
    Overlap half = new Overlap("1", "4", Exact.parse("1/2"));
    Overlap third = new Overlap("4", "1", Exact.parse("1/3"));
    Overlap onEdge = new Overlap("1", "2", Exact.parse("1/2"));
    Overlap zero = new Overlap("1", "4", Exact.ZERO);
    assertThat(solve(problem.withOverlaps(List.of(half, half))).word()).isEqualTo("realizable");
    for (List<Overlap> bad : List.of(List.of(half, third), List.of(onEdge), List.of(zero))) {
      assertThat(solve(problem.withOverlaps(bad)).word()).isEqualTo("unrealizable");
    }
  }

  @Test
  void threeUnbiasedBasesOfAPlaneNeedComplexNumbers() {
    List<Overlap> unbiased =
        Stream.of("13", "15", "35")
            .map(pair -> new Overlap(pair.substring(0, 1), pair.substring(1), Exact.parse("1/2")))
            .toList();
    Diagram diagram = Mmp.diagram("12,34,56.");
    assertThat(solve(Problem.of(diagram, 2, Field.REAL).withOverlaps(unbiased)).word())
        .isEqualTo("unrealizable");
    assertThat(solve(Problem.of(diagram, 2, Field.COMPLEX).withOverlaps(unbiased)).word())
        .isEqualTo("realizable");
  }

  @Test
  void aRefutationThatUsesTheSeparationNamesIt() {
    Problem degenerate = Problem.of(Mmp.diagram(DEGENERATE));
    assertThat(solver.configured(Map.of("separation", "0.2")).solve(degenerate))
        .isInstanceOfSatisfying(
            Verdict.NoneInScope.class, none -> assertThat(none.reason()).contains("δ = 0.2"));
    assertThat(solver.configured(Map.of("separation", "0")).solve(degenerate).word())
        .isEqualTo("unknown");
  }

  @Test
  void aSolutionCloserThanTheSeparationStillCounts() {
    Problem close =
        Problem.of(Mmp.diagram("123,345."))
            .withOverlaps(List.of(new Overlap("1", "4", Exact.parse("9999/10000"))));
    assertThat(solve(close).word()).isEqualTo("realizable");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "12.;2;realizable",
        "12,23.;2;unrealizable",
        "123,345,561.;4;realizable",
        "12,23,34,41.;3;unrealizable",
        "12,23,34,41.;4;realizable",
        "123,123,12.;3;realizable",
        "123,456,789.;3;realizable",
        "KLM,123,345,567,789,9AB,BCD,DEF,FG1,2IA,6IE,4HC,8JG,HIJ.;3;unrealizable",
        "12345678,89ABCDEF,FGHIJKL1.;8;realizable"
      })
  void takesShortEdgesAnyDimensionAndSeveralComponents(String mmp, int dimension, String verdict) {
    assertThat(solve(Problem.of(Mmp.diagram(mmp), dimension, Field.REAL)).word())
        .isEqualTo(verdict);
  }

  @Test
  void givesExactVectorsTheSameOnEveryThread() {
    Problem problem = Problem.of(Catalog.diagram("cabello"));
    List<Verdict> verdicts =
        IntStream.range(0, 4).parallel().mapToObj(i -> solver.solve(problem)).toList();
    assertThat(verdicts).containsOnly(verdicts.get(0));
    Witness witness = ((Verdict.Realizable) verdicts.get(0)).witness();
    assertThat(ExactChecker.problems(problem, ((Witness.ExactVectors) witness).vectors()))
        .isEmpty();
  }

  @Test
  void stopsWhenTheBudgetRunsOut() {
    Problem problem = Problem.of(Catalog.diagram("smallest-4d-loop5"));
    assertThat(solver.solve(problem, Budget.STANDARD.withEffort(0.001), Trace.OFF))
        .isInstanceOfSatisfying(
            Verdict.Unknown.class, unknown -> assertThat(unknown.outOfBudget()).isTrue());
  }

  @Test
  void saysHowMuchWasCoveredAndUnderWhichAssumption() {
    Problem problem = Problem.of(Catalog.diagram("smallest-4d-loop4-b"));
    Budget budget = Budget.STANDARD.withEffort(0.015);
    Verdict apart = solver.solve(problem, budget, Trace.OFF);
    Verdict free = solver.configured(Map.of("separation", "0")).solve(problem, budget, Trace.OFF);
    assertThat(((Verdict.Unknown) apart).reason())
        .containsPattern("[1-9][-.E0-9]*% of the domain was covered, with rays at least δ = 0.1 ");
    assertThat(((Verdict.Unknown) free).reason()).contains("covered, with no separation");
  }

  @Test
  void explainsARefutation() {
    List<String> lines = new ArrayList<>();
    solver.solve(Problem.of(Catalog.diagram("smallest-3d-loop5-b")), Budget.STANDARD, lines::add);
    assertThat(lines).anyMatch(line -> line.startsWith("model"));
    assertThat(lines.get(lines.size() - 1)).contains("excluded", "no separation");
  }

  @ParameterizedTest
  @CsvSource({
    "separation,-1",
    "separation,2",
    "separation,NaN",
    "bisection,x",
    "contractors,hull+"
  })
  void refusesBadOptions(String name, String value) {
    assertThatThrownBy(() -> solver.configured(Map.of(name, value)))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(name);
  }
}

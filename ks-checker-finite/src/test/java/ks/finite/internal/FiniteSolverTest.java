package ks.finite.internal;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.format.Entry;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.api.search.SolverChain;
import ks.api.spi.MasterBuilder;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FiniteSolverTest {
  private static Solver with(String components) {
    return new FiniteSolver().configured(Map.of("components", components));
  }

  private static boolean solves(Solver solver, Problem problem) {
    Verdict verdict = SolverChain.ask(solver, problem, Budget.STANDARD, Trace.OFF).verdict();
    assertThat(verdict).isInstanceOfAny(Verdict.Realizable.class, Verdict.NoneInScope.class);
    return verdict instanceof Verdict.Realizable;
  }

  @Test
  void solvesTwentySixCandidates() {
    Solver solver = Plugins.installed().get(Solver.class, "finite");
    assertThat(ReferenceData.candidates())
        .filteredOn(d -> solves(solver, Problem.of(d)))
        .hasSize(26);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "peres-4d|0,1,-1|true",
        "cabello|0,1|false",
        "peres-3d|0,±1,±√2,3|true",
        "peres-3d|0,±1,±2|false",
        "bub|0,±1,±2,5|true",
        "conway-kochen|0,±1,±2,5|true",
        "smallest-4d-loop5|0,±1|false",
        "dual-of-conway-kochen|0,±1,±2,5|false"
      })
  void decidesKnownSystems(String name, String components, boolean expected) {
    assertThat(solves(with(components), Problem.of(Catalog.diagram(name)))).isEqualTo(expected);
  }

  /** The kept vector lies in the pool or outside it. */
  @Test
  void completesJustWhatBruteForceCompletes() {
    Random random = new Random(5);
    List<ExactVector> pool = Brute.rays(3, "0,1,-1");
    List<ExactVector> choices = Brute.rays(3, "0,1,-1,2");
    Set<Boolean> outcomes = new HashSet<>();
    for (int i = 0; i < 150; i++) {
      Problem problem = Problem.of(Samples.randomMixed(3, 7, 4, random), 3, Field.REAL);
      ExactVector vector = choices.get(random.nextInt(choices.size()));
      Vectors kept = new Vectors(Map.of(problem.diagram().label(0), vector));
      Verdict verdict =
          with("0,1,-1").complete(problem, kept, Budget.STANDARD, Trace.OFF).orElseThrow();
      boolean expected = Brute.completable(problem, vector, pool);

      assertThat(verdict.word()).isEqualTo(expected ? "realizable" : "none-in-scope");
      outcomes.add(expected);
    }
    assertThat(outcomes).hasSize(2);
  }

  @Test
  void keepsToTheField() {
    Diagram twoBases = Mmp.diagram("12,34,56.");
    Solver solver = with("0,±1,±i");
    assertThat(solves(solver, Problem.of(twoBases, 2, Field.COMPLEX))).isTrue();
    assertThat(solves(solver, Problem.of(twoBases, 2, Field.REAL))).isFalse();
    assertThat(solves(with("0,±i"), Problem.of(Catalog.diagram("cabello")))).isTrue();
  }

  @Test
  void saysUnknownPastALimit() {
    Diagram diagram = Catalog.diagram("smallest-4d-loop5");
    assertThat(new FiniteSolver().solve(Problem.of(diagram, 32, Field.REAL)))
        .isInstanceOfSatisfying(
            Verdict.Unknown.class, unknown -> assertThat(unknown.reason()).contains("limit"));
    assertThat(
            with("0,±1,±2").solve(Problem.of(diagram), Budget.STANDARD.withEffort(1e-9), Trace.OFF))
        .isInstanceOfSatisfying(
            Verdict.Unknown.class, unknown -> assertThat(unknown.outOfBudget()).isTrue());
  }

  /** Symmetry breaking must lose nothing, whatever symmetry the components have or lack. */
  @ParameterizedTest
  @ValueSource(
      strings = {"0,1", "0,1,-1", "0,1,-2", "1,-1,2", "0,1,i", "0,1,omega", "0,1,-1,omega"})
  void agreesWithPlainBacktracking(String components) {
    Random random = new Random(components.hashCode());
    Solver solver = with(components);
    List<ExactVector> rays = Brute.rays(3, components);
    Set<Boolean> seen = new HashSet<>();
    for (int trial = 0; trial < 40; trial++) {
      int vertices = 4 + random.nextInt(3);
      int[][] edges = new int[2 + random.nextInt(4)][];
      Arrays.setAll(
          edges,
          e -> random.ints(0, vertices).distinct().limit(2 + random.nextInt(4) / 3).toArray());
      Diagram diagram = Diagram.of(edges);
      Problem problem = Problem.of(diagram, 3, Field.COMPLEX);
      if (random.nextBoolean()) {
        Exact value = Exact.of(Rational.of(1, 2 + random.nextInt(3)));
        problem =
            problem.withOverlaps(List.of(new Overlap(diagram.label(0), diagram.label(1), value)));
      }
      boolean expected = Brute.solvable(problem, rays);
      assertThat(solves(solver, problem))
          .as("%s %s", diagram, problem.overlaps())
          .isEqualTo(expected);
      seen.add(expected);
    }
    assertThat(seen).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {"3|0,1,-1,2", "4|0,±1", "4|0,1,-1,omega", "4|0,±1,±i", "5|0,±1", "6|0,1,omega"})
  void solvesRelabelledPartsOfMasterSets(int dimension, String components) {
    MasterBuilder.MasterSet set =
        new CliqueMasterBuilder()
            .fromComponents(dimension, Exact.parseList(components), MasterBuilder.Edges.BASES);
    Entry master = Entry.of(set.diagram());
    Solver solver = with(components);
    Random random = new Random(dimension);
    for (int trial = 0; trial < 12; trial++) {
      Diagram part =
          Samples.relabelled(
              Samples.connectedPart(master, 2 + trial / 2, random).diagram(), random);
      assertThat(solves(solver, Problem.of(part, dimension, Field.COMPLEX)))
          .as("%s", part)
          .isTrue();
    }
  }
}

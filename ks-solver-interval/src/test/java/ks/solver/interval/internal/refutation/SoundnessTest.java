package ks.solver.interval.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.api.format.Entry;
import ks.api.spi.Trace;
import ks.api.testkit.Samples;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.conditions.ForcedZeros;
import ks.solver.interval.internal.confirmation.Rays;
import ks.solver.interval.internal.contractors.Constraint;
import ks.solver.interval.internal.contractors.Contractor;
import ks.solver.interval.internal.contractors.HullConsistency;
import ks.solver.interval.internal.contractors.IntervalNewton;
import ks.solver.interval.internal.contractors.Shaving;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Feeds solvable diagrams to the parts that refute, with no numerical search to forestall them. */
class SoundnessTest {
  private static final double ROUNDING = 1e-14;

  private static OperationMeter effort() {
    return new OperationMeter(Budget.STANDARD.start(Long.MAX_VALUE));
  }

  private static Entry sample(int dimension, Field field, Random random) {
    Entry master =
        field == Field.REAL ? Samples.master(dimension) : Samples.master(dimension, "0,1,-1,i,-i");
    return Samples.relabelled(Samples.connectedPart(master, 4 + random.nextInt(7), random), random);
  }

  private static double[] unit(Entry entry, int vertex) {
    return entry.vectors().get(entry.diagram().label(vertex)).orElseThrow().unit();
  }

  @ParameterizedTest
  @CsvSource({"3,REAL", "4,REAL", "5,REAL", "3,COMPLEX", "4,COMPLEX"})
  void forcedZerosAreZerosOfKnownVectors(int dimension, Field field) {
    Random random = new Random(dimension);
    for (int i = 0; i < 100; i++) {
      Entry entry = sample(dimension, field, random);
      Diagram diagram = entry.diagram();
      ForcedZeros zeros = new ForcedZeros(Problem.of(diagram), List.of(), Trace.OFF);
      assertThat(zeros.close(effort())).as("%s", diagram).isEmpty();
      for (int v = 0; v < diagram.vertexCount(); v++) {
        for (int u = 0; u < diagram.vertexCount(); u++) {
          if (zeros.orthogonal(u, v)) {
            assertThat(Rays.overlap(unit(entry, u), unit(entry, v), 2)).isLessThan(ROUNDING);
          }
        }
      }
    }
  }

  @ParameterizedTest
  @CsvSource({"3,REAL", "4,REAL", "5,REAL", "3,COMPLEX", "4,COMPLEX"})
  void contractorsKeepAKnownSolution(int dimension, Field field) {
    Random random = new Random(dimension);
    int shrunk = 0;
    for (int i = 0; i < 25; i++) {
      Entry entry = sample(dimension, field, random);
      Problem problem = Problem.of(entry.diagram(), dimension, field);
      Core whole =
          new Core(
              IntStream.range(0, entry.diagram().vertexCount()).boxed().toList(),
              Arrays.stream(entry.diagram().edges())
                  .map(edge -> Arrays.stream(edge).boxed().toList())
                  .toList());
      GramEquations model = model(problem, whole);
      double[] solution = solution(entry, model, field, random);
      Contractor hull = new HullConsistency(model.variables(), model.constraints(), effort());
      Contractor newton = new IntervalNewton(model.coordinateSystem(), effort());
      Contractor shaving = new Shaving(hull, b -> OptionalInt.of(random.nextInt(b.size())));
      for (Contractor contractor : List.of(hull, newton, shaving, hull.andThen(newton))) {
        Box box = new Box(model.variables());
        double width = Math.pow(10, -3 * random.nextDouble());
        for (int v = Box.ONE + 1; v < solution.length; v++) {
          box.narrow(
              v,
              solution[v] - width * random.nextDouble(),
              solution[v] + width * random.nextDouble());
        }
        Box before = new Box(box);
        assertThat(contractor.contract(box)).isTrue();
        for (int v = Box.ONE + 1; v < solution.length; v++) {
          assertThat(solution[v]).isBetween(box.lo(v) - ROUNDING, box.hi(v) + ROUNDING);
          assertThat(box.gap(v)).isLessThan(Math.abs(solution[v]) + ROUNDING);
          shrunk += contractor == newton && box.width(v) < before.width(v) ? 1 : 0;
        }
      }
    }
    assertThat(shrunk).as("ranges that the Newton step narrowed").isPositive();
  }

  /** Returns the inner products of the known vectors, each given a random sign or phase. */
  private static double[] solution(Entry entry, GramEquations model, Field field, Random random) {
    double[][] vectors = new double[model.rays()][];
    for (int v = 0; v < vectors.length; v++) {
      double angle = Math.PI * (field == Field.REAL ? random.nextInt(2) : 2 * random.nextDouble());
      double[] unit = unit(entry, v);
      vectors[v] = new double[unit.length];
      for (int k = 0; k < unit.length; k += 2) {
        vectors[v][k] = unit[k] * Math.cos(angle) - unit[k + 1] * Math.sin(angle);
        vectors[v][k + 1] = unit[k] * Math.sin(angle) + unit[k + 1] * Math.cos(angle);
      }
    }
    double[] solution = new double[model.variables()];
    for (GramEquations.Pair pair : model.pairs()) {
      solution[pair.real()] = Rays.inner(vectors[pair.first()], vectors[pair.second()], 0);
      solution[pair.imaginary()] = Rays.inner(vectors[pair.first()], vectors[pair.second()], 1);
    }
    return solution;
  }

  /** A rigid system has few solutions, so a wrong sign, a wrong cut or a lost box would show. */
  @ParameterizedTest
  @CsvSource({
    "cabello,order,hull+newton",
    "hexagon,widest,hull",
    "kernaghan,failures,hull+shaving",
    "ks-22-13-a,order,hull+shaving+newton",
    "peres-4d,order,hull+newton",
    "peres-3d,order,hull+newton",
    "ks-24-13,order,hull+newton",
    "hexagon-dropped,order,hull+newton"
  })
  void branchAndPruneEndsAtASolution(String name, String rule, String contractors) {
    Random random = new Random(7);
    Settings settings = Settings.of(Map.of("bisection", rule, "contractors", contractors));
    for (int i = 0; i < 2; i++) {
      Problem problem = Problem.of(Samples.relabelled(Catalog.diagram(name), random));
      Core core = Core.of(problem, List.of(), effort()).get(0);
      GramEquations model = model(problem, core);
      List<Constraint> assumptions = new ArrayList<>(model.separation(settings.greatestOverlap()));
      assumptions.addAll(SymmetryCuts.of(model, core, List.of(), effort()));
      BranchAndPrune search = new BranchAndPrune(model, assumptions, settings, effort());
      search.advance(5_000);
      assertThat(search.survivor()).isPresent();
      assertThat(search.covered()).isLessThan(1);
    }
  }

  @Test
  void theCoveredShareGrowsAndIsWholeJustWhenNoBoxIsLeft() {
    Problem problem = Problem.of(Catalog.diagram("smallest-4d-loop4-a"));
    Core core = Core.of(problem, List.of(), effort()).get(0);
    GramEquations model = model(problem, core);
    List<Constraint> cuts = SymmetryCuts.of(model, core, List.of(), effort());
    BranchAndPrune search = new BranchAndPrune(model, cuts, Settings.of(Map.of()), effort());
    List<Double> shares = new ArrayList<>();
    while (!search.isExhausted() && search.survivor().isEmpty()) {
      shares.add(search.covered());
      search.advance(20);
    }
    assertThat(shares).isSorted().startsWith(0.0).anyMatch(s -> s > 0.1).allMatch(s -> s < 1);
    assertThat(search.covered()).isEqualTo(1);
  }

  @ParameterizedTest
  @CsvSource({"3,REAL", "4,REAL", "3,COMPLEX", "4,COMPLEX"})
  void partsOfMasterSetsAreNeverRefuted(int dimension, Field field) {
    Random random = new Random(10 + dimension);
    for (int i = 0; i < 15; i++) {
      Problem problem = Problem.of(sample(dimension, field, random).diagram(), dimension, field);
      for (Core core : Core.of(problem, List.of(), effort())) {
        GramEquations model = model(problem, core);
        List<Constraint> cuts = SymmetryCuts.of(model, core, List.of(), effort());
        Refutation refutation =
            new Refutation(model, cuts, Settings.of(Map.of()), effort(), Trace.OFF);
        refutation.separate("the master sets keep the default separation");
        assertThat(refutation.advance(40)).as("%s", problem.diagram()).isEmpty();
      }
    }
  }

  private static GramEquations model(Problem problem, Core core) {
    ForcedZeros zeros = new ForcedZeros(problem, List.of(), Trace.OFF);
    assertThat(zeros.close(effort())).isEmpty();
    return new GramEquations(problem, core, zeros, List.of(), effort());
  }
}

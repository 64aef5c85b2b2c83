package ks.solver.interval.internal.refutation;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.StringJoiner;
import java.util.function.IntUnaryOperator;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.api.spi.Trace;
import ks.api.testkit.Samples;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.conditions.ForcedZeros;
import ks.solver.interval.internal.conditions.OverlapCondition;
import ks.solver.interval.internal.contractors.Constraint;
import ks.solver.interval.internal.contractors.HullConsistency;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SymmetryCutsTest {
  private final OperationMeter meter = new OperationMeter(Budget.STANDARD.start(Long.MAX_VALUE));

  @ParameterizedTest
  @CsvSource({"smallest-4d-loop5,24", "cabello,72"})
  void findsTheKnownNumberOfSymmetriesUnderAnyLabelling(String name, int count) {
    Random random = new Random(1);
    for (int i = 0; i < 3; i++) {
      Diagram diagram = Samples.relabelled(Catalog.diagram(name), random);
      List<Integer> order = Core.of(Problem.of(diagram), List.of(), meter).get(0).vertices();
      int[][] kinds = new int[order.size()][order.size()];
      for (int[] edge : diagram.edges()) {
        for (int u : edge) {
          Arrays.stream(edge).forEach(v -> kinds[order.indexOf(u)][order.indexOf(v)] = 1);
        }
      }
      assertThat(CoreSymmetries.of(kinds, meter)).hasSize(count);
    }
  }

  /**
   * The symmetries of a ring are its turns and reflections. Overlaps of 1 with 3 and of 3 with 5
   * leave one reflection if they are equal, and none if not. The cuts read only absolute values, so
   * any table of inner products will do.
   */
  @ParameterizedTest
  @CsvSource({"5,REAL,", "8,REAL,", "7,COMPLEX,", "8,REAL,1/2", "8,REAL,1/3", "9,COMPLEX,1/2"})
  void justOneCopyOfARingMeetsTheCuts(int size, Field field, String second) {
    StringJoiner ring = new StringJoiner(",", "", ".");
    for (int v = 1; v <= size; v++) {
      ring.add(v + "" + (v % size + 1));
    }
    Problem problem = Problem.of(Mmp.diagram(ring.toString()), 4, field);
    List<IntUnaryOperator> group = new ArrayList<>();
    if (second == null) {
      for (int turn = 0; turn < size; turn++) {
        int by = turn;
        group.addAll(List.of(v -> (v + by) % size, v -> Math.floorMod(by - v, size)));
      }
    } else {
      problem =
          problem.withOverlaps(
              List.of(
                  new Overlap("1", "3", Exact.parse("1/2")),
                  new Overlap("3", "5", Exact.parse(second))));
      group.add(v -> v);
      if (second.equals("1/2")) {
        group.add(v -> Math.floorMod(4 - v, size));
      }
    }
    List<OverlapCondition> conditions = OverlapCondition.of(problem);
    Core core = Core.of(problem, conditions, meter).get(0);
    ForcedZeros zeros = new ForcedZeros(problem, conditions, Trace.OFF);
    GramEquations gram = new GramEquations(problem, core, zeros, conditions, meter);
    List<Constraint> cuts = SymmetryCuts.of(gram, core, conditions, meter);
    HullConsistency hull = new HullConsistency(gram.variables(), cuts, meter);
    Random random = new Random(size);
    for (int i = 0; i < 50; i++) {
      double[] moduli = random.doubles(size * size).toArray();
      assertThat(group.stream().filter(g -> hull.contract(copy(gram, core, moduli, g, random))))
          .hasSize(1);
    }
  }

  /** Returns a narrow box around the permuted inner products, with random signs or phases. */
  private static Box copy(
      GramEquations gram, Core core, double[] moduli, IntUnaryOperator symmetry, Random random) {
    int size = core.vertices().size();
    Box box = new Box(gram.variables());
    for (GramEquations.Pair pair : gram.pairs()) {
      if (pair.second() < size) {
        int u = symmetry.applyAsInt(core.vertices().get(pair.first()));
        int v = symmetry.applyAsInt(core.vertices().get(pair.second()));
        double modulus = moduli[size * Math.min(u, v) + Math.max(u, v)];
        boolean real = pair.imaginary() == Box.ZERO;
        double angle = Math.PI * (real ? random.nextInt(2) : 2 * random.nextDouble());
        double re = modulus * Math.cos(angle);
        double im = modulus * Math.sin(angle);
        box.narrow(pair.real(), re - 1e-12, re + 1e-12);
        box.narrow(pair.imaginary(), im - 1e-12, im + 1e-12);
      }
    }
    return box;
  }
}

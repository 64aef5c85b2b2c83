package ks.solver.interval.internal.confirmation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import ks.api.Approximation;
import ks.api.Budget;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Witness;
import ks.api.format.Mmp;
import ks.api.number.Exact;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.conditions.OverlapCondition;
import org.apfloat.ApfloatContext;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class KrawczykTest {
  private final OperationMeter effort = new OperationMeter(Budget.STANDARD.start(Long.MAX_VALUE));

  private CoordinateEquations frame(Problem problem) {
    return new CoordinateEquations(problem, problem.field(), OverlapCondition.of(problem), 0);
  }

  private double[] solution(CoordinateEquations frame) {
    Random random = new Random(3);
    double[][] vectors = new double[frame.vertexCount()][];
    Descent descent = new Descent(frame, frame.system(), effort);
    while (true) {
      Arrays.setAll(vectors, v -> Rays.random(frame.slots(v).length, random));
      Optional<double[]> point = descent.solve(descent.descend(frame.point(vectors), 0.2));
      if (point.isPresent() && Rays.leastSine(frame.vectors(point.get()), frame.parts()) > 0.1) {
        return point.get();
      }
    }
  }

  private Witness.Enclosure enclosure(Problem problem) {
    CoordinateEquations frame = frame(problem);
    Krawczyk box = Krawczyk.test(frame, solution(frame), effort).orElseThrow();
    return box.enclosure(problem, effort).orElseThrow();
  }

  @Test
  void theDigitsAreThoseOfTheKnownSolution() {
    Exact value = Exact.parse("Sqrt[2]/3");
    Problem problem =
        Problem.of(Mmp.diagram("12,34."))
            .withOverlaps(List.of(new Overlap("1", "3", value)))
            .withDigits(500);
    Witness.Enclosure enclosure = enclosure(problem);
    BigDecimal cosine = enclosure.centre().byLabel().get("3").get(0).re().abs();
    assertThat(enclosure.radius()).isLessThan(BigDecimal.ONE.scaleByPowerOfTen(-500));
    assertThat(cosine.subtract(value.sqrt().toBigDecimal(600)).abs())
        .isLessThanOrEqualTo(enclosure.radius());
  }

  @ParameterizedTest
  @CsvSource({"pentagon,REAL", "hexagon,COMPLEX", "ks-27-16,REAL"})
  void theCentreMeetsEveryEquationToItsDigits(String name, Field field) {
    Diagram diagram = Catalog.diagram(name);
    var centre = enclosure(Problem.of(diagram, 3, field).withDigits(80)).centre().byLabel();
    for (int[] edge : diagram.edges()) {
      for (int u : edge) {
        for (int v : edge) {
          BigDecimal re = u == v ? BigDecimal.ONE.negate() : BigDecimal.ZERO;
          BigDecimal im = BigDecimal.ZERO;
          for (int k = 0; k < 3; k++) {
            Approximation.Component a = centre.get(diagram.label(u)).get(k);
            Approximation.Component b = centre.get(diagram.label(v)).get(k);
            re = re.add(a.re().multiply(b.re())).add(a.im().multiply(b.im()));
            im = im.add(a.re().multiply(b.im())).subtract(a.im().multiply(b.re()));
          }
          assertThat(re.abs().add(im.abs()).setScale(80, RoundingMode.HALF_UP)).isZero();
        }
      }
    }
  }

  @Test
  void dependentEquationsAreRefused() {
    CoordinateEquations frame = frame(Problem.of(Catalog.diagram("cabello")));
    assertThat(Krawczyk.test(frame, solution(frame), effort)).isEmpty();
  }

  @Test
  void aPointBesideTheSolutionIsRefused() {
    CoordinateEquations frame = frame(Problem.of(Catalog.diagram("pentagon")));
    double[] point = solution(frame);
    point[point.length - 1] += 1e-5;
    assertThat(Krawczyk.test(frame, point, effort)).isEmpty();
  }

  @Test
  void aRegularSolutionWithCoincidingRaysIsRefused() {
    CoordinateEquations frame = frame(Problem.of(Mmp.diagram("123,145.")));
    double[][] apart = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 0.6, 0.8}, {0, 0.8, -0.6}};
    double[][] together = {{1, 0, 0}, {0, 1, 0}, {0, 0, 1}, {0, 1, 0}, {0, 0, 1}};
    assertThat(Krawczyk.test(frame, frame.point(apart), effort)).isPresent();
    assertThat(Krawczyk.test(frame, frame.point(together), effort)).isEmpty();
  }

  @Test
  void refinementLeavesNoThreadAndNoHook() {
    enclosure(Problem.of(Mmp.diagram("123,145.")).withDigits(3_000));
    var global = ApfloatContext.getGlobalContext();
    assertThat(global.getCleanupAtExit()).isFalse();
    assertThat(((ForkJoinPool) global.getExecutorService()).getPoolSize()).isZero();
    assertThat(ApfloatContext.getThreadContext()).isNull();
  }
}

package ks.solver.interval.internal.confirmation;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.Stream;
import ks.api.Diagram;
import ks.api.number.Rational;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.GaussJordan;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;

/**
 * Removes the free parameters of a numerical solution, one at a time, by setting the ratio of two
 * coordinates of a vector to a small fraction. What is left is an isolated solution, so its numbers
 * are algebraic. Among the pins tried, the one that leaves the fewest irrational ratios wins.
 *
 * <p>Each free parameter takes up to about 50 descents and eliminations, which are cubic in the
 * number of unknowns.
 */
final class Pinning {
  /** At a singular solution, doubles give only half their digits. */
  private static final double NOISE = 1e-5;

  private static final int TRIES = 10;
  private static final int LARGEST_SNAP = 30;
  private static final List<Rational> SMALL = smallFractions();

  private final Diagram diagram;
  private final CoordinateEquations coordinates;
  private final Random random;
  private final OperationMeter meter;

  /**
   * A numerical solution of a pinned system.
   *
   * @param motion a direction in which the solution can move, by variable
   * @param irrationals how many of the ratios that cannot move look irrational
   */
  @SuppressWarnings("ArrayRecordComponent") // Never compared, and the arrays are never changed.
  record Pinned(
      QuadraticSystem system,
      double[] point,
      GaussJordan elimination,
      double[] motion,
      int irrationals) {}

  /** The equation slot^power = value · reference^power, and the order in which to try it. */
  private record Pin(int slot, int reference, Rational value, boolean squared, double cost) {
    List<QuadraticTerm> equation() {
      return List.of(
          new QuadraticTerm(value.denominator().intValueExact(), slot, squared ? slot : Box.ONE),
          new QuadraticTerm(
              -value.numerator().intValueExact(), reference, squared ? reference : Box.ONE));
    }
  }

  Pinning(Diagram diagram, CoordinateEquations coordinates, Random random, OperationMeter meter) {
    this.diagram = diagram;
    this.coordinates = coordinates;
    this.random = random;
    this.meter = meter;
  }

  private static List<Rational> smallFractions() {
    List<Rational> fractions = new ArrayList<>();
    for (int denominator = 1; denominator <= 5; denominator++) {
      for (int numerator = -5; numerator <= 5; numerator++) {
        if (BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).intValue() == 1) {
          fractions.add(Rational.of(numerator, denominator));
        }
      }
    }
    return List.copyOf(fractions);
  }

  /** Pins every parameter; gives up if no pin holds, or once the effort has reached a step. */
  Optional<Pinned> isolate(double[] point, long lastStep) {
    Pinned current = withRealReferences(point).orElse(null);
    if (current == null) {
      return Optional.empty();
    }
    for (int pins = 0; current.elimination().nullity() > 0; pins++) {
      Optional<Pinned> next =
          pins > point.length || meter.spent() > lastStep ? Optional.empty() : pinOne(current);
      if (next.isEmpty()) {
        return next;
      }
      current = next.get();
    }
    return Optional.of(current);
  }

  /** Over ℂ, first turns the phase of each vector until its largest component is real. */
  private Optional<Pinned> withRealReferences(double[] start) {
    QuadraticSystem system = coordinates.system();
    double[] point = start.clone();
    for (int v = 0; v < coordinates.vertexCount() && coordinates.parts() == 2; v++) {
      int[] slots = coordinates.slots(v);
      int largest = Rays.largest(Arrays.stream(slots).mapToDouble(s -> start[s]).toArray()) & ~1;
      double modulus = StrictMath.hypot(start[slots[largest]], start[slots[largest + 1]]);
      double cos = start[slots[largest]] / modulus;
      double sin = start[slots[largest + 1]] / modulus;
      for (int k = 0; k < slots.length; k += 2) {
        point[slots[k]] = cos * start[slots[k]] + sin * start[slots[k + 1]];
        point[slots[k + 1]] = cos * start[slots[k + 1]] - sin * start[slots[k]];
      }
      system = system.with(List.of(new QuadraticTerm(1, slots[largest + 1], Box.ONE)));
    }
    QuadraticSystem phased = system;
    return new Descent(coordinates, phased, meter).solve(point).map(p -> examine(phased, p));
  }

  private Optional<Pinned> pinOne(Pinned current) {
    Pinned best = null;
    int tries = 0;
    for (int vertex : movingVertices(current)) {
      for (Pin pin : pinsOf(vertex, current)) {
        Pinned next = apply(pin, current).orElse(null);
        if (next != null && (best == null || flaws(next) < flaws(best))) {
          best = next;
        }
        tries++;
        if (best != null && (flaws(best) < flaws(current) || tries >= 2 * TRIES)) {
          return Optional.of(best);
        }
      }
      if (tries >= 4 * TRIES) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** A good pin lowers this by one: it takes a parameter and brings no irrational number. */
  private static int flaws(Pinned pinned) {
    return pinned.elimination().nullity() + pinned.irrationals();
  }

  private Optional<Pinned> apply(Pin pin, Pinned current) {
    QuadraticSystem system = current.system().with(pin.equation());
    Descent descent = new Descent(coordinates, system, meter);
    double sine = Rays.leastSine(coordinates.vectors(current.point()), coordinates.parts());
    return descent
        .solve(descent.descend(current.point(), Math.min(sine, 0.1) / 2))
        .filter(
            p -> Rays.leastSine(coordinates.vectors(p), coordinates.parts()) > Descent.COINCIDENT)
        .map(p -> examine(system, p));
  }

  private Pinned examine(QuadraticSystem system, double[] point) {
    GaussJordan elimination =
        new GaussJordan(system.jacobian(point), system.unknownCount(), NOISE, meter);
    double[] kernel = elimination.kernelVector(random);
    double[] motion = new double[point.length];
    for (int column = 0; column < kernel.length; column++) {
      motion[system.unknown(column)] = kernel[column];
    }
    int irrationals = 0;
    for (int v = 0; v < coordinates.vertexCount(); v++) {
      int reference = reference(v, point);
      for (int slot : coordinates.slots(v)) {
        if (!moves(slot, reference, point, motion)
            && VectorRecognition.fraction(point[slot] / point[reference]).isEmpty()) {
          irrationals++;
        }
      }
    }
    return new Pinned(system, point, elimination, motion, irrationals);
  }

  /** Returns the variable of a vector's largest coordinate. */
  private int reference(int vertex, double[] point) {
    int reference = Box.ZERO;
    for (int slot : coordinates.slots(vertex)) {
      if (Math.abs(point[slot]) > Math.abs(point[reference])) {
        reference = slot;
      }
    }
    return reference;
  }

  private static boolean moves(int slot, int reference, double[] point, double[] motion) {
    return Math.abs(motion[slot] * point[reference] - motion[reference] * point[slot]) > 10 * NOISE;
  }

  /** Vertices with many neighbours at rest come first: their equations are linear. */
  private List<Integer> movingVertices(Pinned current) {
    List<Integer> moving = new ArrayList<>();
    boolean[] resting = new boolean[coordinates.vertexCount()];
    for (int v = 0; v < resting.length; v++) {
      int reference = reference(v, current.point());
      resting[v] =
          Arrays.stream(coordinates.slots(v))
              .noneMatch(slot -> moves(slot, reference, current.point(), current.motion()));
      if (!resting[v]) {
        moving.add(v);
      }
    }
    double[] priority = new double[resting.length];
    for (int v : moving) {
      priority[v] = 1.5 * random.nextDouble() - (diagram.degree(v) == 1 ? resting.length : 0);
      for (int edge : diagram.edgesAt(v)) {
        priority[v] += Arrays.stream(diagram.edge(edge)).filter(u -> resting[u]).count();
      }
    }
    moving.sort(Comparator.comparingDouble(v -> -priority[v]));
    return moving;
  }

  private List<Pin> pinsOf(int vertex, Pinned current) {
    double[] point = current.point();
    int reference = reference(vertex, point);
    List<Pin> pins = new ArrayList<>();
    List<Pin> lastResort = new ArrayList<>();
    for (int slot : coordinates.slots(vertex)) {
      if (moves(slot, reference, point, current.motion())) {
        double ratio = point[slot] / point[reference];
        // At a singular solution a ratio only seems to move, and no value but its own will hold.
        Rational.near(ratio, NOISE, LARGEST_SNAP)
            .map(value -> new Pin(slot, reference, value, false, -2))
            .or(
                () ->
                    Rational.near(ratio * ratio, NOISE, LARGEST_SNAP)
                        .filter(value -> !value.isZero())
                        .map(value -> new Pin(slot, reference, value, true, -1)))
            .ifPresent(pins::add);
        for (Rational value : SMALL) {
          int height = value.numerator().abs().add(value.denominator()).intValueExact();
          double cost = height + 4 * Math.abs(value.doubleValue() - ratio) + random.nextDouble();
          pins.add(new Pin(slot, reference, value, false, cost));
        }
        Rational.near(ratio, 0.01, 200)
            .ifPresent(value -> lastResort.add(new Pin(slot, reference, value, false, 0)));
      }
    }
    pins.sort(Comparator.comparingDouble(Pin::cost));
    return Stream.concat(pins.stream().limit(TRIES - 1), lastResort.stream().limit(1)).toList();
  }
}

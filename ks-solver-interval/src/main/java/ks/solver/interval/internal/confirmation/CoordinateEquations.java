package ks.solver.interval.internal.confirmation;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import ks.api.Approximation;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;
import ks.solver.interval.internal.conditions.ForcedZeros;
import ks.solver.interval.internal.conditions.OverlapCondition;

/**
 * The whole problem as equations in the coordinates of unit vectors, with one edge as the first
 * vectors of the standard basis. Any solution can be turned into that position.
 *
 * <p>A vector has a slot for each real coordinate, or over ℂ two: the real, then the imaginary
 * part. An overlap has a constant for its value and unknowns for the inner product.
 */
final class CoordinateEquations {
  private static final int FIRST_VALUE = Box.ONE + 1;

  private final List<OverlapCondition> overlaps;
  private final double[] overlapValues;
  private final int[] base;
  private final int parts;
  private final int[][] slots;
  private final int firstProduct;
  private final int variables;
  private final QuadraticSystem system;

  CoordinateEquations(
      Problem problem, Field field, List<OverlapCondition> conditions, int baseEdge) {
    Diagram diagram = problem.diagram();
    overlaps = conditions.stream().filter(c -> !c.value().isZero()).toList();
    overlapValues = overlaps.stream().mapToDouble(c -> c.value().doubleValue()).toArray();
    base = diagram.edge(baseEdge);
    parts = field == Field.COMPLEX ? 2 : 1;
    BitSet[] neighbours = ForcedZeros.statedPairs(diagram, conditions);
    slots = new int[diagram.vertexCount()][problem.dimension() * parts];
    BitSet inBase = new BitSet();
    for (int k = 0; k < base.length; k++) {
      slots[base[k]][k * parts] = Box.ONE;
      inBase.set(base[k]);
    }
    int firstUnknown = FIRST_VALUE + overlaps.size();
    int next = firstUnknown;
    List<List<QuadraticTerm>> equations = new ArrayList<>();
    for (int v = inBase.nextClearBit(0); v < slots.length; v = inBase.nextClearBit(v + 1)) {
      for (int slot = 0; slot < slots[v].length; slot++) {
        int k = slot / parts;
        slots[v][slot] = k < base.length && neighbours[v].get(base[k]) ? Box.ZERO : next++;
      }
      equations.add(equalTo(innerProduct(v, v, 0), Box.ONE));
      for (int u = inBase.nextClearBit(0); u < v; u = inBase.nextClearBit(u + 1)) {
        for (int part = 0; part < parts && neighbours[v].get(u); part++) {
          equations.add(innerProduct(u, v, part));
        }
      }
    }
    firstProduct = next;
    for (int i = 0; i < overlaps.size(); i++) {
      List<QuadraticTerm> squares = new ArrayList<>();
      for (int part = 0; part < parts; part++, next++) {
        OverlapCondition overlap = overlaps.get(i);
        equations.add(equalTo(innerProduct(overlap.first(), overlap.second(), part), next));
        squares.add(new QuadraticTerm(1, next, next));
      }
      equations.add(equalTo(squares, FIRST_VALUE + i));
    }
    variables = next;
    system = new QuadraticSystem(equations, IntStream.range(firstUnknown, next).toArray(), next);
  }

  private static List<QuadraticTerm> equalTo(List<QuadraticTerm> terms, int variable) {
    terms.add(new QuadraticTerm(-1, variable, Box.ONE));
    return terms;
  }

  /** Returns the real part (0) or the imaginary part (1) of ⟨u|v⟩. */
  List<QuadraticTerm> innerProduct(int u, int v, int part) {
    List<QuadraticTerm> terms = new ArrayList<>();
    for (int slot = 0; slot < slots[u].length; slot++) {
      int sign = part == 1 && slot % 2 == 1 ? -1 : 1;
      terms.add(new QuadraticTerm(sign, slots[u][slot], slots[v][slot ^ part]));
    }
    return terms;
  }

  QuadraticSystem system() {
    return system;
  }

  int vertexCount() {
    return slots.length;
  }

  /** Returns the number of slots for each coordinate. */
  int parts() {
    return parts;
  }

  /** Returns the variable in each slot of a vertex. */
  int[] slots(int vertex) {
    return slots[vertex];
  }

  /** Returns the overlap whose value a constant is, if it is one. */
  Optional<OverlapCondition> overlapAt(int variable) {
    int index = variable - FIRST_VALUE;
    return index >= 0 && index < overlaps.size()
        ? Optional.of(overlaps.get(index))
        : Optional.empty();
  }

  /** Returns the vectors of a point. */
  double[][] vectors(double[] point) {
    double[][] vectors = new double[slots.length][slots[0].length];
    for (int v = 0; v < slots.length; v++) {
      for (int slot = 0; slot < slots[v].length; slot++) {
        vectors[v][slot] = point[slots[v][slot]];
      }
    }
    return vectors;
  }

  /** Returns the point of some vectors, turned so that the base edge is in its place. */
  double[] point(double[][] vectors) {
    double[][] turned = Rays.turned(vectors, base, parts);
    double[] point = new double[variables];
    for (int v = 0; v < slots.length; v++) {
      for (int slot = 0; slot < slots[v].length; slot++) {
        point[slots[v][slot]] = turned[v][slot];
      }
    }
    point[Box.ZERO] = 0;
    point[Box.ONE] = 1;
    for (int i = 0; i < overlaps.size(); i++) {
      point[FIRST_VALUE + i] = overlapValues[i];
      for (int part = 0; part < parts; part++) {
        point[firstProduct + i * parts + part] =
            Rays.inner(turned[overlaps.get(i).first()], turned[overlaps.get(i).second()], part);
      }
    }
    return point;
  }

  /** Returns the vectors of a point in decimals, by label. */
  Approximation approximation(Diagram diagram, BigDecimal[] point) {
    Map<String, List<Approximation.Component>> byLabel = new LinkedHashMap<>();
    for (int v = 0; v < slots.length; v++) {
      List<Approximation.Component> components = new ArrayList<>();
      for (int slot = 0; slot < slots[v].length; slot += parts) {
        BigDecimal imaginary = parts == 2 ? point[slots[v][slot + 1]] : BigDecimal.ZERO;
        components.add(new Approximation.Component(point[slots[v][slot]], imaginary));
      }
      byLabel.put(diagram.label(v), components);
    }
    return new Approximation(byLabel);
  }
}

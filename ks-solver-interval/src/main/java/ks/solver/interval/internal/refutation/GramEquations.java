package ks.solver.interval.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ks.api.Field;
import ks.api.Problem;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.Interval;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import ks.solver.interval.internal.arithmetic.QuadraticSystem;
import ks.solver.interval.internal.arithmetic.QuadraticTerm;
import ks.solver.interval.internal.conditions.ForcedZeros;
import ks.solver.interval.internal.conditions.OverlapCondition;
import ks.solver.interval.internal.contractors.Constraint;
import ks.solver.interval.internal.contractors.EqualMagnitude;
import ks.solver.interval.internal.contractors.ProductSum;
import ks.solver.interval.internal.contractors.SquareSum;

/**
 * The equations of a core, in the inner products of its unit vectors.
 *
 * <p>The inner products with the rays of a full edge are the coordinates in that basis. One basis
 * gives a complete system. The same equations in every other basis are redundant, and spare the
 * contractors long chains, along which intervals grow. An edge that lacks one ray is completed by a
 * helper ray, which need not differ from the others.
 *
 * <p>V rays give O(V²) variables, and O(V²) equations of O(n) terms for each basis in dimension n.
 */
public final class GramEquations {
  /** No further basis is added once the equations have about this many terms. */
  private static final int MAX_TERMS = 200_000;

  private final Core core;
  private final int dimension;
  private final boolean complex;
  private final List<int[]> bases = new ArrayList<>();
  private final List<Pair> pairs = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final int[][] realParts;
  private final int variables;
  private int rays;

  /**
   * Two rays that are not forced to be orthogonal.
   *
   * @param real the variable of the real part of their inner product
   * @param imaginary the next variable over ℂ, and {@link Box#ZERO} over ℝ
   */
  record Pair(int first, int second, int real, int imaginary) {}

  public GramEquations(
      Problem problem,
      Core core,
      ForcedZeros zeros,
      List<OverlapCondition> conditions,
      OperationMeter meter) {
    this.core = core;
    dimension = problem.dimension();
    complex = problem.field() == Field.COMPLEX;
    rays = core.vertices().size();
    chooseBases();
    realParts = new int[rays][rays];
    variables = numberVariables(zeros);
    for (OverlapCondition condition : conditions) {
      int u = core.vertices().indexOf(condition.first());
      int v = core.vertices().indexOf(condition.second());
      if (u >= 0 && v >= 0) {
        constraints.add(new SquareSum(parts(u, v).toArray(), condition.range()));
      }
    }
    for (int b = 0; b < bases.size() && constraints.size() * dimension < MAX_TERMS; b++) {
      int before = constraints.size();
      expandIn(bases.get(b));
      for (int other = 0; other < b && !complex; other++) {
        addMinors(bases.get(other), bases.get(b));
      }
      meter.work((long) OperationMeter.REVISION * dimension * (constraints.size() - before));
    }
  }

  private void chooseBases() {
    List<int[]> edges = new ArrayList<>();
    for (List<Integer> edge : core.edges()) {
      edges.add(edge.stream().mapToInt(core.vertices()::indexOf).sorted().toArray());
    }
    edges.sort(
        Comparator.<int[]>comparingInt(edge -> -edge.length)
            .thenComparingInt(edge -> edge[edge.length - 1]));
    if (edges.isEmpty()) {
      edges.add(new int[] {0});
    }
    for (int[] edge : edges) {
      if (bases.isEmpty()
          || edge.length == dimension
          || (edge.length == dimension - 1 && rays < Core.MAX_VERTICES)) {
        int[] basis = Arrays.copyOf(edge, dimension);
        for (int i = edge.length; i < dimension; i++) {
          basis[i] = rays++;
        }
        bases.add(basis);
      }
    }
  }

  private int numberVariables(ForcedZeros zeros) {
    boolean[][] together = new boolean[rays][rays];
    for (int[] basis : bases) {
      for (int u : basis) {
        for (int v : basis) {
          together[u][v] = true;
        }
      }
    }
    int next = Box.ONE + 1;
    for (int v = 0; v < rays; v++) {
      realParts[v][v] = Box.ONE;
      for (int u = 0; u < v; u++) {
        if (!together[u][v] && (isHelper(v) || !zeros.orthogonal(vertex(u), vertex(v)))) {
          realParts[u][v] = next;
          realParts[v][u] = next;
          next += complex ? 2 : 1;
          pairs.add(new Pair(u, v, re(u, v), im(u, v)));
        }
      }
    }
    return next;
  }

  /** Adds ⟨u|v⟩ = Σ ⟨u|w⟩⟨w|v⟩ over the basis, which for u = v says that u is a unit vector. */
  private void expandIn(int[] basis) {
    int[] outside = without(IntStream.range(0, rays).toArray(), basis);
    for (int v : outside) {
      constraints.add(new SquareSum(coordinates(basis, v).toArray(), Interval.of(1)));
      for (int u : outside) {
        if (u < v) {
          addUnlessEmpty(expansion(basis, u, v, false));
          if (complex) {
            addUnlessEmpty(expansion(basis, u, v, true));
          }
        }
      }
    }
  }

  private void addUnlessEmpty(List<QuadraticTerm> terms) {
    ProductSum sum = new ProductSum(terms);
    if (!sum.isEmpty()) {
      constraints.add(sum);
    }
  }

  /** Returns the real or the imaginary part of Σ ⟨u|w⟩⟨w|v⟩ - ⟨u|v⟩, for u up to v. */
  private List<QuadraticTerm> expansion(int[] basis, int u, int v, boolean imaginary) {
    List<QuadraticTerm> terms = new ArrayList<>();
    for (int w : basis) {
      // An imaginary part is stored for the lower ray first, and changes sign with the order.
      int signUw = u < w ? 1 : -1;
      int signWv = w < v ? 1 : -1;
      if (imaginary) {
        terms.add(new QuadraticTerm(signWv, re(u, w), im(w, v)));
        terms.add(new QuadraticTerm(signUw, im(u, w), re(w, v)));
      } else {
        terms.add(new QuadraticTerm(1, re(u, w), re(w, v)));
        terms.add(new QuadraticTerm(-signUw * signWv, im(u, w), im(w, v)));
      }
    }
    terms.add(new QuadraticTerm(-1, imaginary ? im(u, v) : re(u, v), Box.ONE));
    return terms;
  }

  /**
   * Without their shared rays, two bases are related by an orthogonal matrix, and each minor of
   * such a matrix equals its complementary minor up to sign. With three rows this is the cross
   * product.
   */
  private void addMinors(int[] first, int[] second) {
    int[] rows = without(first, second);
    int[] columns = without(second, first);
    if (rows.length != 3 && rows.length != 4) {
      return;
    }
    for (int i = 0; i < (rows.length == 4 ? 1 : rows.length); i++) {
      for (int j = i + 1; j < rows.length; j++) {
        for (int k = 0; k < columns.length; k++) {
          for (int l = k + 1; l < columns.length; l++) {
            int[] someRows = {rows[i], rows[j]};
            int[] someColumns = {columns[k], columns[l]};
            constraints.add(
                new EqualMagnitude(
                    minor(someRows, someColumns),
                    minor(without(rows, someRows), without(columns, someColumns))));
          }
        }
      }
    }
  }

  private ProductSum minor(int[] rows, int[] columns) {
    return new ProductSum(
        rows.length == 1
            ? List.of(new QuadraticTerm(1, re(rows[0], columns[0]), Box.ONE))
            : List.of(
                new QuadraticTerm(1, re(rows[0], columns[0]), re(rows[1], columns[1])),
                new QuadraticTerm(-1, re(rows[0], columns[1]), re(rows[1], columns[0]))));
  }

  private static int[] without(int[] all, int[] removed) {
    int[] kept = new int[all.length];
    int count = 0;
    for (int ray : all) {
      boolean found = false;
      for (int other : removed) {
        found |= other == ray;
      }
      if (!found) {
        kept[count++] = ray;
      }
    }
    return Arrays.copyOf(kept, count);
  }

  /** Returns the conditions that the diagram's rays have at most this squared inner product. */
  List<Constraint> separation(double greatestOverlap) {
    List<Constraint> apart = new ArrayList<>();
    for (Pair pair : pairs) {
      if (!isHelper(pair.second())) {
        int[] parts = parts(pair.first(), pair.second()).toArray();
        apart.add(new SquareSum(parts, new Interval(0, greatestOverlap)));
      }
    }
    return apart;
  }

  /** Returns the equations of length and orthogonality in the coordinates of the first basis. */
  QuadraticSystem coordinateSystem() {
    int[] basis = bases.get(0);
    int[] outside = without(IntStream.range(0, rays).toArray(), basis);
    List<List<QuadraticTerm>> equations = new ArrayList<>();
    for (int v : outside) {
      for (int u : outside) {
        if (u == v || (u < v && re(u, v) == Box.ZERO)) {
          equations.add(expansion(basis, u, v, false));
          if (complex && u != v) {
            equations.add(expansion(basis, u, v, true));
          }
        }
      }
    }
    int[] unknowns = Arrays.stream(outside).flatMap(v -> coordinates(basis, v)).toArray();
    return new QuadraticSystem(equations, unknowns, variables);
  }

  private IntStream coordinates(int[] basis, int ray) {
    return Arrays.stream(basis).flatMap(w -> parts(w, ray));
  }

  /**
   * Returns the vectors in the middle of a box, by vertex, in the slots of a {@code
   * CoordinateEquations}.
   */
  Map<Integer, double[]> vectorsIn(Box box) {
    Map<Integer, double[]> vectors = new HashMap<>();
    int[] basis = bases.get(0);
    for (int v = 0; !isHelper(v); v++) {
      double[] vector = new double[complex ? 2 * dimension : dimension];
      for (int k = 0; k < dimension; k++) {
        int w = basis[k];
        vector[complex ? 2 * k : k] = box.range(re(w, v)).middle();
        if (complex) {
          vector[2 * k + 1] = (w < v ? 1 : -1) * box.range(im(w, v)).middle();
        }
      }
      vectors.put(vertex(v), vector);
    }
    return vectors;
  }

  /** Returns the variable of the real part of an inner product. */
  private int re(int u, int v) {
    return realParts[u][v];
  }

  /** Returns the variable of the imaginary part of ⟨lower ray|higher ray⟩. */
  private int im(int u, int v) {
    return complex && realParts[u][v] > Box.ONE ? realParts[u][v] + 1 : Box.ZERO;
  }

  /** Returns the variables of an inner product: none if it is 0, or else its real part first. */
  IntStream parts(int u, int v) {
    return IntStream.of(re(u, v), im(u, v)).filter(variable -> variable != Box.ZERO);
  }

  private boolean isHelper(int ray) {
    return ray >= core.vertices().size();
  }

  /** Returns the diagram's vertex for a ray that is no helper. */
  private int vertex(int ray) {
    return core.vertices().get(ray);
  }

  int rays() {
    return rays;
  }

  int variables() {
    return variables;
  }

  public List<Pair> pairs() {
    return pairs;
  }

  public List<Constraint> constraints() {
    return constraints;
  }
}

package ks.solver.ritt.internal.guide;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.UnaryOperator;
import ks.api.guess.LeastSquares;
import ks.api.guess.LeastSquares.Jacobian;
import ks.api.number.Exact;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;
import org.jspecify.annotations.Nullable;

/**
 * Approximate unit vectors, moved towards a solution by {@link LeastSquares}. They only suggest
 * numbers. A vector is its real parts, followed over ℂ by its imaginary parts.
 */
final class ApproximateVectors {
  /** Floating-point operations that count as one step. */
  private static final int FLOPS_PER_STEP = 64;

  private static final double SOLVED = 1e-27;
  private static final double ROUGHLY_SOLVED = 1e-12;
  private static final double NEARLY_SOLVED = 1e-3;
  private static final double DISTINCT = 0.9995;
  private static final double LEAST_DAMPING = 1e-10;

  /** Holds the real or imaginary part of a vertex's component, over its lead component, fixed. */
  record HeldRatio(int vertex, int lead, int column, boolean imaginary, double value) {
    HeldRatio at(double other) {
      return new HeldRatio(vertex, lead, column, imaginary, other);
    }
  }

  private final OrthogonalityGraph graph;
  private final StepAccount work;
  private final int n;
  private final int width;
  private final int[] vertices;
  private final double[] overlaps;

  /** Rays are pushed apart where their overlap exceeds this. */
  private final double closest;

  private final List<HeldRatio> pins = new ArrayList<>();
  private final BitSet moving;
  private double[][] vectors;

  /** The equations linearised at the solution, once needed. */
  private @Nullable Tangent tangent;

  private record Tangent(Equations equations, UnaryOperator<double[]> inverse) {}

  ApproximateVectors(
      OrthogonalityGraph graph,
      boolean complex,
      double closest,
      SplittableRandom random,
      StepAccount work) {
    this.graph = graph;
    this.work = work;
    this.closest = closest;
    n = graph.dimension();
    width = complex ? 2 * n : n;
    moving = graph.vertices();
    vertices = VertexSets.members(moving);
    overlaps = graph.angles().stream().mapToDouble(angle -> angle.value().doubleValue()).toArray();
    vectors = new double[graph.capacity()][];
    for (int v : vertices) {
      vectors[v] = unit(random.doubles(width, -1, 1).toArray());
    }
  }

  private static double[] unit(double[] vector) {
    double length = Math.sqrt(dot(vector, vector));
    for (int k = 0; k < vector.length; k++) {
      vector[k] /= length;
    }
    return vector;
  }

  /** Gives a vertex its final vector. */
  void fix(int vertex, List<Exact> vector) {
    double[] values = new double[width];
    for (int k = 0; k < width; k++) {
      values[k] = (k < n ? vector.get(k).re() : vector.get(k - n).im()).doubleValue();
    }
    vectors[vertex] = unit(values);
    moving.clear(vertex);
    pins.clear();
  }

  double modulusSquared(int vertex, int column) {
    double[] x = vectors[vertex];
    return x[column] * x[column] + (width > n ? x[n + column] * x[n + column] : 0);
  }

  /** Returns the present value of what a pin would hold. */
  double valueOf(HeldRatio pin) {
    double[] slope = slope(pin, 0, vectors[pin.vertex()]);
    return dot(slope, vectors[pin.vertex()]) / (2 * modulusSquared(pin.vertex(), pin.lead()));
  }

  /**
   * Returns the gradient of the quadratic form Re or Im (x[lead]*·x[column]) − value·|x[lead]|².
   */
  private double[] slope(HeldRatio pin, double value, double[] x) {
    double[] slope = new double[width];
    for (int part = 0; part < width; part += n) {
      int lead = part + pin.lead();
      int column = (pin.imaginary() ? n - part : part) + pin.column();
      double sign = pin.imaginary() && part > 0 ? -1 : 1;
      slope[lead] = sign * x[column] - 2 * value * x[lead];
      slope[column] = sign * x[lead];
    }
    return slope;
  }

  /** Tells whether, to first order, solutions nearby have other values of what a pin would hold. */
  boolean isFree(HeldRatio pin) {
    Tangent known = tangent;
    if (known == null) {
      Equations equations = new Equations(false);
      known =
          new Tangent(
              equations,
              LeastSquares.dampedInverse(equations, vectors, LEAST_DAMPING, this::charge));
      tangent = known;
    }
    double[] slope = slope(pin, valueOf(pin), vectors[pin.vertex()]);
    double[] direction = new double[known.equations().unknowns()];
    System.arraycopy(slope, 0, direction, known.equations().offsets[pin.vertex()], width);
    double[] response = known.inverse().apply(direction);
    return LEAST_DAMPING * dot(direction, response) > 1e-6;
  }

  /** Adds a pin if a solution with distinct rays can be reached with it. */
  boolean tryPin(HeldRatio pin) {
    double[][] before = vectors;
    pins.add(pin);
    if (settle() && modulusSquared(pin.vertex(), pin.lead()) > NEARLY_SOLVED) {
      tangent = null;
      return true;
    }
    pins.remove(pins.size() - 1);
    vectors = before;
    return false;
  }

  /** Moves the vectors, and tells whether they reached a solution with distinct rays. */
  boolean settle() {
    return descend(true, ROUGHLY_SOLVED) < NEARLY_SOLVED
        && descend(false, SOLVED) <= SOLVED
        && new Pass(new Equations(false), vectors, null).largestOverlap < DISTINCT;
  }

  private double descend(boolean apart, double goal) {
    Equations equations = new Equations(apart);
    vectors = LeastSquares.minimise(equations, vectors, goal, this::charge);
    return equations.evaluate(vectors, null);
  }

  private void charge(long operations) {
    work.spend(1 + operations / FLOPS_PER_STEP);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }

  /** The equations in the components of the vertices that are moving now. */
  private final class Equations implements LeastSquares.Residuals<double[][]> {
    private final boolean apart;
    private final int[] movers = VertexSets.members(moving);

    /** By vertex: its first unknown. A fixed vertex has negative ones. */
    private final int[] offsets = new int[graph.capacity()];

    Equations(boolean apart) {
      this.apart = apart;
      Arrays.fill(offsets, -width);
      for (int i = 0; i < movers.length; i++) {
        offsets[movers[i]] = width * i;
      }
    }

    @Override
    public int unknowns() {
      return width * movers.length;
    }

    @Override
    public double evaluate(double[][] at, @Nullable Jacobian jacobian) {
      return new Pass(this, at, jacobian).error;
    }

    @Override
    public double[][] minus(double[][] at, double[] step) {
      double[][] moved = at.clone();
      for (int v : movers) {
        moved[v] = at[v].clone();
        for (int k = 0; k < width; k++) {
          moved[v][k] -= step[offsets[v] + k];
        }
        unit(moved[v]);
      }
      return moved;
    }
  }

  /** One evaluation of all residuals, with or without their derivatives. */
  private final class Pass {
    private final double[][] at;
    private final double[][] turned;
    private final int[] offsets;
    private final @Nullable Jacobian jacobian;
    private double error;
    private double largestOverlap;

    Pass(Equations equations, double[][] at, @Nullable Jacobian jacobian) {
      this.at = at;
      this.jacobian = jacobian;
      work.spend((long) vertices.length * vertices.length * width / 16);
      offsets = equations.offsets;
      turned = new double[at.length][];
      for (int v : vertices) {
        turned[v] = timesI(at[v]);
      }
      for (int i = 0; i < vertices.length; i++) {
        for (int j = 0; j < i; j++) {
          if (moving.get(vertices[i]) || moving.get(vertices[j])) {
            addPair(vertices[j], vertices[i], equations.apart);
          }
        }
      }
      for (int i = 0; i < overlaps.length; i++) {
        addOverlap(graph.angles().get(i).first(), graph.angles().get(i).second(), overlaps[i]);
      }
      for (HeldRatio pin : pins) {
        int v = pin.vertex();
        double[] slope = slope(pin, pin.value(), at[v]);
        add(dot(slope, at[v]) / 2, v, slope, v, new double[width]);
      }
    }

    /** Over ℝ this is 0, so that imaginary parts of inner products are. */
    private double[] timesI(double[] x) {
      double[] result = new double[width];
      for (int k = n; k < width; k++) {
        result[k - n] = -x[k];
        result[k] = x[k - n];
      }
      return result;
    }

    private void addPair(int u, int v, boolean apart) {
      double re = dot(at[u], at[v]);
      double im = dot(turned[u], at[v]);
      largestOverlap = Math.max(largestOverlap, re * re + im * im);
      if (graph.adjacent(u, v)) {
        add(re, u, at[v], v, at[u]);
        if (width > n) {
          add(im, u, mix(v, 0, -1), v, turned[u]);
        }
      } else if (apart && re * re + im * im > closest) {
        addOverlap(u, v, closest);
      }
    }

    private void addOverlap(int u, int v, double value) {
      double re = dot(at[u], at[v]);
      double im = dot(turned[u], at[v]);
      add(re * re + im * im - value, u, mix(v, 2 * re, -2 * im), v, mix(u, 2 * re, 2 * im));
    }

    private double[] mix(int vertex, double re, double im) {
      double[] sum = new double[width];
      for (int k = 0; k < width; k++) {
        sum[k] = re * at[vertex][k] + im * turned[vertex][k];
      }
      return sum;
    }

    /** Vectors stay on the unit sphere, so derivatives lose their radial part. */
    private void add(double residual, int u, double[] byU, int v, double[] byV) {
      error += residual * residual;
      if (jacobian != null) {
        double radialU = dot(byU, at[u]);
        double radialV = dot(byV, at[v]);
        for (int k = 0; k < width; k++) {
          jacobian.add(offsets[u] + k, byU[k] - radialU * at[u][k]);
          jacobian.add(offsets[v] + k, byV[k] - radialV * at[v][k]);
        }
        jacobian.endRow(residual);
      }
    }
  }
}

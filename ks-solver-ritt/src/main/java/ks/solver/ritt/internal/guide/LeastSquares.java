package ks.solver.ritt.internal.guide;

import java.util.Arrays;
import ks.solver.ritt.internal.attempt.StepAccount;

/** The normal equations of a linear least-squares problem whose rows are sparse. */
final class LeastSquares {
  /** Floating-point operations that count as one step. */
  static final int FLOPS_PER_STEP = 64;

  private final double[][] normal;
  private final double[] gradient;
  private final StepAccount work;
  private double[][] factor = new double[0][];

  LeastSquares(int unknowns, StepAccount work) {
    this.work = work;
    work.spend(cost(unknowns) / 8);
    gradient = new double[unknowns];
    normal = new double[unknowns][];
    Arrays.setAll(normal, i -> new double[i + 1]);
  }

  private static long cost(long unknowns) {
    return 1 + unknowns * unknowns * (unknowns / 6 + 8) / FLOPS_PER_STEP;
  }

  /** Adds a residual with its derivatives by some unknowns; a negative unknown is skipped. */
  void add(double residual, int[] unknowns, double[] derivatives) {
    work.spend(1 + (long) unknowns.length * unknowns.length / 32);
    for (int a = 0; a < unknowns.length; a++) {
      if (unknowns[a] >= 0) {
        gradient[unknowns[a]] += residual * derivatives[a];
        for (int b = 0; b < unknowns.length; b++) {
          if (unknowns[b] >= 0 && unknowns[b] <= unknowns[a]) {
            normal[unknowns[a]][unknowns[b]] += derivatives[a] * derivatives[b];
          }
        }
      }
    }
  }

  /** Takes the Cholesky factor of the matrix with a damping added to its diagonal. */
  void damp(double damping) {
    work.spend(cost(gradient.length));
    factor = new double[gradient.length][];
    for (int i = 0; i < factor.length; i++) {
      double[] row = normal[i].clone();
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, factor[j], j)) / factor[j][j];
      }
      row[i] = Math.sqrt(Math.max(damping, row[i] + damping - dot(row, row, i)));
      factor[i] = row;
    }
  }

  static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = length % 2 == 0 ? 0 : a[length - 1] * b[length - 1];
    for (int k = 0; k + 1 < length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }

  /** Returns the step to subtract from the unknowns. */
  double[] step() {
    return solve(gradient);
  }

  double[] solve(double[] right) {
    work.spend(1 + (long) right.length * right.length / FLOPS_PER_STEP);
    double[] x = right.clone();
    for (int i = 0; i < x.length; i++) {
      x[i] = (x[i] - dot(x, factor[i], i)) / factor[i][i];
    }
    for (int i = x.length - 1; i >= 0; i--) {
      x[i] /= factor[i][i];
      for (int k = 0; k < i; k++) {
        x[k] -= factor[i][k] * x[i];
      }
    }
    return x;
  }
}

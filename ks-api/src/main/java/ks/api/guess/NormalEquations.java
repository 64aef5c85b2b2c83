package ks.api.guess;

import java.util.Arrays;
import java.util.function.LongConsumer;
import java.util.function.UnaryOperator;

/** A linear least-squares problem, gathered from sparse rows and solved with damping. */
final class NormalEquations implements LeastSquares.Jacobian {
  /** The lower triangle of JᵀJ. */
  private final double[][] matrix;

  private final double[] gradient;
  private final LongConsumer operations;
  private int[] rowColumns = new int[16];
  private double[] rowEntries = new double[16];
  private int rowLength;

  NormalEquations(int columns, LongConsumer operations) {
    this.operations = operations;
    operations.accept((long) columns * columns);
    matrix = new double[columns][];
    Arrays.setAll(matrix, row -> new double[row + 1]);
    gradient = new double[columns];
  }

  @Override
  public void add(int column, double entry) {
    if (column < 0) {
      return;
    }
    if (rowLength == rowColumns.length) {
      rowColumns = Arrays.copyOf(rowColumns, 2 * rowLength);
      rowEntries = Arrays.copyOf(rowEntries, 2 * rowLength);
    }
    rowColumns[rowLength] = column;
    rowEntries[rowLength++] = entry;
  }

  @Override
  public void endRow(double residual) {
    operations.accept((long) rowLength * rowLength);
    for (int i = 0; i < rowLength; i++) {
      gradient[rowColumns[i]] += rowEntries[i] * residual;
      for (int j = 0; j < rowLength; j++) {
        if (rowColumns[j] <= rowColumns[i]) {
          matrix[rowColumns[i]][rowColumns[j]] += rowEntries[i] * rowEntries[j];
        }
      }
    }
    rowLength = 0;
  }

  /** Returns the solution s of (JᵀJ + damping) s = Jᵀr. */
  double[] step(double damping) {
    return inverse(damping).apply(gradient);
  }

  /** Factors JᵀJ + damping by Cholesky's method, and returns the map that solves with it. */
  UnaryOperator<double[]> inverse(double damping) {
    long size = gradient.length;
    operations.accept(size * size * (size / 6 + 2));
    double[][] factor = new double[gradient.length][];
    for (int i = 0; i < factor.length; i++) {
      double[] row = matrix[i].clone();
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, factor[j], j)) / factor[j][j];
      }
      // Only rounding can take a pivot below the damping.
      row[i] = Math.sqrt(Math.max(damping, row[i] + damping - dot(row, row, i)));
      factor[i] = row;
    }
    return right -> solve(factor, right);
  }

  private double[] solve(double[][] factor, double[] right) {
    operations.accept((long) right.length * right.length);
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

  /** Two sums, so that one addition need not wait for the other. */
  private static double dot(double[] a, double[] b, int length) {
    double even = 0;
    double odd = length % 2 == 0 ? 0 : a[length - 1] * b[length - 1];
    for (int k = 0; k + 1 < length; k += 2) {
      even += a[k] * b[k];
      odd += a[k + 1] * b[k + 1];
    }
    return even + odd;
  }
}

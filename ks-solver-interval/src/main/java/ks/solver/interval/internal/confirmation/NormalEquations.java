package ks.solver.interval.internal.confirmation;

import java.util.Arrays;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/** A linear least-squares problem, gathered from sparse rows and solved with damping. */
final class NormalEquations {
  /** The lower triangle of JᵀJ. */
  private final double[][] matrix;

  private final double[] gradient;
  private int[] rowColumns = new int[16];
  private double[] rowEntries = new double[16];
  private int rowLength;

  NormalEquations(int columns) {
    matrix = new double[columns][];
    Arrays.setAll(matrix, row -> new double[row + 1]);
    gradient = new double[columns];
  }

  /** Adds to an entry of the row being gathered; a negative column is skipped. */
  void add(int column, double entry) {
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

  void endRow(double residual) {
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

  /** Solves (JᵀJ + damping) s = Jᵀr by Cholesky's method; s is NaN if that breaks down. */
  double[] solve(double damping, OperationMeter meter) {
    int size = gradient.length;
    double[][] factor = new double[size][];
    double[] step = new double[size];
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i].clone();
      factor[i] = row;
      for (int j = 0; j < i; j++) {
        row[j] = (row[j] - dot(row, factor[j], j)) / factor[j][j];
      }
      row[i] = Math.sqrt(row[i] + damping - dot(row, row, i));
      step[i] = (gradient[i] - dot(row, step, i)) / row[i];
      meter.work((long) i * i / 2 + OperationMeter.REVISION);
    }
    for (int i = size - 1; i >= 0; i--) {
      step[i] /= factor[i][i];
      for (int j = 0; j < i; j++) {
        step[j] -= factor[i][j] * step[i];
      }
    }
    return step;
  }

  private static double dot(double[] a, double[] b, int length) {
    double sum = 0;
    for (int k = 0; k < length; k++) {
      sum += a[k] * b[k];
    }
    return sum;
  }
}

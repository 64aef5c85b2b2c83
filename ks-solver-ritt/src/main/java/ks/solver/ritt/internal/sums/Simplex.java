package ks.solver.ritt.internal.sums;

import java.math.BigInteger;
import java.util.BitSet;
import java.util.List;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.VertexSets;

/**
 * Decides whether non-negative numbers can add up to 1 on each row of a 0-1 matrix, by the first
 * phase of the simplex method. Pivoting is fraction-free, and Bland's rule rules out cycling.
 *
 * <p>With r rows and c columns, a pivot takes O(r (r + c)) operations. The number of pivots is
 * exponential at worst.
 */
final class Simplex {
  private final int rows;
  private final int columns;

  /** The columns, then one artificial column a row, then the right side; last row: the costs. */
  private final long[][] tableau;

  private final int[] basic;
  private long denominator = 1;

  /**
   * Solves the programme with some columns held at 0.
   *
   * @throws ArithmeticException if an entry overflows
   */
  Simplex(List<BitSet> matrix, int columns, BitSet zero, StepAccount work) {
    this.rows = matrix.size();
    this.columns = columns;
    int width = columns + rows + 1;
    work.spend((long) rows * width / 16);
    tableau = new long[rows + 1][width];
    basic = new int[rows];
    for (int r = 0; r < rows; r++) {
      for (int c : VertexSets.members(matrix.get(r))) {
        tableau[r][c] = zero.get(c) ? 0 : 1;
        tableau[rows][c] += tableau[r][c];
      }
      basic[r] = columns + r;
      tableau[r][columns + r] = 1;
      tableau[r][width - 1] = 1;
    }
    tableau[rows][width - 1] = rows;
    for (int c = entering(); c >= 0 && !isFeasible(); c = entering()) {
      work.spend((long) rows * width / 16);
      pivot(leaving(c), c);
    }
  }

  private int entering() {
    for (int c = 0; c < columns; c++) {
      if (tableau[rows][c] > 0) {
        return c;
      }
    }
    return -1;
  }

  private int leaving(int column) {
    int best = -1;
    for (int r = 0; r < rows; r++) {
      if (tableau[r][column] > 0) {
        long order = best < 0 ? -1 : minor(r, best, columns + rows, column);
        best = order < 0 || (order == 0 && basic[r] < basic[best]) ? r : best;
      }
    }
    return best;
  }

  private long minor(int row, int pivotRow, int column, int pivotColumn) {
    return Math.subtractExact(
        Math.multiplyExact(tableau[row][column], tableau[pivotRow][pivotColumn]),
        Math.multiplyExact(tableau[row][pivotColumn], tableau[pivotRow][column]));
  }

  private void pivot(int row, int column) {
    for (int r = 0; r <= rows; r++) {
      if (r != row && (tableau[r][column] != 0 || tableau[row][column] != denominator)) {
        for (int c = 0; c < tableau[r].length; c++) {
          if (c != column) {
            tableau[r][c] = minor(r, row, c, column) / denominator;
          }
        }
        tableau[r][column] = 0;
      }
    }
    denominator = tableau[row][column];
    basic[row] = column;
  }

  boolean isFeasible() {
    return tableau[rows][columns + rows] == 0;
  }

  /** Returns the columns that are positive in the solution found. */
  BitSet support() {
    BitSet support = new BitSet();
    for (int r = 0; r < rows; r++) {
      support.set(basic[r], tableau[r][columns + rows] > 0);
    }
    return support;
  }

  /**
   * Returns Farkas' proof that there is no solution: multipliers for the rows that have a positive
   * sum, and make no column positive but those held at 0.
   */
  long[] multipliers() {
    long[] multipliers = new long[rows];
    BigInteger common = BigInteger.ZERO;
    for (int r = 0; r < rows; r++) {
      multipliers[r] = Math.addExact(tableau[rows][columns + r], denominator);
      common = common.gcd(BigInteger.valueOf(multipliers[r]));
    }
    for (int r = 0; r < rows; r++) {
      multipliers[r] /= common.longValueExact();
    }
    return multipliers;
  }
}

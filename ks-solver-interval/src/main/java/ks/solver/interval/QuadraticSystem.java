package ks.solver.interval;

import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;

/**
 * Equations that each set a sum of terms to zero. A point gives a value to every variable; those
 * that are not unknowns are constants.
 */
final class QuadraticSystem {
  private final Term[][] equations;
  private final int[] unknowns;
  private final int[] columns;

  /** Leaves out the equations in which every term vanishes. */
  QuadraticSystem(List<List<Term>> equations, int[] unknowns, int variables) {
    this(equations.stream().map(QuadraticSystem::surviving), unknowns, variables);
  }

  private QuadraticSystem(Stream<Term[]> equations, int[] unknowns, int variables) {
    this.equations = equations.filter(terms -> terms.length > 0).toArray(Term[][]::new);
    this.unknowns = unknowns;
    columns = new int[variables];
    Arrays.fill(columns, -1);
    for (int column = 0; column < unknowns.length; column++) {
      columns[unknowns[column]] = column;
    }
  }

  private static Term[] surviving(List<Term> terms) {
    return terms.stream().filter(term -> !term.vanishes()).toArray(Term[]::new);
  }

  /** Returns the system with one more equation. */
  QuadraticSystem with(List<Term> equation) {
    return new QuadraticSystem(
        Stream.concat(Arrays.stream(equations), Stream.<Term[]>of(surviving(equation))),
        unknowns,
        columns.length);
  }

  int size() {
    return equations.length;
  }

  Term[] equation(int row) {
    return equations[row];
  }

  int unknownCount() {
    return unknowns.length;
  }

  /** Returns the variable of a column of the Jacobian. */
  int unknown(int column) {
    return unknowns[column];
  }

  /** Returns the column of a variable, or -1 for a constant. */
  int column(int variable) {
    return columns[variable];
  }

  double value(int row, double[] point) {
    double sum = 0;
    for (Term term : equations[row]) {
      sum += term.coefficient() * point[term.left()] * point[term.right()];
    }
    return sum;
  }

  double[][] jacobian(double[] point) {
    double[][] jacobian = new double[size()][unknowns.length];
    for (int row = 0; row < size(); row++) {
      for (Term term : equations[row]) {
        if (columns[term.left()] >= 0) {
          jacobian[row][columns[term.left()]] += term.coefficient() * point[term.right()];
        }
        if (columns[term.right()] >= 0) {
          jacobian[row][columns[term.right()]] += term.coefficient() * point[term.left()];
        }
      }
    }
    return jacobian;
  }

  /** Encloses the value of each equation over ranges of the variables. */
  Interval[] values(Interval[] ranges) {
    Interval[] values = new Interval[size()];
    Arrays.setAll(values, row -> enclose(Arrays.asList(equations[row]), ranges));
    return values;
  }

  static Interval enclose(List<Term> terms, Interval[] ranges) {
    Interval sum = Interval.ZERO;
    for (Term term : terms) {
      sum = sum.plus(ranges[term.left()].times(ranges[term.right()]).times(term.coefficient()));
    }
    return sum;
  }

  /** Encloses the gradient, by column, of a weighted sum of the equations over ranges. */
  Interval[] gradient(double[] weights, Interval[] ranges) {
    Interval[] gradient = new Interval[unknowns.length];
    Arrays.fill(gradient, Interval.ZERO);
    for (int row = 0; row < size(); row++) {
      if (weights[row] != 0) {
        for (Term term : equations[row]) {
          Interval factor = Interval.of(weights[row]).times(term.coefficient());
          addTo(gradient, columns[term.left()], factor, ranges[term.right()]);
          addTo(gradient, columns[term.right()], factor, ranges[term.left()]);
        }
      }
    }
    return gradient;
  }

  private static void addTo(Interval[] gradient, int column, Interval factor, Interval range) {
    if (column >= 0) {
      gradient[column] = gradient[column].plus(factor.times(range));
    }
  }
}

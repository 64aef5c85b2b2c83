package ks.solver.interval.internal.arithmetic;

/** A multiple of the product of two variables. A linear term has {@link Box#ONE} on the right. */
public record QuadraticTerm(int coefficient, int left, int right) {
  public boolean vanishes() {
    return coefficient == 0 || left == Box.ZERO || right == Box.ZERO;
  }
}

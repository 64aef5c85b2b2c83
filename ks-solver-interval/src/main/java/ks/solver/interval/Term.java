package ks.solver.interval;

/** A multiple of the product of two variables. A linear term has {@link Box#ONE} on the right. */
record Term(int coefficient, int left, int right) {
  boolean vanishes() {
    return coefficient == 0 || left == Box.ZERO || right == Box.ZERO;
  }
}

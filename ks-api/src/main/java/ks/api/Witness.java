package ks.api;

import java.math.BigDecimal;

/** The proof that a problem has a solution. */
public sealed interface Witness {
  /**
   * A solution in exact numbers.
   *
   * @param vectors a vector for every vertex
   */
  record ExactVectors(Vectors vectors) implements Witness {}

  /**
   * A box that is proved to hold a solution.
   *
   * @param centre unit vectors for every vertex
   * @param radius no real or imaginary part of the solution is further than this from the centre
   * @param proof the name of the test that the box passed
   */
  record Enclosure(Approximation centre, BigDecimal radius, String proof) implements Witness {}
}

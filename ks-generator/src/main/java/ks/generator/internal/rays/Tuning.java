package ks.generator.internal.rays;

import java.util.EnumSet;
import java.util.Set;
import ks.generator.internal.tree.AugmentationGenerator;

/**
 * The settings that change the speed of a search and its units, but not its results.
 *
 * @param cuts the cuts to use
 * @param units the most units to ask for, of pieces and again of systems; small runs get fewer
 * @param smallestPiece the fewest open pairs for which a node is made a {@link Piece}
 * @param packed the most open pairs for which a node goes to the {@link PackedCover}
 * @param symmetric the fewest open pairs for which {@link Cut#SYMMETRY} is worth its cost
 */
record Tuning(Set<Cut> cuts, int units, int smallestPiece, int packed, int symmetric) {
  /** As measured on 24 rays. Below a node with 64 open pairs there is rarely a second's work. */
  static final Tuning DEFAULT =
      new Tuning(
          EnumSet.allOf(Cut.class),
          AugmentationGenerator.DEFAULT_UNITS,
          64,
          PackedPairs.CAPACITY,
          24);

  Tuning {
    cuts = Set.copyOf(cuts);
  }

  Tuning with(Set<Cut> otherCuts, int otherUnits) {
    return new Tuning(otherCuts, otherUnits, smallestPiece, packed, symmetric);
  }
}

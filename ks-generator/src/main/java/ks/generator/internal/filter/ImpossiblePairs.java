package ks.generator.internal.filter;

import static java.lang.Long.numberOfTrailingZeros;
import static ks.generator.internal.filter.Orthogonality.union;

import java.util.Arrays;
import ks.api.spi.PartialDiagram;

/**
 * Pairs of rays that the {@linkplain Orthogonality closure} would not let become orthogonal. It
 * need not find all; the closure rejects the rest itself.
 *
 * <p>A pair is impossible <em>at once</em> if it would close a 4-cycle in a space of dimension 3,
 * or give a ray of a plane a second partner there. It is impossible <em>through a plane</em> if it
 * would make a ray orthogonal to a whole plane, and so to a ray with which it is impossible. An
 * impossible pair stays so in every extension.
 *
 * <p>Each of the {@link Subspaces} takes time linear in its lines.
 */
final class ImpossiblePairs {
  private static final int MAX = PartialDiagram.MAX_VERTICES;

  private final Orthogonality relation;
  private final long[] atOnce = new long[MAX];
  private final long[] all = new long[MAX];
  private final long[] twoSteps = new long[MAX];

  ImpossiblePairs(Orthogonality relation) {
    this.relation = relation;
  }

  /** Finds the pairs of the relation, now closed, from those of the one that it was copied from. */
  void find(ImpossiblePairs parent) {
    int inherited = parent.relation.size();
    int size = relation.size();
    System.arraycopy(parent.atOnce, 0, atOnce, 0, inherited);
    Arrays.fill(atOnce, inherited, size, 0);
    System.arraycopy(parent.all, 0, all, 0, inherited);
    Arrays.fill(all, inherited, size, 0);
    Subspaces subspaces = relation.newSubspaces();
    Subspaces.Distinct planes = subspaces.planes();
    for (int i = 0; i < subspaces.spaces().size(); i++) {
      inSpace(subspaces.spaces().get(i));
    }
    for (int i = 0; i < planes.size(); i++) {
      inPlane(planes.get(i));
    }
    for (int ray = 0; ray < size; ray++) {
      atOnce[ray] &= ~relation.row(ray) & ~(1L << ray);
      all[ray] |= atOnce[ray];
    }
    for (int i = 0; i < planes.size(); i++) {
      throughPlane(planes.get(i));
    }
  }

  /**
   * Returns rays that are impossible with this one at once. A second partner that closes no 4-cycle
   * is named only from the side of the ray that has the first, and stored runs depend on that.
   */
  long atOnce(int ray) {
    return atOnce[ray];
  }

  /** Returns the rays that are impossible with this one, at once or through a plane. */
  long with(int ray) {
    return all[ray];
  }

  /** A line to the end of a path of three lines would close a 4-cycle. */
  private void inSpace(long space) {
    for (long rest = space; rest != 0; rest &= rest - 1) {
      int ray = numberOfTrailingZeros(rest);
      twoSteps[ray] = relation.neighbours(relation.row(ray) & space);
    }
    for (long rest = space; rest != 0; rest &= rest - 1) {
      int ray = numberOfTrailingZeros(rest);
      atOnce[ray] |= union(twoSteps, relation.row(ray) & space) & space;
    }
  }

  private void inPlane(long plane) {
    long partnered = relation.neighbours(plane) & plane;
    long[] single = partnered != plane && partnered != 0 && facesALine(plane) ? atOnce : all;
    for (long rest = plane; rest != 0; rest &= rest - 1) {
      if ((partnered & rest & -rest) != 0) {
        atOnce[numberOfTrailingZeros(rest)] |= plane;
      } else {
        single[numberOfTrailingZeros(rest)] |= partnered;
      }
    }
  }

  /** Then a second partner in the plane closes a 4-cycle too, in the complement of either end. */
  private boolean facesALine(long plane) {
    long facing =
        relation.row(numberOfTrailingZeros(plane))
            & relation.row(numberOfTrailingZeros(plane & (plane - 1)));
    return (relation.neighbours(facing) & facing) != 0;
  }

  /** A ray with one neighbour in a plane cannot gain a second without gaining them all. */
  private void throughPlane(long plane) {
    long barred = relation.neighbours(plane) & union(all, plane) & ~plane;
    for (long rest = barred; rest != 0; rest &= rest - 1) {
      int ray = numberOfTrailingZeros(rest);
      all[ray] |= plane & ~relation.row(ray);
    }
    for (long rest = barred == 0 ? 0 : plane; rest != 0; rest &= rest - 1) {
      int ray = numberOfTrailingZeros(rest);
      all[ray] |= barred & ~relation.row(ray);
    }
  }
}

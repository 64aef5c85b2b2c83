package ks.solver.interval.internal.refutation;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/**
 * Lists permutations of rays that keep every prescribed inner product, by backtracking with a limit
 * on the work. The list need not be complete, nor a group.
 */
final class CoreSymmetries {
  /** Permutations that agree on this many first rays are listed once. */
  private static final int LEADING = 10;

  private static final int MAX_LISTED = 500;
  private static final long MAX_WORK = 2_000_000;

  private final long[][] kinds;
  private final long[][] profiles;
  private final int[] images;
  private final boolean[] taken;
  private final List<int[]> found = new ArrayList<>();
  private long work;

  private CoreSymmetries(int[][] kinds) {
    this.kinds = refined(kinds);
    images = new int[kinds.length];
    taken = new boolean[kinds.length];
    profiles = new long[kinds.length][];
    Arrays.setAll(profiles, ray -> Arrays.stream(this.kinds[ray]).sorted().toArray());
  }

  /**
   * Adds to each entry a hash of the entries on the ways through a third ray. Every symmetry keeps
   * it, and a wrong image fails sooner. The entry itself stays in the upper half.
   */
  private static long[][] refined(int[][] kinds) {
    long[][] refined = new long[kinds.length][kinds.length];
    for (int u = 0; u < kinds.length; u++) {
      for (int v = 0; v <= u; v++) {
        int hash = 0;
        for (int w = 0; w < kinds.length; w++) {
          hash += kinds[u][w] * kinds[v][w];
        }
        refined[u][v] = ((long) kinds[u][v] << Integer.SIZE) | Integer.toUnsignedLong(hash);
        refined[v][u] = refined[u][v];
      }
    }
    return refined;
  }

  /**
   * Returns permutations, each as the image of every ray.
   *
   * @param kinds a symmetric table, in which a permutation must keep every entry
   */
  static List<int[]> of(int[][] kinds, OperationMeter meter) {
    CoreSymmetries search = new CoreSymmetries(kinds);
    search.place(0);
    meter.work(search.work + (long) kinds.length * kinds.length * kinds.length);
    return search.found;
  }

  /** Tries the images of a ray, and tells whether one led to a whole permutation. */
  private boolean place(int ray) {
    if (ray == kinds.length) {
      found.add(images.clone());
      return true;
    }
    boolean completed = false;
    for (int image = 0; image < kinds.length; image++) {
      if ((completed && ray >= LEADING) || ++work > MAX_WORK || found.size() == MAX_LISTED) {
        break;
      }
      if (!taken[image] && fits(ray, image)) {
        images[ray] = image;
        taken[image] = true;
        completed |= place(ray + 1);
        taken[image] = false;
      }
    }
    return completed;
  }

  private boolean fits(int ray, int image) {
    for (int earlier = ray - 1; earlier >= 0; earlier--) {
      work++;
      if (kinds[ray][earlier] != kinds[image][images[earlier]]) {
        return false;
      }
    }
    return Arrays.equals(profiles[ray], profiles[image]);
  }
}

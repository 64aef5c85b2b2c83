package ks.finite.internal;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Lists the maximal sets of mutually orthogonal rays in a pool, by the algorithm of Bron and
 * Kerbosch with Tomita's pivot. It searches from one ray of each orbit of the pool's symmetries,
 * and carries the sets found to the orbit's other rays.
 */
final class OrthogonalSets {
  /** The sizes of all sets together; the master set of {0,1,-1} in dimension 8 has 11 million. */
  static final int MAX_MEMBERS = 40_000_000;

  private final RayPool pool;
  private final int leastSize;
  private final int[] chosen;

  // By depth: the rays that may extend the chosen ones, and those that would but were dealt with.
  private final long[][] open;
  private final long[][] closed;

  // For each ray of the current orbit, an earlier one and the symmetry that leads here from it.
  private final int[] parent;
  private final int[][] step;

  private final List<int[]> throughRoot = new ArrayList<>();
  private final List<int[]> sets = new ArrayList<>();
  private long members;

  private OrthogonalSets(RayPool pool, int leastSize) {
    this.pool = pool;
    this.leastSize = leastSize;
    this.chosen = new int[pool.dimension()];
    this.open = new long[pool.dimension() + 1][];
    this.closed = new long[pool.dimension() + 1][];
    Arrays.setAll(open, depth -> Bits.empty(pool.size()));
    Arrays.setAll(closed, depth -> Bits.empty(pool.size()));
    this.parent = new int[pool.size()];
    this.step = new int[pool.size()][];
  }

  /** Returns each maximal set of at least this size once, its rays ascending. */
  static List<int[]> in(RayPool pool, int leastSize) {
    return new OrthogonalSets(pool, leastSize).list();
  }

  private List<int[]> list() {
    open[0] = Bits.full(pool.size());
    for (int root = Bits.next(open[0], 0); root >= 0; root = Bits.next(open[0], root)) {
      long[] orbit = orbitOf(root);
      throughRoot.clear();
      choose(0, root);
      for (int ray = root; ray >= 0; ray = Bits.next(orbit, ray + 1)) {
        carry(root, ray, orbit);
        Bits.remove(open[0], ray);
        Bits.add(closed[0], ray);
      }
    }
    return sets;
  }

  private long[] orbitOf(int root) {
    long[] orbit = Bits.empty(pool.size());
    Bits.add(orbit, root);
    Deque<Integer> queue = new ArrayDeque<>(List.of(root));
    while (!queue.isEmpty()) {
      int ray = queue.remove();
      for (int[] symmetry : pool.symmetries()) {
        int image = symmetry[ray];
        if (!Bits.has(orbit, image)) {
          Bits.add(orbit, image);
          parent[image] = ray;
          step[image] = symmetry;
          queue.add(image);
        }
      }
    }
    return orbit;
  }

  /** Maps the sets through the root to those through a ray. Each belongs to its least orbit ray. */
  private void carry(int root, int target, long[] orbit) {
    int[] map = throughRoot.isEmpty() ? new int[0] : mapping(root, target);
    for (int[] set : throughRoot) {
      boolean least = true;
      for (int i = 0; least && i < set.length; i++) {
        least = map[set[i]] >= target || !Bits.has(orbit, set[i]);
      }
      if (least) {
        int[] image = new int[set.length];
        Arrays.setAll(image, i -> map[set[i]]);
        Arrays.sort(image);
        sets.add(image);
        members += image.length;
        requireRoom(members);
      }
    }
  }

  private int[] mapping(int root, int target) {
    int[] map = new int[pool.size()];
    Arrays.setAll(map, ray -> ray);
    for (int ray = target; ray != root; ray = parent[ray]) {
      int[] later = map;
      map = step[ray].clone();
      for (int i = 0; i < map.length; i++) {
        map[i] = later[map[i]];
      }
    }
    return map;
  }

  private void choose(int depth, int ray) {
    chosen[depth] = ray;
    long[] orthogonal = pool.orthogonalTo(ray);
    Bits.intersect(open[depth], orthogonal, open[depth + 1]);
    Bits.intersect(closed[depth], orthogonal, closed[depth + 1]);
    extend(depth + 1);
  }

  private void extend(int depth) {
    long[] candidates = open[depth];
    int count = Bits.countCommon(candidates, candidates);
    if (depth + count < leastSize) {
      return;
    }
    if (count == 0) {
      if (Bits.next(closed[depth], 0) < 0) {
        throughRoot.add(Arrays.copyOf(chosen, depth));
        requireRoom((long) throughRoot.size() * leastSize);
      }
      return;
    }
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the run was stopped");
    }
    // A maximal set holds a ray that is not orthogonal to the pivot, or the pivot would extend it.
    long[] skipped = pool.orthogonalTo(pivot(depth));
    for (int ray = Bits.next(candidates, 0); ray >= 0; ray = Bits.next(candidates, ray + 1)) {
      if (!Bits.has(skipped, ray)) {
        choose(depth, ray);
        Bits.remove(candidates, ray);
        Bits.add(closed[depth], ray);
      }
    }
  }

  /** The ray that is orthogonal to the most candidates. */
  private int pivot(int depth) {
    int best = -1;
    int most = -1;
    for (long[] rays : new long[][] {closed[depth], open[depth]}) {
      for (int ray = Bits.next(rays, 0); ray >= 0; ray = Bits.next(rays, ray + 1)) {
        int count = Bits.countCommon(open[depth], pool.orthogonalTo(ray));
        if (count > most) {
          best = ray;
          most = count;
        }
      }
    }
    return best;
  }

  private static void requireRoom(long members) {
    if (members > MAX_MEMBERS) {
      throw new IllegalArgumentException(
          "the edges of the master set hold more vertices than the limit of " + MAX_MEMBERS);
    }
  }
}

package ks.finite.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CancellationException;

/**
 * Lists the maximal sets of mutually orthogonal rays in a pool, by the algorithm of Bron and
 * Kerbosch with Tomita's pivot. It searches from one ray of each orbit of the pool's symmetries,
 * and carries the sets found to the orbit's other rays.
 *
 * <p>With R rays in dimension n there are O(Rⁿ) nodes at worst, each of O(R²/64) operations on
 * words.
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

  // By ray: its orbit's root, a ray nearer to that root, and the symmetry that leads here from it.
  private final int[] rootOf;
  private final int[] parent;
  private final int[][] step;

  private final List<int[]> throughRoot = new ArrayList<>();
  private final List<int[]> sets = new ArrayList<>();
  private Orbit current = new Orbit(0, List.of());
  private double members;

  private OrthogonalSets(RayPool pool, int leastSize) {
    this.pool = pool;
    this.leastSize = leastSize;
    this.chosen = new int[pool.dimension()];
    this.open = new long[pool.dimension() + 1][];
    this.closed = new long[pool.dimension() + 1][];
    Arrays.setAll(open, depth -> Bits.empty(pool.size()));
    Arrays.setAll(closed, depth -> Bits.empty(pool.size()));
    this.rootOf = new int[pool.size()];
    this.parent = new int[pool.size()];
    this.step = new int[pool.size()][];
  }

  /** Returns each maximal set of at least this size once, its rays ascending. */
  static List<int[]> in(RayPool pool, int leastSize) {
    return new OrthogonalSets(pool, leastSize).list();
  }

  private List<int[]> list() {
    List<Orbit> orbits = new ArrayList<>();
    for (int root = 0; root < pool.size(); root++) {
      if (!Bits.has(open[0], root)) {
        orbits.add(orbitOf(root));
      }
    }
    // Large orbits first: their rays then no longer widen the searches from the others.
    orbits.sort((a, b) -> b.size() - a.size());
    for (Orbit orbit : orbits) {
      current = orbit;
      throughRoot.clear();
      choose(0, orbit.root());
      for (int ray : orbit.rays()) {
        carry(ray);
        Bits.remove(open[0], ray);
        Bits.add(closed[0], ray);
      }
    }
    return sets;
  }

  /** Collects the orbit of a ray, and opens its members. */
  private Orbit orbitOf(int root) {
    List<Integer> rays = new ArrayList<>(List.of(root));
    Bits.add(open[0], root);
    for (int i = 0; i < rays.size(); i++) {
      int ray = rays.get(i);
      rootOf[ray] = root;
      for (int[] symmetry : pool.symmetries()) {
        int image = symmetry[ray];
        if (!Bits.has(open[0], image)) {
          Bits.add(open[0], image);
          parent[image] = ray;
          step[image] = symmetry;
          rays.add(image);
        }
      }
    }
    return new Orbit(root, rays);
  }

  /** Maps the sets through the root to those through a ray. Each belongs to its least orbit ray. */
  private void carry(int target) {
    int[] map = throughRoot.isEmpty() ? new int[0] : mapping(current.root(), target);
    for (int[] set : throughRoot) {
      boolean least = true;
      for (int i = 0; least && i < set.length; i++) {
        least = map[set[i]] >= target || rootOf[set[i]] != current.root();
      }
      if (least) {
        int[] image = new int[set.length];
        Arrays.setAll(image, i -> map[set[i]]);
        Arrays.sort(image);
        sets.add(image);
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
        keep(Arrays.copyOf(chosen, depth));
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

  /** Counts a set's images at once, so that a master set past the limit is refused early. */
  private void keep(int[] set) {
    throughRoot.add(set);
    int inOrbit = 0;
    for (int ray : set) {
      inOrbit += rootOf[ray] == current.root() ? 1 : 0;
    }
    members += (double) set.length * current.size() / inOrbit;
    if (members > MAX_MEMBERS) {
      throw new IllegalArgumentException(
          "the edges of the master set hold more vertices than the limit of " + MAX_MEMBERS);
    }
  }

  private record Orbit(int root, List<Integer> rays) {
    int size() {
      return rays.size();
    }
  }
}

package ks.finite.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/** Some permutations of a pool's rays that keep all overlaps. Any such set is sound to prune by. */
final class Symmetries {
  static final Symmetries NONE = new Symmetries(List.of());

  /** Products are added until the permutations hold this many entries. */
  private static final int MAX_ENTRIES = 1 << 17;

  private final List<int[]> permutations;

  private Symmetries(List<int[]> permutations) {
    this.permutations = permutations;
  }

  /** The pool's symmetries and their shortest products: the whole group, if it is small. */
  static Symmetries of(RayPool pool) {
    List<int[]> found = new ArrayList<>(pool.symmetries());
    Set<IntBuffer> seen = new HashSet<>();
    for (int[] permutation : found) {
      seen.add(IntBuffer.wrap(permutation));
    }
    for (int i = 0; i < found.size() && found.size() * pool.size() < MAX_ENTRIES; i++) {
      for (int[] generator : pool.symmetries()) {
        int[] product = found.get(i).clone();
        for (int ray = 0; ray < product.length; ray++) {
          product[ray] = generator[product[ray]];
        }
        if (seen.add(IntBuffer.wrap(product))) {
          found.add(product);
        }
      }
    }
    return new Symmetries(found);
  }

  Symmetries fixing(int ray) {
    if (permutations.size() < 2) {
      return permutations.isEmpty() || permutations.get(0)[ray] != ray ? NONE : this;
    }
    List<int[]> kept = new ArrayList<>();
    for (int[] permutation : permutations) {
      if (permutation[ray] == ray) {
        kept.add(permutation);
      }
    }
    return new Symmetries(kept);
  }

  /** Adds a ray's orbit to a set that does not meet it. The queue has room for every ray. */
  void addOrbit(int ray, long[] set, int[] queue) {
    Bits.add(set, ray);
    queue[0] = ray;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int i = 0; i < permutations.size(); i++) {
        int image = permutations.get(i)[queue[head]];
        if (!Bits.has(set, image)) {
          Bits.add(set, image);
          queue[tail++] = image;
        }
      }
    }
  }
}

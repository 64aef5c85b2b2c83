package ks.states.internal.smallest;

import java.nio.IntBuffer;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;

/**
 * Symmetries of a host, as permutations of its bases. The search is sound with any part of the
 * group, so the elements are listed only as far as the work done so far repays.
 */
final class BasisPermutations {
  private static final int MOST_ENTRIES = 1 << 23;
  private static final int MOST_ELEMENTS = 1 << 16;

  private final List<int[]> generators = new ArrayList<>();
  private final List<int[]> elements = new ArrayList<>();
  private final Set<IntBuffer> seen = new HashSet<>();
  private final int bases;
  private int expanded;

  /** Keeps those of the vertex permutations that it finds to be symmetries. */
  BasisPermutations(HostBases host, List<List<Integer>> permutations) {
    bases = host.bases.length;
    permutations.forEach(images -> host.onBases(images).ifPresent(generators::add));
    add(IntStream.range(0, bases).toArray());
  }

  private void add(int[] element) {
    if (seen.add(IntBuffer.wrap(element))) {
      elements.add(element);
    }
  }

  /** Returns the elements that so many steps in all can list, the identity first. */
  int[][] elements(long steps) {
    long most = Math.min(MOST_ELEMENTS, MOST_ENTRIES / bases);
    while (expanded < elements.size()
        && elements.size() < most
        && (long) expanded * bases * generators.size() < steps) {
      int[] element = elements.get(expanded++);
      for (int[] generator : generators) {
        int[] product = new int[bases];
        Arrays.setAll(product, b -> generator[element[b]]);
        add(product);
      }
    }
    return elements.toArray(new int[0][]);
  }

  /** Adds the images of a set of bases to some sets. Returns false if it stopped at the limit. */
  boolean addOrbit(BitSet start, Set<BitSet> sets, int limit) {
    Deque<BitSet> open = new ArrayDeque<>();
    if (sets.add(start)) {
      open.add(start);
    }
    while (!open.isEmpty() && sets.size() <= limit) {
      BitSet set = open.remove();
      for (int[] generator : generators) {
        BitSet image = new BitSet();
        set.stream().forEach(b -> image.set(generator[b]));
        if (sets.add(image)) {
          open.add(image);
        }
      }
    }
    return sets.size() <= limit;
  }
}

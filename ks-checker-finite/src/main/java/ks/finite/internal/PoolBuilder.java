package ks.finite.internal;

import java.nio.IntBuffer;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import ks.api.Field;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import org.slf4j.LoggerFactory;

/**
 * Collects distinct rays, and finds the coordinate symmetries that they happen to have.
 *
 * <p>With c components in dimension n it looks at cⁿ vectors, and tries O(n²) maps for each phase
 * on the rays found.
 */
final class PoolBuilder {
  /** The orthogonality of this many rays takes 128 MB. */
  static final int MAX_RAYS = 1 << 15;

  static final int MAX_COMPONENTS = 200;
  static final int MAX_TUPLES = 2_000_000;
  static final int MAX_DIMENSION = 1024;

  /** Symmetries only save time, so the search for them stops after this many images of numbers. */
  private static final long SYMMETRY_WORK = 1 << 25;

  private static final int MAX_NUMBERS_FOR_SYMMETRY = 32;

  private final int dimension;
  private final NumberTable numbers = new NumberTable();
  private final Set<Integer> components = new TreeSet<>();
  private final List<int[]> vectors = new ArrayList<>();
  private final Map<IntBuffer, Integer> indexOfRay = new HashMap<>();
  private final List<int[]> symmetries = new ArrayList<>();
  private long symmetryWork;

  private PoolBuilder(int dimension) {
    if (dimension < 2 || dimension > MAX_DIMENSION) {
      throw new IllegalArgumentException("the dimension must be from 2 to " + MAX_DIMENSION);
    }
    this.dimension = dimension;
  }

  /** Returns the rays over a field that have a vector of these components. */
  static RayPool ofComponents(int dimension, List<Exact> components, Field field) {
    PoolBuilder pool = new PoolBuilder(dimension);
    int[] choices = pool.plainestFirst(components);
    if (Math.pow(choices.length, dimension) > MAX_TUPLES) {
      throw new IllegalArgumentException(
          choices.length
              + " components in dimension "
              + dimension
              + " make more vectors than the limit of "
              + MAX_TUPLES);
    }
    boolean mustFilter = field == Field.REAL && !ExactVector.of(components).isReal();
    int tuples = (int) Math.pow(choices.length, dimension);
    for (int tuple = 0; tuple < tuples; tuple++) {
      int[] vector = new int[dimension];
      boolean zero = true;
      for (int k = dimension - 1, rest = tuple; k >= 0; k--, rest /= choices.length) {
        vector[k] = choices[rest % choices.length];
        zero &= vector[k] == NumberTable.ZERO;
      }
      if (!zero && mustFilter) {
        pool.addIfReal(vector);
      } else if (!zero) {
        pool.add(vector);
      }
    }
    return pool.build();
  }

  /** Returns the rays of these vectors. */
  static RayPool ofVectors(int dimension, List<ExactVector> vectors) {
    PoolBuilder pool = new PoolBuilder(dimension);
    for (ExactVector vector : vectors) {
      if (vector.dimension() != dimension || vector.isZero()) {
        throw new IllegalArgumentException(vector + " is no ray in dimension " + dimension);
      }
      pool.add(vector.components().stream().mapToInt(pool.numbers::idOf).toArray());
    }
    return pool.build();
  }

  static void requireUsable(List<Exact> components) {
    if (components.size() > MAX_COMPONENTS) {
      throw new IllegalArgumentException("more components than the limit of " + MAX_COMPONENTS);
    }
    if (ExactVector.of(components).isZero()) {
      throw new IllegalArgumentException("the components must include a number other than 0");
    }
  }

  /** The first vector of each ray is the one printed, so it should start with 1 if it can. */
  private int[] plainestFirst(List<Exact> values) {
    requireUsable(values);
    List<List<Integer>> ranks = List.of(new ArrayList<>(), new ArrayList<>(), new ArrayList<>());
    for (Exact value : values) {
      int id = numbers.idOf(value);
      int rank = !value.isReal() ? 2 : value.signum() < 0 ? 1 : 0;
      if (!ranks.get(rank).contains(id)) {
        ranks.get(rank).add(id);
      }
    }
    int[] ordered = new int[ranks.get(0).size() + ranks.get(1).size() + ranks.get(2).size()];
    int count = 0;
    for (List<Integer> rank : ranks) {
      Collections.sort(rank);
      for (int id : rank) {
        ordered[count++] = id;
      }
    }
    return ordered;
  }

  private void addIfReal(int[] vector) {
    int[] scaled = numbers.rayOf(vector).array();
    if (numbers.vectorOf(scaled).isReal()) {
      add(numbers.vectorOf(vector).isReal() ? vector : scaled);
    }
  }

  private void add(int[] vector) {
    if (indexOfRay.putIfAbsent(numbers.rayOf(vector), vectors.size()) == null) {
      if (vectors.size() == MAX_RAYS) {
        throw new IllegalArgumentException("there are more rays than the limit of " + MAX_RAYS);
      }
      vectors.add(vector);
      for (int id : vector) {
        components.add(id);
      }
    }
  }

  private RayPool build() {
    List<ExactVector> rays = new ArrayList<>();
    for (int[] vector : vectors) {
      rays.add(numbers.vectorOf(vector));
    }
    Set<Integer> phases = phases();
    for (int i = 0; i < dimension; i++) {
      for (int j = i; j < dimension; j++) {
        for (int phase : phases) {
          if (i != j || phase != NumberTable.ONE) {
            keepIfSymmetry(i, j, phase);
          }
        }
      }
    }
    LoggerFactory.getLogger(PoolBuilder.class)
        .debug(
            "{} rays in dimension {}, with {} symmetries",
            rays.size(),
            dimension,
            symmetries.size());
    return new RayPool(dimension, rays, symmetries);
  }

  /** The quotients of components that have modulus 1. */
  private Set<Integer> phases() {
    Set<Integer> phases = new TreeSet<>(Set.of(NumberTable.ONE));
    if (components.size() <= MAX_NUMBERS_FOR_SYMMETRY) {
      for (int a : components) {
        for (int b : components) {
          if (a != b && numbers.value(a).absSquared().equals(numbers.value(b).absSquared())) {
            phases.add(numbers.quotient(a, b));
          }
        }
      }
    }
    return phases;
  }

  /**
   * Tries the unitary map that divides coordinate i by a phase, or for i ≠ j swaps the two with
   * opposite phases. It is kept only if it takes every ray of the pool to a ray of the pool, so
   * nothing is assumed about the components.
   */
  private void keepIfSymmetry(int i, int j, int phase) {
    int opposite = numbers.quotient(NumberTable.ONE, phase);
    int[] permutation = new int[vectors.size()];
    for (int ray = 0; ray < permutation.length; ray++) {
      symmetryWork += dimension;
      if (symmetryWork > SYMMETRY_WORK) {
        return;
      }
      int[] vector = vectors.get(ray);
      int[] image = vector.clone();
      image[j] = numbers.quotient(vector[i], opposite);
      image[i] = numbers.quotient(vector[j], phase);
      Integer target = indexOfRay.get(numbers.rayOf(image));
      if (target == null) {
        return;
      }
      permutation[ray] = target;
    }
    symmetries.add(permutation);
  }
}

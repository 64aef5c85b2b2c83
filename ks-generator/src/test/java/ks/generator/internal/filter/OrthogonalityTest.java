package ks.generator.internal.filter;

import static java.lang.Long.bitCount;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.spi.PartialDiagram;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The closure and its hints, against the rule applied to every set of blocks in turn. */
class OrthogonalityTest {
  private static final int ROUNDS = Boolean.getBoolean("ks.long") ? 20_000 : 400;

  /** The rule as it is stated, with no shortcut. */
  private static final class PlainRule {
    private final long[] rows;
    private boolean grew;

    PlainRule(long[] rows) {
      this.rows = rows;
    }

    boolean close(int dimension) {
      long all = -1L >>> -rows.length;
      do {
        grew = false;
        if (!blocks(all, all, dimension - 2, dimension == 3 ? 2 : 3)) {
          return false;
        }
      } while (grew);
      return true;
    }

    private boolean blocks(long common, long later, int missing, int least) {
      if (bitCount(common) < missing + least) {
        return true;
      }
      if (missing == 0) {
        return plane(common, least == 2);
      }
      for (int a : members(later)) {
        long after = later & (-2L << a);
        if (!blocks(common & rows[a], after & rows[a], missing - 1, least)) {
          return false;
        }
        for (int b : members(missing >= 2 ? after : 0)) {
          long both = rows[a] & rows[b];
          if (!blocks(common & both, after & both, missing - 2, least)) {
            return false;
          }
        }
      }
      return true;
    }

    /** In dimension 3 a plane has one normal. */
    private boolean plane(long plane, boolean oneNormal) {
      int normals = 0;
      for (int ray = 0; ray < rows.length; ray++) {
        if (bitCount(rows[ray] & plane) >= 2) {
          if ((plane >>> ray & 1) != 0 || (oneNormal && ++normals > 1)) {
            return false;
          }
          for (int other : members(plane & ~rows[ray])) {
            rows[ray] |= 1L << other;
            rows[other] |= 1L << ray;
            grew = true;
          }
        }
      }
      return true;
    }
  }

  private static int[] members(long set) {
    int[] members = new int[bitCount(set)];
    long rest = set;
    for (int i = 0; rest != 0; rest &= rest - 1) {
      members[i++] = Long.numberOfTrailingZeros(rest);
    }
    return members;
  }

  private static long[] rowsOf(List<Long> edges) {
    long[] rows = new long[bitCount(edges.stream().reduce(0L, (a, b) -> a | b))];
    for (long edge : edges) {
      for (int ray : members(edge)) {
        rows[ray] |= edge ^ 1L << ray;
      }
    }
    return rows;
  }

  private static PartialDiagram diagramOf(List<Long> edges) {
    int[][] lists = edges.stream().map(OrthogonalityTest::members).toArray(int[][]::new);
    return PartialDiagram.of(Diagram.of(lists), lists.length);
  }

  private static long randomRays(long among, int count, Random random) {
    int[] all = members(among);
    long rays = 0;
    while (bitCount(rays) < Math.min(count, all.length)) {
      rays |= 1L << all[random.nextInt(all.length)];
    }
    return rays;
  }

  /** Returns a new edge, often with much of an old one, so that subspaces are crowded. */
  private static long randomEdge(List<Long> edges, int size, int dimension, Random random) {
    int fresh = 1 + random.nextInt(random.nextInt(dimension - 1) + 1);
    long old = 0;
    while (bitCount(old) < dimension - fresh) {
      int count = 1 + random.nextInt(dimension - fresh - bitCount(old));
      old |= randomRays(edges.get(random.nextInt(edges.size())), count, random);
    }
    return old | ((1L << fresh) - 1) << size;
  }

  /** Grows diagrams edge by edge, and returns how many edges the closure rejected. */
  private static int grow(int dimension, Consumer<OrthogonalityStack> afterEachEdge) {
    Random random = new Random(dimension);
    int rejected = 0;
    OrthogonalityStack stack = new OrthogonalityStack(dimension);
    for (int round = 0; round < ROUNDS * 3 / dimension; round++) {
      List<Long> edges = new ArrayList<>(List.of((1L << dimension) - 1));
      stack.push(diagramOf(edges));
      for (int size = dimension, tries = 0; size < 20 && tries < 40; tries++) {
        long edge = randomEdge(edges, size, dimension, random);
        if (edges.stream().anyMatch(other -> bitCount(other & edge) > dimension - 2)) {
          continue;
        }
        edges.add(edge);
        long[] expected = rowsOf(edges);
        boolean consistent = new PlainRule(expected).close(dimension);
        assertThat(stack.push(diagramOf(edges))).as("%s", edges).isEqualTo(consistent);
        if (consistent) {
          size = expected.length;
          assertThat(IntStream.range(0, size).mapToLong(stack.top()::row).toArray())
              .isEqualTo(expected);
          afterEachEdge.accept(stack);
        } else {
          edges.remove(edges.size() - 1);
          rejected++;
        }
      }
    }
    return rejected;
  }

  private static boolean survives(Orthogonality relation, int dimension, long rays) {
    Orthogonality probe = new Orthogonality(dimension);
    probe.copy(relation, bitCount(relation.rays() | rays));
    return probe.join(rays);
  }

  private static ImpossiblePairs pairsOf(int[][] diagram) {
    List<Long> edges = new ArrayList<>();
    OrthogonalityStack stack = new OrthogonalityStack(4);
    for (int[] edge : diagram) {
      edges.add(IntStream.of(edge).mapToLong(ray -> 1L << ray).sum());
      assertThat(stack.push(diagramOf(edges))).isTrue();
    }
    return stack.pairs();
  }

  @Test
  void aSecondPartnerThatClosesACycleIsNamedFromBothSides() {
    int[][] diagram = {
      {0, 1, 2, 3},
      {1, 4, 5, 6},
      {4, 7, 8, 9},
      {3, 9, 10, 11},
      {4, 12, 13, 14},
      {1, 15, 16, 17},
      {3, 18, 19, 20},
      {13, 14, 16, 21},
      {9, 16, 22, 23}
    };
    ImpossiblePairs pairs = pairsOf(diagram);

    assertThat(members(pairs.atOnce(3))).contains(4, 12, 16, 21);
    assertThat(members(pairs.atOnce(4))).contains(3);
  }

  @Test
  void anyOtherSecondPartnerIsNamedFromOneSideAsStoredRunsExpect() {
    int[][] diagram = {
      {0, 1, 2, 3}, {0, 2, 4, 5}, {3, 6, 7, 8}, {4, 9, 10, 11}, {3, 12, 13, 14},
      {8, 9, 10, 15}, {5, 16, 17, 18}, {8, 16, 19, 20}, {6, 15, 21, 22}, {11, 18, 23, 24}
    };
    ImpossiblePairs pairs = pairsOf(diagram);

    assertThat(members(pairs.atOnce(6))).contains(18);
    assertThat(members(pairs.atOnce(18))).doesNotContain(6);
    assertThat(members(pairs.with(18))).contains(6);
  }

  @ParameterizedTest
  @ValueSource(ints = {3, 4, 5, 6, 7, 8})
  void theClosureIsThePlainRuleAndRejectsWhatItsHintsRuleOut(int dimension) {
    Random random = new Random(1);
    int[] hints = new int[3];
    int rejected =
        grow(
            dimension,
            stack -> {
              Orthogonality relation = stack.top();
              for (int ray : members(relation.rays())) {
                hints[0] += bitCount(stack.pairs().atOnce(ray));
                for (int other : members(stack.pairs().with(ray))) {
                  hints[1]++;
                  assertThat(survives(relation, dimension, 1L << ray | 1L << other)).isFalse();
                }
              }
              long withNew = relation.rays() << 1 | 1;
              long chosen = randomRays(withNew, dimension - 1, random);
              for (int last : members(relation.cannotComplete(chosen) & withNew & ~chosen)) {
                hints[2]++;
                assertThat(survives(relation, dimension, chosen | 1L << last)).isFalse();
              }
            });

    assertThat(rejected).isGreaterThan(50);
    assertThat(hints[0]).isGreaterThan(100);
    assertThat(hints[1]).isGreaterThan(dimension == 3 ? 100 : hints[0]);
    assertThat(hints[2]).isGreaterThan(20);
  }
}

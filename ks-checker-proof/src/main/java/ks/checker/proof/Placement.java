package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.TreeMap;

/**
 * The rules that give a vertex v its vector.
 *
 * <p>Both start from m <em>cuts</em> {@code [u, j, d]}: a placed neighbour u, a coordinate j, and a
 * common divisor d of the form of u. That form is not 0, so d is not, and the form divided by d
 * still vanishes on v. These m forms are the rows of a matrix. Its columns j have a determinant D,
 * the <em>pivot</em>. For every other coordinate k, Cramer's rule gives a vector Bₖ of m×m minors
 * on which all rows vanish, with D at k and 0 at the rest of those other coordinates.
 */
final class Placement {
  private final Case state;
  private final int vertex;
  private final List<Integer> neighbours = new ArrayList<>();

  /** Each Bₖ under its k. */
  private final TreeMap<Integer, List<Polynomial>> kernel = new TreeMap<>();

  private Polynomial pivot;

  private Placement(Case state, Json label, Json cuts) {
    this.state = state;
    vertex = state.vertex(label);
    pivot = state.constant(BigInteger.ONE);
    for (int k = 0; k < state.question.dimension; k++) {
      kernel.put(k, state.axis(k));
    }
    cuts.list().forEach(cut -> cut(cut.list(3)));
  }

  /**
   * Adds a row, by a step of Bareiss' elimination, Math. Comp. 22, 565 (1968). The new row applied
   * to Bⱼ is the next determinant, by expansion along that row. The new vectors have the properties
   * above as polynomials, which fixes them. So the earlier pivots need only differ from the
   * polynomial 0; their values do not matter.
   */
  private void cut(List<Json> cut) {
    int u = state.vertex(cut.get(0));
    int j = state.coordinate(cut.get(1));
    require(state.question.areNeighbours(u, vertex), "a cut is made by no neighbour");
    require(kernel.containsKey(j), "a coordinate is cut twice");
    List<Polynomial> row = Case.divided(state.form(u), state.parse(cut.get(2)));
    List<Polynomial> leaving = kernel.remove(j);
    Polynomial next = Case.dot(row, leaving);
    require(!next.isZero(), "a pivot is the polynomial 0");
    kernel.replaceAll(
        (k, old) -> {
          Polynomial product = Case.dot(row, old);
          List<Polynomial> vector = new ArrayList<>();
          for (int i = 0; i < old.size(); i++) {
            vector.add(next.times(old.get(i)).minus(product.times(leaving.get(i))).over(pivot));
          }
          return vector;
        });
    pivot = next;
    neighbours.add(u);
  }

  /**
   * {@code ["cross", v, cuts, d, steps]}, with n − 1 cuts. The one B holds all the largest minors,
   * so it is 0 exactly if the neighbours are dependent. The steps refute that case, with each entry
   * of B as a fact that is 0. Otherwise only one ray is orthogonal to the neighbours: v gets the
   * vector B/d, and d ≠ 0 is a fact.
   *
   * <p>The steps may be null if each neighbour is orthogonal to all the others but at most one.
   * They then form mutually orthogonal groups of one or two, and two different rays are
   * independent. No neighbour is named twice, or a pivot would be the polynomial 0.
   */
  static void cross(Case state, List<Json> rule) {
    Placement placement = new Placement(state, rule.get(1), rule.get(2));
    require(placement.kernel.size() == 1, "a cross product needs n - 1 cuts");
    List<Polynomial> product = placement.kernel.firstEntry().getValue();
    if (rule.get(4).isNull()) {
      for (int u : placement.neighbours) {
        long others =
            placement.neighbours.stream()
                .filter(w -> w != u && !state.question.areNeighbours(u, w))
                .count();
        require(others <= 1, "the case of dependent neighbours is missing");
      }
    } else {
      Case dependent = new Case(state);
      product.forEach(entry -> dependent.add(entry, Sign.ZERO));
      Elimination.refute(dependent, rule.get(4));
    }
    Polynomial d = state.parse(rule.get(3));
    state.vectors.put(placement.vertex, Case.divided(product, d));
    state.add(d, Sign.NON_ZERO);
  }

  /**
   * {@code ["span", v, cuts, pivot, divisors, blocks, cases]}. Where D ≠ 0, the Bₖ span all that is
   * orthogonal to the neighbours. They still do when each is divided by its divisor, which is not 0
   * as it divides D. So v = Σ aₖ Bₖ, and the cases of {@link Charts} cover all such sums.
   *
   * <p>Call a coordinate <em>idle</em> if every placed vector has the polynomial 0 there; its Bₖ is
   * then along the axis. An isometry of the span of the idle axes takes the solution to another,
   * moves no placed ray, and turns the part of v in that span onto the first idle axis. So the
   * other idle coordinates are left out.
   *
   * <p>The blocks give each coordinate a number, and each placed vector must lie within one block.
   * Then Bₖ lies within the block of k, since its part there has the properties that fix it.
   */
  static void span(Case state, List<Json> rule) {
    Placement placement = new Placement(state, rule.get(1), rule.get(2));
    Polynomial shown = new Expressions(state).nonZero(rule.get(3));
    require(shown.isSameAs(placement.pivot), "another pivot is shown non-zero");
    int[] blocks =
        rule.get(5).list(state.question.dimension).stream().mapToInt(state::coordinate).toArray();
    boolean[] busy = new boolean[blocks.length];
    for (List<Polynomial> vector : state.vectors.values()) {
      state.question.limits.spend(blocks.length);
      for (int k = 0, last = -1; k < blocks.length; k++) {
        if (!vector.get(k).isZero()) {
          require(last < 0 || blocks[last] == blocks[k], "a vector lies in two blocks");
          busy[k] = true;
          last = k;
        }
      }
    }
    Iterator<Json> divisors = rule.get(4).list(placement.kernel.size()).iterator();
    List<Charts.Summand> summands = new ArrayList<>();
    boolean idleSeen = false;
    for (var entry : placement.kernel.entrySet()) {
      int k = entry.getKey();
      List<Polynomial> vector = Case.divided(entry.getValue(), state.parse(divisors.next()));
      if (busy[k] || !idleSeen) {
        summands.add(new Charts.Summand(vector, blocks[k]));
      }
      idleSeen |= !busy[k];
    }
    Charts.refute(state, placement.vertex, summands, blocks, rule.get(6).list());
  }
}

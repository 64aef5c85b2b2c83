package ks.checker.proof;

import static ks.checker.proof.Refusal.require;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;

/**
 * The cases for a vector v = Σ aₖ Bₖ, where each Bₖ and each placed vector lies within one block of
 * coordinates. The coefficients are taken in turn.
 *
 * <ul>
 *   <li>If an earlier summand lies in the block of Bₖ, then aₖ is a new variable over the field.
 *   <li>Otherwise there are two cases: first aₖ ≠ 0, then aₖ = 0.
 * </ul>
 *
 * <p>The first non-zero coefficient becomes 1 by scaling v. A later one becomes 1 by multiplying
 * the basis vectors of its block by aₖ. That moves no placed ray and no earlier summand, changes
 * the later coefficients only, and multiplies the weights of the block by |aₖ|², which is a new
 * positive variable. The case in which all coefficients are 0 is not possible, and is left out.
 */
final class Charts {
  /** A vector Bₖ and its block. */
  record Summand(List<Polynomial> vector, int block) {}

  private final int vertex;
  private final List<Summand> summands;
  private final int[] blocks;
  private final Iterator<Json> proofs;
  private int taken;

  private Charts(int vertex, List<Summand> summands, int[] blocks, Iterator<Json> proofs) {
    this.vertex = vertex;
    this.summands = summands;
    this.blocks = blocks;
    this.proofs = proofs;
  }

  /** Checks that there is one proof for each case, in order, and that it refutes that case. */
  static void refute(Case state, int vertex, List<Summand> summands, int[] blocks, List<Json> all) {
    Charts charts = new Charts(vertex, summands, blocks, all.iterator());
    List<Polynomial> zero = Collections.nCopies(blocks.length, state.constant(BigInteger.ZERO));
    charts.from(0, state, zero, new BitSet());
    require(!charts.proofs.hasNext(), "there are more proofs than cases");
  }

  /** Goes on from a summand, given the sum of the earlier ones and the blocks that they met. */
  private void from(int first, Case state, List<Polynomial> start, BitSet met) {
    List<Polynomial> sum = start;
    for (int i = first; i < summands.size(); i++) {
      Summand summand = summands.get(i);
      if (met.get(summand.block())) {
        Variables.Kind kind = state.question.complex ? Variables.Kind.COMPLEX : Variables.Kind.REAL;
        sum = plus(sum, state.introduce(kind), summand.vector());
      } else {
        Case nonZero = new Case(state);
        if (!met.isEmpty()) {
          reweigh(nonZero, summand.block());
        }
        BitSet more = (BitSet) met.clone();
        more.set(summand.block());
        from(i + 1, nonZero, plus(sum, state.constant(BigInteger.ONE), summand.vector()), more);
      }
    }
    if (!met.isEmpty()) {
      require(proofs.hasNext(), "a case of a vertex is missing");
      taken++;
      state.vectors.put(vertex, sum);
      try {
        Elimination.refute(state, proofs.next());
      } catch (Refusal refusal) {
        throw refusal.within(taken);
      }
    }
  }

  private void reweigh(Case state, int block) {
    Polynomial g = state.introduce(Variables.Kind.POSITIVE);
    List<Polynomial> weights = new ArrayList<>();
    for (Polynomial w : state.weights) {
      weights.add(blocks[weights.size()] == block ? w.times(g) : w);
    }
    state.weights = weights;
  }

  private static List<Polynomial> plus(List<Polynomial> sum, Polynomial a, List<Polynomial> b) {
    List<Polynomial> result = new ArrayList<>();
    for (int k = 0; k < sum.size(); k++) {
      result.add(sum.get(k).plus(a.times(b.get(k))));
    }
    return result;
  }
}

package ks.states.internal.inequality;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import ks.api.Budget;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.number.Rational;
import ks.api.spi.InequalityFinder;
import ks.states.internal.graph.FractionalCover;
import ks.states.internal.graph.HeaviestSet;
import org.jspecify.annotations.Nullable;

/**
 * One search for the best inequality. It holds the best proved so far from both sides.
 *
 * <p>Let a quantum state give ray i the probability pᵢ, and let shares of independent sets with the
 * total r cover the pᵢ. For any weights, the quantum value is at most Σ wᵢpᵢ, and that is at most r
 * times the classical bound. So r bounds every ratio.
 */
final class InequalitySearch {
  private static final int DECIMALS = 9;

  private final Projectors projectors;
  private final Budget.Meter meter;
  private InequalityFinder.@Nullable Inequality best;
  private Rational ratio = Rational.ONE.negate();
  private Rational bound;

  InequalitySearch(List<ExactVector> rays, Budget.Meter meter) {
    projectors = new Projectors(rays);
    this.meter = meter;
    bound = Rational.of(rays.size(), projectors.dimension);
  }

  Optional<InequalityFinder.Inequality> run() {
    try {
      long[] ones = new long[projectors.count()];
      Arrays.fill(ones, 1);
      prove(ones);
      Optimum optimum = new Optimum(projectors, meter);
      WholeWeights weights = new WholeWeights(projectors, optimum, meter);
      for (long[] proposal : weights.proposals()) {
        if (ratio.doubleValue() < optimum.ratio() - 1e-7) {
          prove(proposal);
        }
      }
      if (ratio.doubleValue() < optimum.ratio() - 1e-7) {
        prove(weights.close());
      }
      for (Hermitian state : new WorstStates(projectors, optimum, meter).proposals()) {
        if (bound.compareTo(ratio) > 0) {
          lowerTheBound(state, optimum.tightSets());
        }
      }
    } catch (Budget.ExhaustedException expected) {
      // What is proved so far holds.
    }
    return Optional.ofNullable(best)
        .map(b -> new InequalityFinder.Inequality(b.weights(), b.classical(), b.quantum(), bound));
  }

  private void prove(long[] proposal) {
    long common =
        Arrays.stream(proposal)
            .mapToObj(BigInteger::valueOf)
            .reduce(BigInteger.ZERO, BigInteger::gcd)
            .longValue();
    if (common == 0) {
      return;
    }
    long[] weights = Arrays.stream(proposal).map(w -> w / common).toArray();
    BitSet heaviest = new HeaviestSet(projectors.graph, weights, meter).above(0);
    InequalityFinder.Inequality proved =
        new InequalityFinder.Inequality(
            Arrays.stream(weights).mapToObj(BigInteger::valueOf).toList(),
            BigInteger.valueOf(HeaviestSet.weight(heaviest, weights)),
            projectors.quantumValue(weights),
            bound);
    if (proved.ratio().compareTo(ratio) > 0) {
      best = proved;
      ratio = proved.ratio();
    }
  }

  private void lowerTheBound(Hermitian state, List<BitSet> sets) {
    Exact trace = state.traceWith(Hermitian.identity(state.order()));
    if (trace.isZero() || !state.isPositiveSemidefinite()) {
      return;
    }
    FractionalCover cover =
        new FractionalCover(
            projectors.graph, projectors.exact.stream().map(state::traceWith).toList(), sets);
    try {
      cover.solve(Exact.of(ratio).multiply(trace), meter);
    } finally {
      Exact total = cover.high().divide(trace);
      Rational above =
          total
              .asRational()
              .filter(r -> r.equals(ratio) || r.denominator().bitLength() < 20)
              .orElseGet(
                  () ->
                      Rational.of(
                          total.toBigDecimal(DECIMALS).add(BigDecimal.valueOf(1, DECIMALS))));
      bound = Collections.min(List.of(bound, above));
    }
  }
}

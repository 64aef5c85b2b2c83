package ks.states.internal.graph;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collection;
import java.util.List;
import ks.api.Budget;
import ks.api.number.Exact;
import ks.api.number.Rational;

/**
 * The least total of shares, given to independent sets, that covers a demand on each vertex. It is
 * the revised simplex method in exact arithmetic, fraction-free, with the lexicographic rule
 * against cycling. A {@link HeaviestSet} under the dual prices finds the set to enter, so the sets
 * are never listed. Every basis is a cover, so both bounds hold whenever it is stopped.
 *
 * <p>A pivot takes O(n²) operations on whole numbers.
 */
public final class FractionalCover {
  /** Prices are cut to this many bits for the search. That can only weaken the lower bound. */
  private static final int PRICE_BITS = 46;

  private static final int CANDIDATES = 64;

  private final SimpleGraph graph;
  private final List<Exact> demands;
  private final List<BitSet> pool;
  private final int size;

  // The inverse of the basis with the prices as its last row, and the shares with their total last.
  // All are multiplied by the determinant.
  private final BigInteger[][] inverse;
  private final Exact[] shares;
  private BigInteger determinant = BigInteger.ONE;
  private Exact low = Exact.ZERO;

  /** The demands are real and at least 0. The independent sets of the pool are tried first. */
  public FractionalCover(SimpleGraph graph, List<Exact> demands, Collection<BitSet> pool) {
    this.graph = graph;
    this.demands = demands;
    this.pool = new ArrayList<>(pool);
    size = graph.size();
    inverse = new BigInteger[size + 1][size];
    shares = demands.toArray(new Exact[size + 1]);
    shares[size] = demands.stream().reduce(Exact.ZERO, Exact::add);
    for (int r = 0; r < size; r++) {
      Arrays.fill(inverse[r], BigInteger.ZERO);
      inverse[r][r] = BigInteger.ONE;
    }
    Arrays.fill(inverse[size], BigInteger.ONE);
  }

  /** Returns the total of the present cover. */
  public Exact high() {
    return shares[size].divide(exact(determinant));
  }

  /** Returns a total that no cover stays below. */
  Exact low() {
    return low;
  }

  /** Improves the cover until it is least, or no more than a total known to be enough. */
  public void solve(Exact enough, Budget.Meter meter) {
    while (high().subtract(enough).signum() > 0) {
      meter.spend(20L * size * size + 20L * pool.size());
      BigInteger[] column = entering(meter);
      if (column.length == 0) {
        return;
      }
      pivot(leaving(column), column);
    }
  }

  /** Returns a column whose last entry, the gain, is positive; or an empty one. */
  private BigInteger[] entering(Budget.Meter meter) {
    BigInteger[] prices = inverse[size];
    BigInteger[] column = new BigInteger[size + 1];
    for (int v = 0; v < size; v++) {
      if (prices[v].signum() < 0) {
        int surplus = v;
        Arrays.setAll(column, r -> inverse[r][surplus].negate());
        return column;
      }
    }
    BigInteger common = Arrays.stream(prices).reduce(determinant, BigInteger::gcd);
    int bits = Arrays.stream(prices).mapToInt(p -> p.divide(common).bitLength()).max().orElse(0);
    BigInteger unit = common.shiftLeft(Math.max(0, bits - PRICE_BITS));
    long[] weights = Arrays.stream(prices).mapToLong(p -> p.divide(unit).longValue()).toArray();
    BitSet set = steepest(weights, determinant.divide(unit).longValue());
    if (sum(prices, set).compareTo(determinant) <= 0) {
      set = graph.maximal(new HeaviestSet(graph, weights, meter).above(0));
      pool.add(set);
      raiseLow(weights, HeaviestSet.weight(set, weights));
    }
    for (int r = 0; r <= size; r++) {
      column[r] = sum(inverse[r], set);
    }
    column[size] = column[size].subtract(determinant);
    return column[size].signum() > 0 ? column : new BigInteger[0];
  }

  /** Of the known sets that gain most, the one that gains most for the length of its column. */
  private BitSet steepest(long[] weights, long cost) {
    long[] gains =
        pool.stream().mapToLong(set -> HeaviestSet.weight(set, weights) - cost).toArray();
    double[][] columns = new double[size][size];
    for (int r = 0; r < size; r++) {
      for (int c = 0; c < size; c++) {
        columns[c][r] = inverse[r][c].doubleValue();
      }
    }
    long[] sorted = gains.clone();
    Arrays.sort(sorted);
    long least = sorted.length > CANDIDATES ? Math.max(1, sorted[sorted.length - CANDIDATES]) : 1;
    BitSet best = new BitSet();
    double steepest = -1;
    for (int i = 0, tried = 0; i < gains.length && tried < 2 * CANDIDATES; i++) {
      if (gains[i] >= least) {
        tried++;
        double slope = (double) gains[i] / length(pool.get(i), columns);
        if (slope > steepest) {
          steepest = slope;
          best = pool.get(i);
        }
      }
    }
    return best;
  }

  private double length(BitSet set, double[][] columns) {
    double[] sum = new double[size];
    for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      for (int r = 0; r < size; r++) {
        sum[r] += columns[v][r];
      }
    }
    double squares = determinant.doubleValue() * determinant.doubleValue();
    for (double entry : sum) {
      squares += entry * entry;
    }
    return Math.sqrt(squares);
  }

  /** No set weighs more than the heaviest, so a cover needs the demands' weight over that. */
  private void raiseLow(long[] weights, long heaviest) {
    Exact total = Exact.ZERO;
    for (int v = 0; v < size; v++) {
      total = total.add(demands.get(v).multiply(Exact.of(weights[v])));
    }
    Exact bound = total.divide(Exact.of(Math.max(1, heaviest)));
    low = bound.subtract(low).signum() > 0 ? bound : low;
  }

  private static BigInteger sum(BigInteger[] row, BitSet set) {
    BigInteger sum = BigInteger.ZERO;
    for (int v = set.nextSetBit(0); v >= 0; v = set.nextSetBit(v + 1)) {
      sum = sum.add(row[v]);
    }
    return sum;
  }

  private int leaving(BigInteger[] column) {
    int best = -1;
    for (int r = 0; r < size; r++) {
      if (column[r].signum() > 0) {
        int order = best < 0 ? -1 : shareMinor(r, best, column).signum();
        for (int c = 0; order == 0; c++) {
          order = minor(r, best, c, column).signum();
        }
        best = order < 0 ? r : best;
      }
    }
    return best;
  }

  private Exact shareMinor(int row, int pivot, BigInteger[] column) {
    return shares[row]
        .multiply(exact(column[pivot]))
        .subtract(shares[pivot].multiply(exact(column[row])));
  }

  private BigInteger minor(int row, int pivot, int c, BigInteger[] column) {
    return inverse[row][c]
        .multiply(column[pivot])
        .subtract(inverse[pivot][c].multiply(column[row]));
  }

  private void pivot(int pivot, BigInteger[] column) {
    Exact scale = Exact.of(Rational.of(BigInteger.ONE, determinant));
    for (int r = 0; r <= size; r++) {
      if (r != pivot && (column[r].signum() != 0 || !column[pivot].equals(determinant))) {
        shares[r] = shareMinor(r, pivot, column).multiply(scale);
        updateRow(r, pivot, column);
      }
    }
    determinant = column[pivot];
  }

  /** The numbers are mostly small, and then longs do. */
  private void updateRow(int row, int pivot, BigInteger[] column) {
    boolean small = isSmall(column[row]) && isSmall(column[pivot]) && isSmall(determinant);
    long keep = column[pivot].longValue();
    long take = column[row].longValue();
    long divisor = determinant.longValue();
    for (int c = 0; c < size; c++) {
      BigInteger own = inverse[row][c];
      BigInteger other = inverse[pivot][c];
      inverse[row][c] =
          small && isSmall(own) && isSmall(other)
              ? BigInteger.valueOf((own.longValue() * keep - other.longValue() * take) / divisor)
              : minor(row, pivot, c, column).divide(determinant);
    }
  }

  private static boolean isSmall(BigInteger value) {
    return value.bitLength() < Integer.SIZE - 1;
  }

  private static Exact exact(BigInteger value) {
    return Exact.of(Rational.of(value));
  }
}

package ks.api.search;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Consumer;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.Tally;
import ks.api.spi.StateSolver;

/**
 * Random critical sub-diagrams. Each sample goes through the edges in a random order and drops
 * every one without which there is still no state. Any critical sub-diagram can come up, though not
 * with equal chance, and one may come up twice. A sample depends on the seed and its number alone.
 */
public final class RandomCriticals {
  /** At most this many samples wait for an earlier one. */
  private static final int ROUND = 1 << 14;

  private final StateSolver solver;
  private final Diagram diagram;
  private final StateRule rule;

  private RandomCriticals(StateSolver solver, Diagram diagram, StateRule rule) {
    this.solver = solver;
    this.diagram = diagram;
    this.rule = rule;
  }

  /**
   * Returns the source for a diagram; nothing if it has a state, as all its sub-diagrams then do.
   */
  public static Optional<RandomCriticals> of(StateSolver solver, Diagram diagram, StateRule rule) {
    return solver.find(diagram, rule).isPresent()
        ? Optional.empty()
        : Optional.of(new RandomCriticals(solver, diagram, rule));
  }

  /**
   * Passes on samples one at a time, in the same order for any number of threads. They keep the
   * diagram's labels.
   *
   * @throws java.util.concurrent.CancellationException if the calling thread is interrupted
   */
  public void draw(long samples, long seed, int threads, Consumer<Diagram> results) {
    long base = new SplittableRandom(seed).nextLong();
    for (long done = 0; done < samples; done += ROUND) {
      Round round = new Round(base + done, (int) Math.min(ROUND, samples - done));
      Map<Integer, Diagram> waiting = new HashMap<>();
      int[] next = {0};
      round.run(
          Part.WHOLE,
          threads,
          sample -> {
            waiting.put(sample.number(), sample.critical());
            while (waiting.containsKey(next[0])) {
              results.accept(waiting.remove(next[0]++));
            }
          });
    }
  }

  private int[] shuffledEdges(SplittableRandom random) {
    int[] order = new int[diagram.edgeCount()];
    for (int i = 0; i < order.length; i++) {
      int place = random.nextInt(i + 1);
      order[i] = order[place];
      order[place] = i;
    }
    return order;
  }

  private record Sample(int number, Diagram critical) {}

  private final class Round implements Job<Sample> {
    private final long firstSeed;
    private final int samples;

    Round(long firstSeed, int samples) {
      this.firstSeed = firstSeed;
      this.samples = samples;
    }

    @Override
    public int units() {
      return samples;
    }

    @Override
    public Worker<Sample> newWorker() {
      StateSolver.Subdiagrams subdiagrams = solver.subdiagrams(diagram, rule);
      return (unit, results) -> {
        BitSet kept = subdiagrams.strip(shuffledEdges(new SplittableRandom(firstSeed + unit)));
        results.accept(new Sample(unit, diagram.subdiagram(kept)));
        return Tally.EMPTY;
      };
    }
  }
}

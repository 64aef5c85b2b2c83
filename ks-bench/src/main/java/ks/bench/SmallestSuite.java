package ks.bench;

import java.time.Duration;
import ks.api.format.Mmp;

/** Proves the smallest sets of rays in master sets, beside CaDiCaL on a plain encoding. */
final class SmallestSuite {
  private static final int HEAP = 1024;

  private SmallestSuite() {}

  static void run(Stopwatch watch) {
    Duration patience = Duration.ofSeconds(25);
    Table.startComparison("Smallest sets, proved");
    compare(watch, 4, "0,1,-1", 18, patience);
    compare(watch, 3, "0,1,-1,2,-2", 31, patience);
    compare(watch, 3, "0,1,-1,2,-2,3,-3", 31, patience);
    compare(watch, 3, "0,1,-1,Sqrt[2],-Sqrt[2]", 33, patience);
    compare(watch, 3, "0,1,-1,omega,-omega,omega^2,-omega^2", 33, patience);
  }

  static void runDimensionFive(Stopwatch watch) {
    Table.startComparison("The smallest set in dimension 5, proved");
    compare(watch, 5, "0,1,-1", 29, Duration.ofMinutes(5));
  }

  private static void compare(
      Stopwatch watch, int dimension, String components, int rays, Duration patience) {
    String master =
        watch
            .once("ks master --pairs --dim %d --components '%s'".formatted(dimension, components))
            .out();
    watch.write("master.mmp", master);
    Table.compare(
        "%d rays in dimension %d from `%s`".formatted(rays, dimension, components),
        watch
            .ks(HEAP, "smallest master.mmp")
            .checked(run -> run.lines(rays + " rays, proved") == 1),
        "`cadical`",
        watch
            .installed("cadical")
            .map(peer -> new SubsetFormula(Mmp.parse(master), rays - 1).refute(watch, patience)));
  }
}

package ks.spark;

import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.api.Budget;
import ks.api.Tally;
import ks.api.search.Part;
import ks.api.search.Search;
import ks.api.spi.PluginException;
import ks.cli.internal.run.Manifest;
import ks.cli.internal.run.RunFolder;
import org.apache.spark.SparkConf;
import org.apache.spark.api.java.JavaSparkContext;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * The Spark driver. It finishes the run in a folder that {@code ks … --out DIR --prepare} set up,
 * or that an earlier run left unfinished. Only the driver needs to see the folder.
 */
public final class SparkRun {
  private static final String USAGE = "usage: spark-submit … ks-spark.jar DIR PARTS [BUDGET]";

  private SparkRun() {}

  /** Takes the folder, the number of parts, and optionally a multiple of the standard budget. */
  public static void main(String[] args) {
    try {
      if (args.length < 2 || args.length > 3 || !args[1].matches("[1-9][0-9]{0,6}")) {
        throw new IllegalArgumentException(USAGE);
      }
      Budget budget = Budget.STANDARD.withEffort(args.length > 2 ? Double.parseDouble(args[2]) : 1);
      // Each task's results go straight to the journal, so their sum needs no limit.
      SparkConf conf = new SparkConf().setIfMissing("spark.driver.maxResultSize", "0");
      Tally tally;
      try (JavaSparkContext spark = new JavaSparkContext(conf.setAppName("ks"))) {
        tally = run(spark, Path.of(args[0]), Integer.parseInt(args[1]), budget);
      }
      System.err.println("ks: finished; 'ks merge " + args[0] + "' prints the results");
      System.exit(tally.get(Search.UNDECIDED) > 0 ? 3 : 0);
    } catch (IllegalArgumentException | UncheckedIOException | PluginException e) {
      System.err.println("ks: " + e.getMessage());
      System.exit(2);
    }
  }

  /** Runs what is left as so many tasks, stores each as it ends, and returns the run's counts. */
  static Tally run(JavaSparkContext spark, Path folder, int parts, Budget budget) {
    if (!RunFolder.holdsRun(folder)) {
      throw new IllegalArgumentException(folder + " holds no run; set one up with --prepare");
    }
    Manifest manifest = RunFolder.manifestOf(folder);
    try (RunFolder store = RunFolder.open(folder, manifest)) {
      int[] own = manifest.part().units(manifest.units());
      List<int[]> slices = new ArrayList<>();
      for (int i = 0; i < parts; i++) {
        int[] units =
            Arrays.stream(new Part(i, parts).units(own.length)).map(k -> own[k]).toArray();
        slices.add(store.journal().remaining(units));
      }
      slices.removeIf(units -> units.length == 0);
      if (!slices.isEmpty()) {
        spark
            .sc()
            .runJob(
                spark.parallelize(slices, slices.size()).rdd(),
                new Slice(manifest, budget),
                new AbstractFunction2<Object, byte[], BoxedUnit>() {
                  @Override
                  public BoxedUnit apply(Object task, byte[] blocks) {
                    store.append(out -> out.write(blocks));
                    return BoxedUnit.UNIT;
                  }
                },
                ClassTag.apply(byte[].class));
      }
    }
    return RunFolder.journalOf(folder).tally();
  }
}

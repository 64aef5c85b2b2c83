package ks.spark;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.stream.IntStream;
import ks.api.Budget;
import ks.api.Tally;
import ks.api.search.Part;
import ks.api.search.Search;
import ks.cli.internal.io.ExitCode;
import ks.cli.internal.io.Failures;
import ks.cli.internal.run.Manifest;
import ks.cli.internal.run.RunFolder;
import org.apache.spark.SimpleFutureAction;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkException;
import org.apache.spark.api.java.JavaSparkContext;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import scala.concurrent.ExecutionContext;
import scala.jdk.javaapi.CollectionConverters;
import scala.runtime.AbstractFunction2;
import scala.runtime.BoxedUnit;

/**
 * The Spark driver. It finishes the run in a folder that {@code ks … --out DIR --prepare} set up,
 * or that an earlier run left unfinished. Only the driver needs to see the folder.
 */
public final class SparkRun {
  private static final Logger LOG = LoggerFactory.getLogger(SparkRun.class);

  private static final String USAGE =
      "usage: spark-submit … ks-spark.jar DIR PARTS [BUDGET] [--no-lock]";

  private SparkRun() {}

  /**
   * Takes the folder, the number of parts, optionally a multiple of the standard budget, and {@code
   * --no-lock}. On success it returns, since YARN takes any call of {@code exit} for a failure.
   */
  public static void main(String[] args) {
    int code = run(List.of(args));
    if (code != 0) {
      System.exit(code);
    }
  }

  private static int run(List<String> given) {
    try {
      List<String> args = new ArrayList<>(given);
      boolean locking = !args.remove("--no-lock");
      if (args.size() < 2 || args.size() > 3 || !args.get(1).matches("[1-9][0-9]{0,6}")) {
        throw new IllegalArgumentException(USAGE);
      }
      Path folder = Path.of(args.get(0));
      Budget budget = args.size() > 2 ? budget(args.get(2)) : Budget.STANDARD;
      if (!RunFolder.holdsRun(folder)) {
        throw new IllegalArgumentException(folder + " holds no run; set one up with --prepare");
      }
      // Each task's results go straight to the journal, so their sum needs no limit.
      SparkConf conf = new SparkConf().setIfMissing("spark.driver.maxResultSize", "0");
      Tally tally;
      try (JavaSparkContext spark = new JavaSparkContext(conf.setAppName("ks"))) {
        tally = run(spark, folder, Integer.parseInt(args.get(1)), budget, locking);
      }
      System.err.println("ks: finished; 'ks merge " + folder + "' prints the results");
      return (tally.get(Search.UNDECIDED) > 0 ? ExitCode.INCOMPLETE : ExitCode.OK).code();
    } catch (Exception | OutOfMemoryError e) {
      // Scala throws Spark's checked exceptions without declaring them.
      LOG.debug("the failure arose here", e);
      Throwable cause = e;
      while ((cause instanceof SparkException || cause instanceof CompletionException)
          && cause.getCause() != null) {
        cause = cause.getCause();
      }
      boolean sparks = cause instanceof SparkException;
      System.err.println(
          "ks: " + (sparks ? "Spark failed: " + firstLine(cause) : Failures.describe(cause)));
      return Failures.exitCode(cause).code();
    }
  }

  private static String firstLine(Throwable failure) {
    return String.valueOf(failure.getMessage()).lines().findFirst().orElse("");
  }

  private static Budget budget(String multiple) {
    try {
      return Budget.STANDARD.withEffort(Double.parseDouble(multiple));
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("the budget '" + multiple + "' is no number above 0", e);
    }
  }

  /** Runs what is left as so many tasks, stores each as it ends, and returns the run's counts. */
  static Tally run(JavaSparkContext spark, Path folder, int parts, Budget budget, boolean locking) {
    Manifest manifest = RunFolder.manifestOf(folder);
    try (RunFolder store =
        RunFolder.open(
            folder, manifest, locking, warning -> System.err.println("ks: warning: " + warning))) {
      int[] own = manifest.part().units(manifest.units());
      List<int[]> slices = new ArrayList<>();
      for (int i = 0; i < parts; i++) {
        int[] units =
            Arrays.stream(new Part(i, parts).units(own.length)).map(k -> own[k]).toArray();
        slices.add(store.journal().remaining(units));
      }
      slices.removeIf(units -> units.length == 0);
      LOG.debug("{} tasks are left in {}", slices.size(), folder);
      if (!slices.isEmpty()) {
        runTasks(spark, slices, new Slice(manifest, budget), store);
      }
    }
    return RunFolder.journalOf(folder).tally();
  }

  /**
   * Spark logs a page of trace for each exception that reaches it. So a failure that another
   * attempt cannot mend travels as a value, and the job is then cancelled.
   */
  private static void runTasks(
      JavaSparkContext spark, List<int[]> slices, Slice task, RunFolder store) {
    CompletableFuture<Void> end = new CompletableFuture<>();
    SimpleFutureAction<BoxedUnit> job =
        spark
            .sc()
            .submitJob(
                spark.parallelize(slices, slices.size()).rdd(),
                task,
                CollectionConverters.asScala(
                        IntStream.range(0, slices.size()).<Object>mapToObj(i -> i).toList())
                    .toSeq(),
                new AbstractFunction2<Object, Slice.Outcome, BoxedUnit>() {
                  @Override
                  public BoxedUnit apply(Object index, Slice.Outcome outcome) {
                    try {
                      byte[] blocks = outcome.blocksOrThrow();
                      store.append(out -> out.write(blocks));
                    } catch (RuntimeException e) {
                      end.completeExceptionally(e);
                    }
                    return BoxedUnit.UNIT;
                  }
                },
                () -> BoxedUnit.UNIT);
    job.onComplete(
        result ->
            result.isSuccess()
                ? end.complete(null)
                : end.completeExceptionally(result.failed().get()),
        ExecutionContext.fromExecutor(Runnable::run));
    try {
      end.join();
    } catch (CompletionException e) {
      // Tasks that are killed log traces of their own, which would bury the cause.
      spark.setLogLevel("OFF");
      // So do the threads that are still fetching a result when Spark stops and interrupts them.
      Thread.setDefaultUncaughtExceptionHandler(
          (thread, late) -> LOG.debug("{} ended after the failure", thread.getName(), late));
      job.cancel();
      throw e;
    }
  }
}

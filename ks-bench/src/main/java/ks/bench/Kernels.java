package ks.bench;

import java.util.concurrent.TimeUnit;
import ks.api.Bounds;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.api.spi.Canonizer;
import ks.api.spi.Filter;
import ks.api.spi.PartialDiagram;
import ks.api.spi.Plugins;
import ks.api.spi.Solver;
import ks.api.spi.StateSolver;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.VerboseMode;

/** The kernels under JMH, each on the 18-9 and through its service interface. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MICROSECONDS)
@Warmup(iterations = 2, time = 1)
@Measurement(iterations = 5, time = 1)
@Fork(1)
public class Kernels {
  private final Plugins plugins = Plugins.installed();
  private final Diagram diagram = Catalog.diagram("cabello");
  private final Problem problem = Problem.of(diagram);
  private final Canonizer canonizer = plugins.first(Canonizer.class);
  private final StateSolver states = plugins.first(StateSolver.class);
  private final Solver finite = plugins.get(Solver.class, "finite");
  private final PartialDiagram whole = PartialDiagram.of(diagram, diagram.edgeCount());
  private final Filter.Check closure = atParent("closure");
  private final Filter.Check zeroTable = atParent("zero-table");
  private final Filter.Check overlap = atParent("overlap");

  static void run() throws RunnerException {
    Table.start("Kernels, on the 18-9", "Kernel", "Microseconds", "99.9% interval");
    var options =
        new OptionsBuilder().include(Kernels.class.getName()).verbosity(VerboseMode.SILENT);
    for (RunResult run : new Runner(options.shouldFailOnError(true).build()).run()) {
      Table.row(
          "`" + run.getPrimaryResult().getLabel() + "`",
          "%.2f".formatted(run.getPrimaryResult().getScore()),
          "± %.2f".formatted(run.getPrimaryResult().getScoreError()));
    }
  }

  /** Returns a filter's check that has seen all but the last edge. */
  private Filter.Check atParent(String id) {
    Filter.Check check = plugins.get(Filter.class, id).start(Bounds.of(4, 18), Field.REAL);
    for (int edges = 1; edges < diagram.edgeCount(); edges++) {
      check.accepts(PartialDiagram.of(diagram, edges));
    }
    return check;
  }

  @Benchmark
  public Object canonicalForm() {
    return canonizer.canonize(diagram);
  }

  @Benchmark
  public Object findState() {
    return states.find(diagram);
  }

  @Benchmark
  public Object finiteSolver() {
    return finite.solve(problem);
  }

  @Benchmark
  public boolean closureFilter() {
    return closure.accepts(whole);
  }

  @Benchmark
  public boolean zeroTableFilter() {
    return zeroTable.accepts(whole);
  }

  @Benchmark
  public boolean overlapFilter() {
    return overlap.accepts(whole);
  }
}

package ks.spark;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import ks.api.Budget;
import ks.api.search.Job;
import ks.api.spi.Plugins;
import ks.cli.internal.run.Block;
import ks.cli.internal.run.Manifest;
import ks.cli.internal.run.PlannedRun;
import ks.cli.internal.run.Result;
import scala.collection.Iterator;
import scala.runtime.AbstractFunction1;

/**
 * What an executor does with some units: it runs them and returns their journal blocks. It writes
 * nowhere, so a task that fails or runs twice leaves no trace.
 */
final class Slice extends AbstractFunction1<Iterator<int[]>, byte[]> implements Serializable {
  private static final long serialVersionUID = 1;

  /** An executor plans a run once, for all its tasks. */
  private static final Map<String, PlannedRun> PLANNED = new ConcurrentHashMap<>();

  private final String manifest;
  private final double effort;

  Slice(Manifest manifest, Budget budget) {
    this.manifest = manifest.write();
    this.effort = budget.effort();
  }

  @Override
  public byte[] apply(Iterator<int[]> slices) {
    Job.Worker<Result> worker =
        PLANNED.computeIfAbsent(effort + manifest, key -> plan()).newWorker();
    Path scratch = Path.of(System.getProperty("java.io.tmpdir"));
    ByteArrayOutputStream blocks = new ByteArrayOutputStream();
    while (slices.hasNext()) {
      for (int unit : slices.next()) {
        try (Block block = new Block(scratch)) {
          block.finish(unit, worker.run(unit, block::add));
          block.writeTo(blocks);
        } catch (IOException e) {
          throw new UncheckedIOException(e);
        }
      }
    }
    return blocks.toByteArray();
  }

  private PlannedRun plan() {
    Manifest wanted = Manifest.read(manifest);
    PlannedRun work =
        new PlannedRun(wanted.spec(), Plugins.installed(), Budget.STANDARD.withEffort(effort));
    Optional<String> difference = wanted.difference(work.manifest(wanted.part()));
    if (difference.isPresent()) {
      throw new IllegalStateException("the folder does not fit this executor: " + difference.get());
    }
    return work;
  }
}

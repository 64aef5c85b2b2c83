package ks.api.search;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.function.Consumer;
import ks.api.Diagram;
import ks.api.DiagramView;
import ks.api.Tally;
import ks.api.spi.Enumeration;

/** Counts an enumeration's diagrams by size, and may list them. */
final class ListingJob implements Job<Diagram> {
  private final Enumeration diagrams;
  private final boolean listed;

  ListingJob(Enumeration diagrams, boolean listed) {
    this.diagrams = diagrams;
    this.listed = listed;
  }

  @Override
  public int units() {
    return diagrams.units();
  }

  @Override
  public long fingerprint() {
    return diagrams.fingerprint();
  }

  @Override
  public Worker<Diagram> newWorker() {
    Enumeration.Walker walker = diagrams.newWalker();
    return (unit, results) -> {
      Queue<Counter> counters = new ConcurrentLinkedQueue<>();
      Counter first = new Counter(results, counters);
      counters.add(first);
      Tally tally = walker.walk(unit, first);
      for (Counter counter : counters) {
        tally = tally.plus(counter.tally());
      }
      return tally;
    };
  }

  /** Runs of diagrams have one size, so the latest size's count is kept at hand. */
  private final class Counter implements Enumeration.Visitor {
    private final Consumer<? super Diagram> results;
    private final Queue<Counter> all;
    private final Map<Size, long[]> counts = new TreeMap<>();
    private Size latest = new Size(-1, -1);
    private long[] latestCount = {0};

    Counter(Consumer<? super Diagram> results, Queue<Counter> all) {
      this.results = results;
      this.all = all;
    }

    @Override
    public boolean visit(DiagramView diagram) {
      if (diagram.vertexCount() != latest.vertices() || diagram.edgeCount() != latest.edges()) {
        latest = new Size(diagram.vertexCount(), diagram.edgeCount());
        latestCount = counts.computeIfAbsent(latest, size -> new long[1]);
      }
      latestCount[0]++;
      if (listed) {
        results.accept(diagram.toDiagram());
      }
      return true;
    }

    @Override
    public Optional<Enumeration.Visitor> fork() {
      Counter other = new Counter(results, all);
      all.add(other);
      return Optional.of(other);
    }

    Tally tally() {
      Map<String, Long> named = new HashMap<>();
      counts.forEach((size, count) -> named.put(size.tallyName(), count[0]));
      return new Tally(named);
    }
  }
}

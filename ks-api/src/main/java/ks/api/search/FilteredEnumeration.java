package ks.api.search;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import ks.api.Bounds;
import ks.api.DiagramView;
import ks.api.Field;
import ks.api.Tally;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.PartialDiagram;

/** Applies the filters that may not prune: they hide diagrams, and leave their extensions alone. */
final class FilteredEnumeration implements Enumeration {
  private final Enumeration source;
  private final List<Filter> filters;
  private final Bounds bounds;
  private final Field field;

  FilteredEnumeration(Enumeration source, List<Filter> filters, Bounds bounds, Field field) {
    this.source = source;
    this.filters = filters;
    this.bounds = bounds;
    this.field = field;
  }

  @Override
  public int units() {
    return source.units();
  }

  @Override
  public long fingerprint() {
    return source.fingerprint();
  }

  @Override
  public Walker newWalker() {
    Walker walker = source.newWalker();
    List<Filter.Check> checks = start();
    return (unit, visitor) -> {
      Map<String, Long> rejected = new ConcurrentHashMap<>();
      return walker.walk(unit, new Screen(checks, visitor, rejected)).plus(new Tally(rejected));
    };
  }

  private List<Filter.Check> start() {
    return filters.stream().map(filter -> filter.start(bounds, field)).toList();
  }

  private final class Screen implements Visitor {
    private final List<Filter.Check> checks;
    private final Visitor visitor;
    private final Map<String, Long> rejected;

    Screen(List<Filter.Check> checks, Visitor visitor, Map<String, Long> rejected) {
      this.checks = checks;
      this.visitor = visitor;
      this.rejected = rejected;
    }

    @Override
    public boolean visit(DiagramView diagram) {
      PartialDiagram masks =
          diagram instanceof PartialDiagram partial
              ? partial
              : PartialDiagram.of(diagram.toDiagram(), diagram.edgeCount());
      for (int i = 0; i < checks.size(); i++) {
        if (!checks.get(i).accepts(masks)) {
          rejected.merge(Generator.PRUNED_BY + filters.get(i).id(), 1L, Long::sum);
          return true;
        }
      }
      return visitor.visit(diagram);
    }

    @Override
    public Optional<Visitor> fork() {
      return visitor.fork().map(other -> new Screen(start(), other, rejected));
    }
  }
}

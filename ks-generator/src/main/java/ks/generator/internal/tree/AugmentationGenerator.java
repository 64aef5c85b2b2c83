package ks.generator.internal.tree;

import com.google.auto.service.AutoService;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.Range;
import ks.api.spi.Enumeration;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.api.spi.PartialDiagram;

/** Generates diagrams by canonical augmentation, edge by edge and depth first: see {@link Tree}. */
@AutoService(Generator.class)
public final class AugmentationGenerator implements Generator {
  /** The units of a run, unless the user asks for others. */
  public static final int DEFAULT_UNITS = 10_000;

  private static final int MAX_UNITS = 1_000_000;

  private final int units;
  private final boolean lookAhead;

  /** The generator with its default options. */
  public AugmentationGenerator() {
    this(DEFAULT_UNITS, true);
  }

  /** The generator with other options. */
  public AugmentationGenerator(int units, boolean lookAhead) {
    this.units = units;
    this.lookAhead = lookAhead;
  }

  @Override
  public String id() {
    return "augmentation";
  }

  @Override
  public String description() {
    return "McKay's canonical augmentation by edges, for diagrams of up to 64 vertices";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public List<Option> options() {
    return List.of(
        new Option(
            "units",
            "" + DEFAULT_UNITS,
            "Units of work to cut a run into; a long run gets up to 16 times as many"),
        new Option("look-ahead", "true", "Skip branches that hold no diagram without a state"));
  }

  /** Reads the option {@code units}. */
  public static int unitsIn(Map<String, String> values) {
    String count = values.getOrDefault("units", "");
    if (!count.matches("[1-9][0-9]{0,6}") || Integer.parseInt(count) > MAX_UNITS) {
      throw new IllegalArgumentException("units must be from 1 to " + MAX_UNITS + ", not " + count);
    }
    return Integer.parseInt(count);
  }

  @Override
  public Generator configured(Map<String, String> values) {
    String flag = values.getOrDefault("look-ahead", "");
    if (!flag.equals("true") && !flag.equals("false")) {
      throw new IllegalArgumentException("look-ahead must be true or false, not " + flag);
    }
    return new AugmentationGenerator(unitsIn(values), flag.equals("true"));
  }

  @Override
  public Enumeration plan(Bounds bounds, Goal goal, List<Filter> filters, Field field) {
    for (Filter filter : filters) {
      if (!filter.hereditary()) {
        throw new IllegalArgumentException("filter " + filter.id() + " may not prune");
      }
    }
    long edges = bounds.edges().max();
    long reach =
        bounds.connected() ? 1 + edges * (bounds.dimension() - 1) : edges * bounds.dimension();
    int vertices = (int) Math.min(bounds.vertices().max(), reach);
    if (vertices < bounds.vertices().min()) {
      return new TreeUnits(new Request(bounds.withEdges(Range.upTo(0)), goal, List.of(), field), 1);
    }
    if (vertices > PartialDiagram.MAX_VERTICES) {
      throw new IllegalArgumentException(
          "the generator builds diagrams of at most " + PartialDiagram.MAX_VERTICES + " vertices");
    }
    Bounds reachable = bounds.withVertices(new Range(bounds.vertices().min(), vertices));
    return new TreeUnits(
        new Request(reachable, lookAhead ? goal : Goal.ALL, List.copyOf(filters), field), units);
  }
}

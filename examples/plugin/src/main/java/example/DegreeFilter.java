package example;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import ks.api.Bounds;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.spi.Filter;

/** Narrows a search to diagrams in which no vertex lies on many edges. */
public final class DegreeFilter implements Filter {
  private final int max;

  /** For {@link java.util.ServiceLoader}. */
  public DegreeFilter() {
    this(2);
  }

  private DegreeFilter(int max) {
    this.max = max;
  }

  @Override
  public String id() {
    return "degree";
  }

  @Override
  public String description() {
    return "Rejects diagrams with a vertex on too many edges";
  }

  @Override
  public List<Option> options() {
    return List.of(new Option("max", "2", "The most edges at a vertex"));
  }

  @Override
  public Filter configured(Map<String, String> values) {
    return new DegreeFilter(Integer.parseInt(values.get("max")));
  }

  /** More edges never lower a degree, so a rejection holds for every extension. */
  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    return partial -> {
      Diagram diagram = partial.toDiagram();
      return IntStream.range(0, diagram.vertexCount()).allMatch(v -> diagram.degree(v) <= max);
    };
  }
}

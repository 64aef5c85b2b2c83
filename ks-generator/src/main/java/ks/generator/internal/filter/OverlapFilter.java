package ks.generator.internal.filter;

import com.google.auto.service.AutoService;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;

/**
 * Rejects a diagram whose {@linkplain OverlapEquations overlap equations} have no admissible
 * solution. It closes the orthogonality relation first, for the zeros that gives.
 */
@AutoService(Filter.class)
public final class OverlapFilter implements Filter {
  @Override
  public String id() {
    return "overlap";
  }

  @Override
  public String description() {
    return "Solves the linear equations on squared overlaps, and rejects values out of range";
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    OrthogonalityStack stack = new OrthogonalityStack(bounds.dimension());
    OverlapEquations equations = new OverlapEquations();
    return diagram -> stack.push(diagram) && equations.consistent(diagram, stack.top());
  }
}

package ks.generator.internal.filter;

import com.google.auto.service.AutoService;
import java.util.OptionalInt;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;
import ks.api.spi.PartialDiagram;

/**
 * Rejects a diagram whose {@linkplain Orthogonality closure} makes a ray orthogonal to itself. It
 * needs no coordinates, and holds in every dimension, over ℝ and ℂ.
 */
@AutoService(Filter.class)
public final class ClosureFilter implements Filter {
  @Override
  public String id() {
    return "closure";
  }

  @Override
  public String description() {
    return "Closes orthogonality under the rank of subspaces, and rejects a contradiction";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public boolean hereditary() {
    return true;
  }

  @Override
  public Check start(Bounds bounds, Field field) {
    int dimension = bounds.dimension();
    OrthogonalityStack stack = new OrthogonalityStack(dimension);
    return new Check() {
      @Override
      public boolean accepts(PartialDiagram diagram) {
        return stack.push(diagram);
      }

      /** Stored runs were cut into units by exactly this answer. */
      @Override
      public long neverWith(int vertex) {
        return dimension <= 4 ? stack.pairs().atOnce(vertex) : 0;
      }

      @Override
      public long neverWithAll(long vertices) {
        int count = Long.bitCount(vertices);
        if (count == 1 && (vertices & stack.top().rays()) != 0) {
          return stack.pairs().with(Long.numberOfTrailingZeros(vertices));
        }
        return count == dimension - 1 ? stack.top().cannotComplete(vertices) : 0;
      }
    };
  }
}

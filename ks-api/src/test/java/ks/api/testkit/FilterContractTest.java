package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.stream.IntStream;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.spi.Filter;
import ks.api.spi.PartialDiagram;
import org.junit.jupiter.api.Test;

class FilterContractTest {
  /** Rejects a vertex on four edges, and hints that one on {@code full} edges takes no more. */
  private record Degree(int full) implements Filter {
    @Override
    public String id() {
      return "degree";
    }

    @Override
    public String description() {
      return "Limits degrees";
    }

    @Override
    public boolean hereditary() {
      return true;
    }

    @Override
    public Check start(Bounds bounds, Field field) {
      return new Check() {
        private int[] degrees = {};

        @Override
        public boolean accepts(PartialDiagram diagram) {
          degrees =
              IntStream.range(0, diagram.vertexCount()).map(diagram.toDiagram()::degree).toArray();
          return IntStream.of(degrees).allMatch(degree -> degree <= 3);
        }

        @Override
        public long neverWith(int vertex) {
          return degrees[vertex] >= full ? -1L : 0;
        }
      };
    }
  }

  private static void checkHintsOf(Filter filter) {
    new FilterContract() {
      @Override
      protected Filter plugin() {
        return filter;
      }
    }.rejectsEveryEdgeThatNeverWithRulesOut();
  }

  @Test
  void aTrueHintPassesAndAFalseOneFails() {
    assertThatCode(() -> checkHintsOf(new Degree(3))).doesNotThrowAnyException();
    assertThatThrownBy(() -> checkHintsOf(new Degree(2)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("neverWith");
  }

  @Test
  void aFalseHintOnAnUnfinishedEdgeFails() {
    Filter wrong =
        new Filter() {
          @Override
          public String id() {
            return "wrong";
          }

          @Override
          public String description() {
            return "Accepts what it rules out";
          }

          @Override
          public boolean hereditary() {
            return true;
          }

          @Override
          public Check start(Bounds bounds, Field field) {
            return new Check() {
              @Override
              public boolean accepts(PartialDiagram diagram) {
                return true;
              }

              @Override
              public long neverWithAll(long vertices) {
                return Long.bitCount(vertices) > 1 ? -1L : 0;
              }
            };
          }
        };

    assertThatThrownBy(() -> checkHintsOf(wrong))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("neverWithAll");
  }
}

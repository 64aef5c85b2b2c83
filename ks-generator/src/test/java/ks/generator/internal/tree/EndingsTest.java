package ks.generator.internal.tree;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import ks.api.Bounds;
import ks.api.Field;
import ks.api.Range;
import ks.api.spi.Filter;
import ks.api.spi.Generator;
import ks.generator.internal.filter.ClosureFilter;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The tree with every cut has the results of the tree without them, on the same paths. */
class EndingsTest {
  private static final class Leaves {
    private final List<String> paths = new ArrayList<>();
    private long nodes;

    Leaves(Tree tree) {
      below(tree, tree.moveTo(new long[0]));
    }

    private void below(Tree tree, Node node) {
      nodes++;
      if (tree.isResult(node)) {
        paths.add(Arrays.toString(tree.diagram().path()));
      }
      Masks children = tree.children(node);
      for (int i = 0; i < children.size(); i++) {
        Node child = tree.descend(node, children.get(i));
        if (child != Node.CUT) {
          below(tree, child);
        }
        tree.ascend();
      }
    }

    List<String> sorted() {
      return paths.stream().sorted().toList();
    }
  }

  /** The closure, asked about every edge. */
  private static Filter withoutHints() {
    Filter closure = new ClosureFilter();
    return new Filter() {
      @Override
      public String id() {
        return closure.id();
      }

      @Override
      public String description() {
        return closure.description();
      }

      @Override
      public boolean hereditary() {
        return true;
      }

      @Override
      public Check start(Bounds bounds, Field field) {
        return closure.start(bounds, field)::accepts;
      }
    };
  }

  @ParameterizedTest
  @CsvSource({
    "3, 12, 64, 3, false",
    "3, 17, 64, 4, false",
    "3, 23, 64, 5, false",
    "3, 40, 13, 5, false",
    "4, 14, 64, 3, false",
    "4, 12, 6, 2, false",
    "4, 24, 6, 2, false",
    "4, 25, 64, 4, false",
    "4, 20, 64, 2, true",
    "4, 23, 64, 3, true",
    "5, 13, 5, 2, false",
    "5, 16, 6, 2, false",
    "6, 15, 5, 2, false",
    "6, 19, 6, 2, true",
    "6, 17, 64, 2, true",
    "7, 15, 5, 2, false",
    "8, 16, 4, 2, false"
  })
  void noCutLosesACriticalDiagram(
      int dimension, int vertices, int edges, int loop, boolean closure) {
    Bounds bounds = Bounds.of(dimension, vertices).withEdges(Range.upTo(edges)).withMinLoop(loop);
    Leaves all = new Leaves(Tree.forPlanning(request(bounds, closure ? withoutHints() : null)));
    Leaves cut = new Leaves(Tree.forWalking(request(bounds, closure ? new ClosureFilter() : null)));

    assertThat(cut.sorted()).isNotEmpty().isEqualTo(all.sorted());
    assertThat(cut.nodes).isLessThan(all.nodes);
  }

  @ParameterizedTest
  @EnabledIfSystemProperty(named = "ks.long", matches = "true")
  @CsvSource({
    "3, 26, 64, 5, true",
    "4, 22, 64, 2, true",
    "4, 38, 64, 5, false",
    "5, 12, 7, 2, false",
    "6, 18, 64, 2, true",
    "6, 21, 7, 2, true"
  })
  void norAtLargerSizes(int dimension, int vertices, int edges, int loop, boolean closure) {
    noCutLosesACriticalDiagram(dimension, vertices, edges, loop, closure);
  }

  private static Request request(Bounds bounds, Filter filter) {
    return new Request(
        bounds, Generator.Goal.CRITICAL, filter == null ? List.of() : List.of(filter), Field.REAL);
  }
}

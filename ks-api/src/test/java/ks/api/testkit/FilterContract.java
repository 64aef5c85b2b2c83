package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.format.Entry;
import ks.api.spi.Filter;
import ks.api.spi.PartialDiagram;
import org.junit.jupiter.api.Test;

/** What every {@link Filter} must do. */
public abstract class FilterContract extends PluginContract<Filter> {
  /** For a subclass. */
  protected FilterContract() {
    super(Filter.class);
  }

  /** False for a filter that narrows a search on purpose, and so rejects solvable diagrams. */
  protected boolean keepsEverySolvableDiagram() {
    return true;
  }

  private boolean applies(Diagram diagram, Field field) {
    Bounds bounds = Bounds.of(diagram.largestEdge(), diagram.vertexCount());
    return plugin().whyNotApplicable(bounds, field).isEmpty();
  }

  @Test
  void keepsDiagramsThatHaveVectors() {
    assumeTrue(keepsEverySolvableDiagram());
    Random random = new Random(1);
    for (int i = 0; i < 200; i++) {
      Entry master = i % 4 == 3 ? Samples.master(4, "0,1,-1,i,-i") : Samples.master(3 + i % 4);
      Field field = i % 4 == 3 ? Field.COMPLEX : Field.REAL;
      Entry part = Samples.connectedPart(master, 2 + random.nextInt(13), random);
      Diagram diagram = Samples.relabelled(part.diagram(), random);
      if (applies(diagram, field)) {
        assertThat(plugin().accepts(diagram, field)).as("%s", diagram).isTrue();
      }
    }
  }

  @Test
  void ignoresLabelsAndTheOrderOfEdges() {
    Random random = new Random(2);
    for (Diagram diagram : mixedBag()) {
      assertThat(plugin().accepts(Samples.relabelled(diagram, random), Field.REAL))
          .as("%s", diagram)
          .isEqualTo(plugin().accepts(diagram, Field.REAL));
    }
  }

  @Test
  void ifHereditaryAcceptsThePartsOfWhatItAccepts() {
    assumeTrue(plugin().hereditary());
    for (Diagram diagram : mixedBag()) {
      if (plugin().accepts(diagram, Field.REAL)) {
        assertThat(plugin().accepts(diagram.withoutEdge(0), Field.REAL)).as("%s", diagram).isTrue();
      }
    }
  }

  /** A generator never offers an edge that the hint rules out, so a wrong hint loses diagrams. */
  @Test
  void rejectsEveryEdgeThatNeverWithRulesOut() {
    assumeTrue(plugin().hereditary());
    Random random = new Random(4);
    for (Field field : Field.values()) {
      for (Diagram diagram : mixedBag()) {
        int dimension = diagram.largestEdge();
        int vertices = diagram.vertexCount() + dimension;
        Bounds bounds = Bounds.of(dimension, vertices).withDisconnected();
        if (vertices <= PartialDiagram.MAX_VERTICES
            && plugin().whyNotApplicable(bounds, field).isEmpty()) {
          Filter.Check check = plugin().start(bounds, field);
          for (int edges = 1; edges <= diagram.edgeCount(); edges++) {
            PartialDiagram prefix = PartialDiagram.of(diagram, edges);
            if (!check.accepts(prefix)) {
              break;
            }
            checkHints(check, prefix, dimension, random);
          }
        }
      }
    }
  }

  private static void checkHints(
      Filter.Check check, PartialDiagram accepted, int dimension, Random random) {
    int count = accepted.vertexCount();
    long[] hints = IntStream.range(0, count).mapToLong(check::neverWith).toArray();
    // Single vertices, then larger sets, some with the first vertex that the diagram lacks.
    long[] sets = new long[2 * count];
    for (int v = 0; v < count; v++) {
      sets[v] = 1L << v;
      sets[count + v] =
          random
              .ints(dimension - 1, 0, count + 1)
              .mapToLong(w -> 1L << w)
              .reduce(0, (a, b) -> a | b);
    }
    long[] setHints = LongStream.of(sets).map(check::neverWithAll).toArray();
    for (int i = 0; i < sets.length; i++) {
      long never = setHints[i] | (i < count ? hints[i] : 0);
      for (int w = 0; w < count; w++) {
        if (((never & ~sets[i]) >>> w & 1) != 0) {
          long barred = sets[i] | 1L << w;
          long more = Long.bitCount(barred) < dimension ? 1L << random.nextInt(count) : 0;
          for (long chosen : new long[] {barred, barred | more}) {
            long old = chosen & ~(1L << count);
            Extended next = new Extended(accepted, old, dimension - Long.bitCount(old));
            assertThat(next.isDiagram(dimension) && check.accepts(next))
                .as(
                    "%s of %s holds %d, yet this is accepted: %s",
                    (setHints[i] >>> w & 1) == 0 ? "neverWith" : "neverWithAll",
                    BitSet.valueOf(new long[] {sets[i]}),
                    w,
                    next)
                .isFalse();
          }
        }
      }
    }
  }

  /** A diagram and one more edge, of some old vertices and so many new ones. */
  private record Extended(PartialDiagram base, long old, int fresh) implements PartialDiagram {
    boolean isDiagram(int dimension) {
      return IntStream.range(0, base.edgeCount())
          .allMatch(edge -> Long.bitCount(base.edgeMask(edge) & old) <= dimension - 2);
    }

    @Override
    public int vertexCount() {
      return base.vertexCount() + fresh;
    }

    @Override
    public int edgeCount() {
      return base.edgeCount() + 1;
    }

    @Override
    public long edgeMask(int edge) {
      return edge < base.edgeCount()
          ? base.edgeMask(edge)
          : old | ((1L << fresh) - 1) << base.vertexCount();
    }

    @Override
    public String toString() {
      return toDiagram().toString();
    }
  }

  /** Returns diagrams with and without vectors, among those that the filter applies to. */
  private List<Diagram> mixedBag() {
    Random random = new Random(3);
    List<Diagram> wholes = new ArrayList<>(ReferenceData.hard());
    Stream.of("smallest-3d-loop3", "smallest-3d-loop4-a", "smallest-3d-loop5-a", "peres-4d")
        .forEach(name -> wholes.addAll(Collections.nCopies(8, Catalog.diagram(name))));
    wholes.addAll(Collections.nCopies(8, Catalog.diagram("smallest-4d-loop3")));
    return wholes.stream()
        .map(whole -> Samples.connectedPart(Entry.of(whole), 3 + random.nextInt(10), random))
        .map(Entry::diagram)
        .filter(diagram -> applies(diagram, Field.REAL))
        .toList();
  }
}

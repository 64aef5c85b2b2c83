package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import ks.api.Bounds;
import ks.api.Catalog;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.format.Entry;
import ks.api.spi.Filter;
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

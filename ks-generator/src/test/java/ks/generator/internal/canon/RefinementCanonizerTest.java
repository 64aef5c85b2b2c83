package ks.generator.internal.canon;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.abort;

import java.io.IOException;
import java.math.BigInteger;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import ks.api.Diagram;
import ks.api.spi.Canonizer;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RefinementCanonizerTest {
  private final Canonizer canonizer = new RefinementCanonizer();

  private static List<Diagram> samples() {
    List<Diagram> all = Families.small(1000);
    all.add(Families.binarySpace(4));
    all.add(Families.binarySpace(6));
    all.add(Families.cyclic(57, new int[] {0, 1, 3, 13, 32, 36, 43, 52}));
    all.add(Families.cyclic(73, new int[] {1, 2, 4, 8, 16, 32, 37, 55, 64}));
    all.add(Families.cyclic(13, new int[] {0, 1, 4}, new int[] {0, 2, 7}));
    all.add(Families.cyclic(19, new int[] {0, 1, 4}, new int[] {0, 2, 9}, new int[] {0, 5, 11}));
    all.add(Families.cyclic(19, new int[] {0, 1, 4}, new int[] {0, 2, 12}, new int[] {0, 5, 13}));
    all.add(Families.cyclic(23, new int[] {1, 2, 3, 4, 6, 8, 9, 12, 13, 16, 18}));
    return all;
  }

  @Test
  void relabellingChangesNothingAndTheImagesAreAnIsomorphism() {
    Random random = new Random(3);
    for (Diagram diagram : samples()) {
      Canonizer.Form form = canonizer.canonize(diagram);
      Canonizer.Form other = canonizer.canonize(Samples.relabelled(diagram, random));
      assertThat(other.diagram()).isEqualTo(form.diagram());
      assertThat(other.automorphisms()).isEqualTo(form.automorphisms());
      int[][] mapped = diagram.edges();
      Arrays.setAll(
          mapped, e -> Arrays.stream(mapped[e]).map(form.images()::get).sorted().toArray());
      Arrays.sort(mapped, Arrays::compare);
      assertThat(Diagram.of(mapped)).isEqualTo(form.diagram());
    }
  }

  @Test
  void agreesWithNautyOnIsomorphismAndGroupOrder(@TempDir Path folder) throws Exception {
    List<Diagram> diagrams = samples();
    Path script = folder.resolve("script");
    Files.write(script, diagrams.stream().map(RefinementCanonizerTest::script).toList());
    Process nauty;
    try {
      nauty = new ProcessBuilder("dreadnaut").redirectInput(script.toFile()).start();
    } catch (IOException e) {
      nauty = abort("nauty is not installed");
    }
    Matcher answers =
        Pattern.compile("grpsize=([^;]+);[^\\[]*(\\[[^]]+])")
            .matcher(new String(nauty.getInputStream().readAllBytes(), StandardCharsets.UTF_8));
    Map<String, Diagram> ours = new HashMap<>();
    Map<Diagram, String> theirs = new HashMap<>();
    for (Diagram diagram : diagrams) {
      assertThat(answers.find()).isTrue();
      Canonizer.Form form = canonizer.canonize(diagram);
      assertThat(form.automorphisms().doubleValue() * swapsOfRepeatedEdges(form.diagram()))
          .as("%s", diagram)
          .isCloseTo(Double.parseDouble(answers.group(1)), withinPercentage(1e-6));
      String key = diagram.edgeCount() + answers.group(2);
      assertThat(ours.computeIfAbsent(key, k -> form.diagram())).isEqualTo(form.diagram());
      assertThat(theirs.computeIfAbsent(form.diagram(), k -> key)).isEqualTo(key);
    }
    assertThat(ours.size()).isBetween(diagrams.size() / 2, diagrams.size() - 50);
  }

  @Test
  void manyAlikePiecesDoNotBlowUp() {
    List<Diagram> parts = new ArrayList<>();
    BigInteger order = BigInteger.ONE;
    for (int length = 3; length < 12; length++) {
      for (int copy = 1; copy <= 200; copy++) {
        parts.add(Families.cycle(length));
        order = order.multiply(BigInteger.valueOf(2L * length * copy));
      }
    }
    assertThat(canonizer.canonize(Families.union(parts, false)).automorphisms()).isEqualTo(order);
    assertThat(canonizer.canonize(Families.union(parts, true)).automorphisms()).isEqualTo(order);
  }

  @Test
  void longLoopNeedsNoDeepStack() {
    assertThat(canonizer.canonize(Families.cycle(50_000)).automorphisms()).isEqualTo(100_000);
  }

  @Test
  void emptyDiagramHasOneAutomorphism() {
    assertThat(canonizer.canonize(Diagram.of()).automorphisms()).isEqualTo(1);
  }

  /** In the incidence graph, swapping two copies of an edge counts as an automorphism. */
  private static double swapsOfRepeatedEdges(Diagram sorted) {
    double swaps = 1;
    for (int e = 1, copies = 1; e < sorted.edgeCount(); e++) {
      copies = Arrays.equals(sorted.edge(e), sorted.edge(e - 1)) ? copies + 1 : 1;
      swaps *= copies;
    }
    return swaps;
  }

  private static String script(Diagram diagram) {
    int edges = diagram.edgeCount();
    StringBuilder text =
        new StringBuilder("At -a -m c n=" + (edges + diagram.vertexCount()) + " g");
    for (int e = 0; e < edges; e++) {
      text.append('\n').append(e).append(':');
      Arrays.stream(diagram.edge(e)).forEach(v -> text.append(' ').append(edges + v));
    }
    return text.append(". f=[0:").append(edges - 1).append("] x z").toString();
  }
}

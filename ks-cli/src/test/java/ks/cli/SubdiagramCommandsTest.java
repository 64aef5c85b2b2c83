package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Stream;
import ks.api.format.Mmp;
import ks.api.testkit.ReferenceData;
import ks.api.testkit.Samples;
import org.junit.jupiter.api.Test;

class SubdiagramCommandsTest {
  private static final String MASTER = Mmp.format(Samples.master(4));

  @Test
  void canonDropsRelabelledCopiesAndMovesTheVectors() {
    String copy = Mmp.format(Samples.relabelled(Samples.master(4), new Random(1)));
    Ks unique = Ks.withInput(MASTER + "\n" + copy + "\n", "canon", "--unique");
    assertThat(unique.pipe("verify", "--json").record()).containsEntry("ks", true);
    assertThat(unique.err()).contains("1 distinct", "1 repeated");
  }

  @Test
  void canonCountsAutomorphisms() {
    assertThat(Ks.run("canon", "--json", "@cabello", "@peres-4d", "1234.").records())
        .map(record -> record.get("automorphisms"))
        .containsExactly(72, 1152, 24);
  }

  @Test
  void containsGivesTheMappingByLabel() {
    List<Map<String, Object>> records =
        Ks.run("contains", "--pattern", "12,234.", "--json", "AB,XY,YZW.", "123,345.").records();
    assertThat(records.get(0))
        .containsEntry("contains", true)
        .containsEntry("mapping", Map.of("1", "X", "2", "Y", "3", "W", "4", "Z"));
    assertThat(records.get(1)).containsEntry("contains", false);
  }

  @Test
  void peresHas1233SubdiagramsWithoutAState() {
    Map<Object, Integer> byVertices = new TreeMap<>();
    for (Map<String, Object> size : Ks.run("subsets", "--count", "--json", "@peres-4d").records()) {
      byVertices.merge(size.get("vertices"), (Integer) size.get("count"), Integer::sum);
    }
    assertThat(byVertices).isEqualTo(Map.of(18, 1, 19, 1, 20, 7, 21, 18, 22, 85, 23, 276, 24, 845));
  }

  @Test
  void partsTogetherGiveTheSixCriticalsOfPeres() {
    assertThat(Stream.of("0/2", "1/2"))
        .flatMap(part -> Ks.run("subsets", "--critical", "--part", part, "@peres-4d").entries())
        .map(entry -> entry.diagram().vertexCount() + "-" + entry.diagram().edgeCount())
        .containsExactlyInAnyOrder("18-9", "20-11", "20-11", "22-13", "22-13", "24-15");
  }

  @Test
  void subsetsKeepTheirVectors() {
    Ks subsets = Ks.withInput(MASTER, "subsets", "--min-edges", "31");
    assertThat(subsets.pipe("verify", "--json").records())
        .hasSizeGreaterThan(1)
        .allMatch(record -> record.get("ks").equals(true));
  }

  @Test
  void penroseTableStartsAsPublished() {
    String file = ReferenceData.outside("penrose-40-40.mmp").toString();
    Map<Object, Integer> byEdges = new TreeMap<>();
    for (var size : Ks.run("subsets", "--count", "--json", "--min-edges", "32", file).records()) {
      byEdges.merge(size.get("edges"), (Integer) size.get("count"), Integer::sum);
    }
    assertThat(byEdges.values()).containsExactly(1870, 553, 160, 47, 15, 5, 2, 1, 1);
  }

  @Test
  void criticalsAreCriticalAndKeepTheirVectors() {
    Ks criticals = Ks.withInput(MASTER, "criticals", "--samples", "50");
    assertThat(criticals.pipe("states", "--critical", "--solver", "sat4j", "--json").records())
        .hasSize(50)
        .allMatch(record -> record.get("critical").equals(true));
    assertThat(criticals.pipe("canon", "--unique").pipe("verify", "--json").records())
        .hasSizeBetween(2, 49)
        .allMatch(record -> record.get("ks").equals(true));
  }

  @Test
  void criticalsDependOnTheSeedAlone() {
    String drawn = draw("7", "1");
    assertThat(draw("7", "3")).isEqualTo(drawn);
    assertThat(draw("7", "40")).isEqualTo(drawn);
    assertThat(draw("8", "1")).isNotEqualTo(drawn);
  }

  private static String draw(String seed, String threads) {
    return Ks.run("criticals", "--samples", "30", "--seed", seed, "--threads", threads, "@peres-4d")
        .out();
  }

  @Test
  void criticalsOfADiagramWithAStateAreNoneAndSaySo() {
    Ks run = Ks.run("criticals", "--samples", "3", "@pentagon");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("has a 0-1 state");
  }
}

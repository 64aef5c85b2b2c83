package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.Random;
import ks.api.format.Mmp;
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

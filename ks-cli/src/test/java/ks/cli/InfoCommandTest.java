package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import org.junit.jupiter.api.Test;

class InfoCommandTest {
  @Test
  void describesTheSmallestSystem() {
    assertThat(Ks.run("info", "--json", "@cabello").record())
        .containsAllEntriesOf(
            Map.of(
                "minLoop", 3, "maxLoop", 6, "components", 1, "nb", 36, "twoA", 36, "isMmp", true))
        .containsEntry("degrees", Map.of("2", 18));
  }

  @Test
  void aTreeHasNoLoopAndTheTextCanBePipedOn() {
    assertThat(Ks.run("info", "--json", "123,34.").record())
        .containsEntry("minLoop", null)
        .containsEntry("isMmp", false);
    assertThat(Ks.run("info", "@kochen-specker").pipe("verify").out()).startsWith("valid KS");
  }
}

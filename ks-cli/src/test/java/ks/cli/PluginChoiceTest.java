package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PluginChoiceTest {
  private static final String SEARCH = "search --dim 4 --max-vertices 10 ";

  private static String said(String command) {
    Ks run = Ks.run(command.split(" ", -1));
    assertThat(run.exit()).as(run.err()).isZero();
    return run.err();
  }

  @Test
  void aPlusAddsToTheDefaultFilters() {
    assertThat(said(SEARCH + "--filter +overlap"))
        .isEqualTo(said(SEARCH + "--filter closure,overlap"))
        .contains("pruned by closure", "pruned by overlap")
        .doesNotContain("warning");
    assertThat(said("generate --dim 4 --edges 3 --filter +overlap"))
        .contains("overlap")
        .doesNotContain("closure");
  }

  @Test
  void leavingOutADefaultFilterIsSaidUnlessAllAreRefused() {
    assertThat(said(SEARCH + "--filter overlap"))
        .contains("leaves out the default closure", "--filter +overlap")
        .doesNotContain("pruned by closure");
    assertThat(said(SEARCH + "--filter none")).doesNotContain("closure");
  }

  @ParameterizedTest
  @CsvSource({
    "solve @triangle --solver ritt --option interval.bisection=widest, 1",
    "solve @triangle --option interval.bisection=widest, 0",
    "states @triangle --option augmentation.units=2, 1",
    SEARCH + "--solver ritt --option interval.bisection=widest, 1",
    SEARCH + "--solver ritt --filter +interval --max-edges 2 --option interval.bisection=widest, 0",
    SEARCH + "--option augmentation.units=2, 0",
    "plugins --option augmentation.units=2, 0"
  })
  void anOptionOfAnUnselectedPluginIsNamedOnce(String command, int warnings) {
    assertThat(said(command).lines().filter(line -> line.contains("has no effect")))
        .hasSize(warnings);
  }
}

package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class MasterCommandTest {
  @Test
  void buildsPeresSystemFromItsRays() {
    Ks peres = Ks.run("solve", "--solver", "finite", "@peres-4d").pipe("master", "--vectors", "-");
    assertThat(peres.pipe("verify", "--json").record())
        .containsEntry("vertices", 24)
        .containsEntry("edges", 24)
        .containsEntry("ks", true);
  }

  @Test
  void countsASingleBasis() {
    assertThat(Ks.run("master", "--dim", "2", "--components", "0,1").err())
        .contains("3 rays, 2 of them in 1 basis");
  }

  @Test
  void printsNoDiagramWithoutABasis() {
    Ks run = Ks.run("master", "--dim", "2", "--components", "1,2");
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains("3 rays, 0 of them in 0 bases");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--dim 3|either --components or --vectors",
        "--components 0,1|needs --dim",
        "--dim 3 --components 0,0.7071|column 3: 0.7071 looks rounded",
        "--dim 40 --components 0,1,-1|limit",
        "--vectors no-such-file.csv|no such file"
      })
  void refusesBadUsage(String arguments, String message) {
    Ks run = Ks.run(("master " + arguments).split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains(message);
  }
}

package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import ks.api.Catalog;
import ks.api.format.Entry;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static List<String> commands() {
    return Commands.names();
  }

  @ParameterizedTest
  @MethodSource("commands")
  void everyCommandHasHelpWithAnExample(String name) {
    Ks help = Ks.run(name, "--help");
    assertThat(help.exit()).isZero();
    assertThat(help.out()).startsWith("Usage: ks " + name).containsSubsequence("Example", name);
    assertThat(Ks.run("--help").out()).contains("  " + name + " ");
  }

  @ParameterizedTest
  @CsvSource({
    "slove, solve",
    "catalog --nope, --nope",
    "catalog cabelo, cabello",
    "catalog --threads 0, --threads",
    "catalog --option a.b=c, a.b",
    "catalog --plugin-path nowhere, nowhere",
    "solve --timeout soon, 500ms",
    "solve --field rational, real or complex",
    "solve --overlap 17, 1/9",
    "solve --solver nope, installed"
  })
  void badUsageExitsWithTwoAndSaysWhy(String line, String said) {
    Ks run = Ks.run(line.split(" "));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(said).doesNotContain("Exception");
  }

  @Test
  void theCatalogueReadsBack() {
    assertThat(Ks.run("catalog").entries().stream().map(Entry::diagram))
        .containsExactlyElementsOf(Catalog.names().stream().map(Catalog::diagram).toList());
    assertThat(Ks.run("catalog", "cabello", "--json").record())
        .containsEntry("mmp", "1234,4567,789A,ABCD,DEFG,GHI1,35CE,29BI,68FH.")
        .containsEntry("vertices", 18)
        .containsEntry("edges", 9);
  }
}

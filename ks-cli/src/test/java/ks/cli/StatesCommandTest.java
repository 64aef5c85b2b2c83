package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class StatesCommandTest {
  @Test
  void matchesThePapersDiagrams() {
    for (ReferenceData.Row row : ReferenceData.paperDiagrams()) {
      assertThat(
              Ks.withInput(row.text("mmp"), "states", "--count", "--critical", "--json").record())
          .as("%s", row)
          .containsEntry("hasState", row.integer("states") > 0)
          .containsEntry("count", row.integer("states"))
          .containsEntry("critical", row.yes("critical"));
    }
  }

  @Test
  void listsALineForEachState() {
    assertThat(Ks.run("states", "--list", "123,345.").lines())
        .hasSize(5)
        .contains("state (3):: 123,345.", "state (2 5):: 123,345.");
    assertThat(Ks.run("states", "--list", "--json", "@pentagon").records())
        .map(record -> record.get("state"))
        .hasSize(11)
        .doesNotHaveDuplicates();
  }

  @Test
  void printsTheEdgesOfAParityProof() {
    assertThat(Ks.run("states", "--parity", "--critical", "12,23,34,31.").lines())
        .containsExactly("no state; not critical; parity proof (12 23 31):: 12,23,34,31.");
    assertThat(Ks.run("states", "--parity", "--json", "@bub").record())
        .containsEntry("hasState", false)
        .containsEntry("parity", null);
  }

  @Test
  void keepPassesLinesOnUnchanged() {
    String none = "first:: 12,23,31.\n";
    String some = "second:: 12.{1={1,0},2={0,1}}\n";
    assertThat(Ks.withInput(none + some, "states", "--keep", "none").out()).isEqualTo(none);
    assertThat(Ks.withInput(none + some, "states", "--keep", "some").out()).isEqualTo(some);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "backtrack", "sat4j"})
  void shortEdgesMayStayEmptyIfAsked(String solver) {
    String[] args = {"states", "--count", "--dim", "3", "--solver", solver, "--json", "12,23,31."};
    assertThat(Ks.run(args).record()).containsEntry("count", 0);
    String[] relaxed =
        Stream.concat(Stream.of(args), Stream.of("--short-edges", "at-most-one"))
            .toArray(String[]::new);
    assertThat(Ks.run(relaxed).record()).containsEntry("count", 4);
  }

  @Test
  void unknownSolverListsThoseInstalled() {
    Ks run = Ks.run("states", "--solver", "other", "@cabello");
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("auto", "backtrack", "sat4j");
  }
}

package ks.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import ks.api.format.Entry;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;

/** The record sets, through the commands that describe them, against separately computed values. */
class RecordSetsTest {
  /** From the name in the table of values to that in the catalogue. */
  private static final Map<String, String> SAME =
      Map.of(
          "yu-oh-13", "yu-oh-13",
          "conway-kochen-31", "conway-kochen-31",
          "schutte-33", "schutte-33",
          "peres-33", "peres-33",
          "cabello-33-14", "cabello-33",
          "d5-29-16-a", "record-5d-29-a",
          "d5-29-16-b", "record-5d-29-b",
          "lisonek-21-7", "lisonek-21",
          "d7-32-12", "record-7d-32");

  @Test
  void theCatalogueHasTheKnownValues() {
    assertThat(ReferenceData.recordValues())
        .filteredOn(row -> SAME.containsKey(row.text("name")))
        .hasSize(SAME.size())
        .allSatisfy(row -> check(Ks.run("catalog", SAME.get(row.text("name"))).out(), row));
  }

  @Test
  void thePublishedSetsHaveThemTooAndTheCataloguesGraphs() {
    List<Entry> published = ReferenceData.outsideEntries("record-sets.mmp");
    List<ReferenceData.Row> rows = ReferenceData.recordValues();
    List<String> lines =
        Ks.run("convert", "--to", "mmp", ReferenceData.outside("record-sets.mmp").toString())
            .lines();
    for (int i = 0; i < rows.size(); i++) {
      String name = rows.get(i).text("name");
      assertThat(published.get(i).note()).isEqualTo(name);
      check(lines.get(i), rows.get(i));
      if (SAME.containsKey(name)) {
        assertThat(Ks.run("canon", "--json", "@" + SAME.get(name)).record().get("mmp"))
            .isEqualTo(ask(lines.get(i), "canon", "--json").get("mmp"));
      }
    }
  }

  private static Map<String, Object> ask(String line, String... command) {
    Ks run = Ks.withInput(line, command);
    assertThat(run.exit()).as(run.err()).isZero();
    return run.record();
  }

  private static void check(String line, ReferenceData.Row row) {
    Map<String, Object> found = new HashMap<>();
    Map<String, Object> bounds = ask(line, "info", "--bounds", "--json");
    found.put("independence", bounds.get("independence"));
    found.put("chromatic", bounds.get("chromatic"));
    found.put("fractional_packing", bounds.get("fractionalPacking"));
    found.put("best_ratio", ask(line, "inequality", "--json").get("ratio"));
    found.put("flexes", ask(line, "verify", "--rigidity", "--faithful", "--json").get("flexes"));
    Object critical = ask(line, "states", "--critical-rays", "--json").get("criticalRays");
    found.put("ray_critical", critical.equals(true) ? "yes" : "no");
    Map<String, Object> completed = ask(line, "complete", "--json");
    found.put("completed", completed.get("vertices") + "-" + completed.get("edges"));
    found.forEach(
        (column, value) ->
            assertThat(row.text(column))
                .as("%s of %s", column, row.text("name"))
                .isIn("-", "" + value));
    for (Object end : (List<?>) bounds.get("theta")) {
      assertThat(((Number) end).doubleValue())
          .isCloseTo(Double.parseDouble(row.text("theta")), within(1e-3));
    }
  }

  @Test
  void theSetInDimensionEightIsCriticalByRays() {
    assertThat(
            Ks.run("verify", "--faithful", "@record-8d-34")
                .pipe("states", "--critical-rays", "--json")
                .record())
        .containsEntry("vertices", 34)
        .containsEntry("criticalRays", true);
  }

  @Test
  void completionLinksTheTwoCounts() {
    Ks completed = Ks.run("complete", "@conway-kochen-31");

    assertThat(completed.pipe("verify", "--json").record()).containsEntry("ks", true);
    assertThat(completed.pipe("canon", "--json").record().get("mmp"))
        .isEqualTo(Ks.run("canon", "--json", "@conway-kochen").record().get("mmp"));
    assertThat(
            Ks.run("complete", "@yu-oh-13")
                .pipe("states", "--count", "--structure", "--json")
                .record())
        .containsEntry("count", 24)
        .containsEntry("unital", true)
        .containsEntry("separating", true);
  }

  @Test
  void speckersBugExcludesItsEnds() {
    assertThat(Ks.run("states", "--structure", "--json", "@hexagon").record())
        .containsEntry("excludes", List.of(List.of("1", "7")))
        .containsEntry("implies", List.of());
    assertThat(Ks.run("states", "--structure", "@hexagon").out()).contains("excludes (1,7)");
  }

  @Test
  void anUnlistedPairIsUnfaithful() {
    Ks run = Ks.run("verify", "--faithful", "--json", "@cabello");

    assertThat(run.exit()).isEqualTo(1);
    assertThat((List<?>) run.record().get("problems")).hasSize(9);
  }

  @Test
  void anInequalitySaysWhenThereIsNoViolationOrNoAnswer() {
    Ks none =
        Ks.run("master", "--dim", "3", "--components", "0,1", "--pairs")
            .pipe("inequality", "--json");
    Ks stopped = Ks.run("inequality", "--budget", "1e-6", "--json", "@yu-oh-13");

    assertThat(none.exit()).isZero();
    assertThat(none.record()).containsEntry("violated", false).containsEntry("ratio", "1");
    assertThat(stopped.exit()).isEqualTo(3);
    assertThat(stopped.record()).containsEntry("violated", null);
    assertThat(Ks.run("inequality", "@bub").err()).contains("no vectors are attached");
    assertThat(Ks.run("complete", "12.{1={1,0,0},2={1,1,0}}").err()).contains("not orthogonal");
  }

  @Test
  void aSmallBudgetGivesBounds() {
    Ks run = Ks.run("info", "--bounds", "--budget", "1e-6", "--json", "@conway-kochen-31");

    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.record()).containsEntry("independence", null).containsKey("independenceBounds");
  }
}

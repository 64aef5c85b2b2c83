package ks.solver.interval;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.Field;
import ks.api.Problem;
import ks.api.format.EntryReader;
import ks.api.search.SolverChain;
import ks.api.spi.Trace;
import ks.api.testkit.ReferenceData;
import org.junit.jupiter.api.Test;

/** Samples of the reference files, within small budgets. The benchmark runs the whole files. */
class ReferenceDataTest {
  private static String verdict(Diagram diagram, int dimension, double effort) {
    Problem problem = Problem.of(diagram, dimension, Field.REAL);
    Budget budget = Budget.STANDARD.withEffort(effort);
    return SolverChain.ask(new IntervalSolver(), problem, budget, Trace.OFF).verdict().word();
  }

  @Test
  void solvesTheCandidatesThatTheCensusCounts() {
    Map<List<Integer>, Integer> expected = new HashMap<>();
    for (ReferenceData.Row row : ReferenceData.census()) {
      if (row.integer("min_loop") == 3 && row.integer("vertices") <= 21) {
        expected.put(
            List.of(row.integer("vertices"), row.integer("edges")), row.integer("systems"));
      }
    }
    Map<List<Integer>, Integer> solved = new HashMap<>();
    for (Diagram diagram : ReferenceData.candidates()) {
      if (diagram.vertexCount() <= 21 && verdict(diagram, 4, 0.005).equals("realizable")) {

        solved.merge(List.of(diagram.vertexCount(), diagram.edgeCount()), 1, Integer::sum);
      }
    }
    assertThat(solved).isEqualTo(expected);
  }

  @Test
  void agreesWithTheLabelsOfOrthogonalityGraphs() {
    List<ReferenceData.Row> rows = ReferenceData.outsideTable("graphs-3d.tsv");
    int asked = 0;
    int answered = 0;
    for (int i = 0; i < rows.size(); i += 10, asked++) {
      byte[] text = rows.get(i).text("graph6").getBytes(StandardCharsets.US_ASCII);
      EntryReader reader =
          new EntryReader(new ByteArrayInputStream(text), "graph", OptionalInt.of(3), w -> {});
      String verdict = verdict(reader.next().orElseThrow().diagram(), 3, 0.01);
      if (!verdict.equals("unknown")) {
        answered++;
        assertThat(verdict.equals("realizable")).isEqualTo(rows.get(i).yes("embeddable"));
      }
    }
    assertThat(answered).isGreaterThanOrEqualTo(asked * 9 / 10);
  }
}

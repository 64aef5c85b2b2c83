package ks.states.internal;

import com.google.auto.service.AutoService;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateAnalyzer;
import ks.api.spi.StateSolver;

/** Turns each question about the states into one for a state of another diagram. */
@AutoService(StateAnalyzer.class)
public final class WitnessAnalyzer implements StateAnalyzer {
  @Override
  public String id() {
    return "witnesses";
  }

  @Override
  public String description() {
    return "Asks the state solver for one witness at a time";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public boolean hasCriticalRays(Diagram diagram, StateRule rule, StateSolver solver) {
    return solver.find(diagram, rule).isEmpty()
        && IntStream.range(0, diagram.vertexCount())
            .allMatch(v -> solver.find(split(diagram, v), rule).isPresent());
  }

  /**
   * Gives each edge through a vertex a copy of its own, which leaves at most one 1 for the rest.
   */
  private static Diagram split(Diagram diagram, int vertex) {
    int[][] edges = diagram.edges();
    int copy = diagram.vertexCount();
    for (int e : diagram.edgesAt(vertex)) {
      for (int i = 0; i < edges[e].length; i++) {
        edges[e][i] = edges[e][i] == vertex ? copy++ : edges[e][i];
      }
    }
    return Diagram.of(edges);
  }

  @Override
  public Forcing forcing(Diagram diagram, StateRule rule, StateSolver solver) {
    return new Witnesses(diagram, rule, solver).forcing();
  }
}

package ks.states.internal;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.function.Predicate;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateSolver;

/** The backtracking search alone. */
@AutoService(StateSolver.class)
public final class BacktrackSolver extends EngineSolver {
  @Override
  public String id() {
    return "backtrack";
  }

  @Override
  public String description() {
    return "Backtracking search with propagation";
  }

  static Engine backtracker(Diagram diagram, StateRule rule) {
    return diagram.vertexCount() <= WordSearch.MAX_VERTICES
        ? new WordSearch(diagram, rule)
        : new TrailSearch(diagram, rule);
  }

  @Override
  Engine engine(Diagram diagram, StateRule rule) {
    return backtracker(diagram, rule);
  }

  @Override
  public void list(Diagram diagram, StateRule rule, Predicate<BitSet> visitor) {
    new TrailSearch(diagram, rule).list(Engine.allEdges(diagram), visitor);
  }

  @Override
  public BigInteger count(Diagram diagram, StateRule rule) {
    return new StateCounter(diagram, rule).count();
  }
}

package ks.states.internal;

import java.util.BitSet;
import java.util.Optional;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.StateRule;

/** Looks for a state within a budget. */
public final class MeteredStates {
  private static final long FIRST_DEAD_ENDS = 2_000;
  private static final long STEPS_A_DEAD_END = 200;
  private static final long STEPS_A_VERTEX_OF_AN_EDGE = 30;

  private MeteredStates() {}

  /**
   * Returns the vertices that are 1 in some state. Each attempt may be twice as long as the last.
   */
  public static Optional<BitSet> find(Diagram diagram, StateRule rule, Budget.Meter meter) {
    meter.spend(STEPS_A_VERTEX_OF_AN_EDGE * diagram.edgeCount() * diagram.largestEdge());
    Engine engine = new Escalation(diagram, rule);
    for (long deadEnds = FIRST_DEAD_ENDS; ; deadEnds *= 2) {
      Engine.SearchEnd end = engine.solve(Engine.allEdges(diagram), deadEnds);
      if (end != Engine.SearchEnd.GAVE_UP) {
        return end == Engine.SearchEnd.STATE ? Optional.of(engine.state()) : Optional.empty();
      }
      meter.spend(STEPS_A_DEAD_END * deadEnds);
    }
  }
}

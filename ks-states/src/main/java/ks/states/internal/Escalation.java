package ks.states.internal;

import java.util.BitSet;
import ks.api.Diagram;
import ks.api.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * Tries the cheap methods first: a short backtracking search, a parity proof, a longer search, and
 * then Sat4j. Parity proofs are what clause learning is worst at.
 */
final class Escalation implements Engine {
  private static final long SHORT_SEARCH = 2_000;
  private static final long LONG_SEARCH = 200_000;

  /** Elimination is cubic in the number of vertices. */
  private static final int MOST_VERTICES_FOR_PARITY = 4096;

  private final Diagram diagram;
  private final StateRule rule;
  private final Engine quick;
  private @Nullable Engine thorough;
  private Engine last;

  Escalation(Diagram diagram, StateRule rule) {
    this.diagram = diagram;
    this.rule = rule;
    quick = BacktrackSolver.backtracker(diagram, rule);
    last = quick;
  }

  @Override
  public Outcome solve(BitSet edges, long deadEnds) {
    last = quick;
    Outcome outcome = quick.solve(edges, Math.min(deadEnds, SHORT_SEARCH));
    return outcome == Outcome.GAVE_UP ? escalate(edges, deadEnds) : outcome;
  }

  private Outcome escalate(BitSet edges, long deadEnds) {
    if (diagram.vertexCount() <= MOST_VERTICES_FOR_PARITY
        && new EliminationProver().prove(diagram.subdiagram(edges), rule).isPresent()) {
      return Outcome.NONE;
    }
    if (thorough == null) {
      thorough = quick instanceof TrailSearch ? quick : new TrailSearch(diagram, rule);
    }
    last = thorough;
    Outcome outcome = last.solve(edges, Math.min(deadEnds, LONG_SEARCH));
    if (outcome != Outcome.GAVE_UP) {
      return outcome;
    }
    last = new SatSearch(diagram, rule);
    return last.solve(edges, deadEnds);
  }

  @Override
  public BitSet state() {
    return last.state();
  }
}

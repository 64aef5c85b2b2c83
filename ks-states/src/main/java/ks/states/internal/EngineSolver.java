package ks.states.internal;

import java.util.BitSet;
import java.util.Optional;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateSolver;

/** A state solver that answers through an {@link Engine}. */
abstract class EngineSolver implements StateSolver {
  abstract Engine engine(Diagram diagram, StateRule rule);

  @Override
  public Optional<BitSet> find(Diagram diagram, StateRule rule) {
    Engine engine = engine(diagram, rule);
    return hasState(engine, diagram) ? Optional.of(engine.state()) : Optional.empty();
  }

  @Override
  public boolean isCritical(Diagram diagram, StateRule rule) {
    Engine engine = engine(diagram, rule);
    return !hasState(engine, diagram) && new Criticality(diagram, rule, engine).needsEveryEdge();
  }

  @Override
  public Subdiagrams subdiagrams(Diagram diagram, StateRule rule) {
    return new Criticality(diagram, rule, engine(diagram, rule));
  }

  private static boolean hasState(Engine engine, Diagram diagram) {
    return engine.solve(Engine.allEdges(diagram), Engine.UNLIMITED) == Engine.SearchEnd.STATE;
  }
}

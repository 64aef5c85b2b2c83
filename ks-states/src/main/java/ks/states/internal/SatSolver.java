package ks.states.internal;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.function.Predicate;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateSolver;

/** Sat4j alone. It counts states by listing them. */
@AutoService(StateSolver.class)
public final class SatSolver extends EngineSolver {
  @Override
  public String id() {
    return "sat4j";
  }

  @Override
  public String description() {
    return "Clause learning with Sat4j";
  }

  @Override
  Engine engine(Diagram diagram, StateRule rule) {
    return new SatSearch(diagram, rule);
  }

  @Override
  public void list(Diagram diagram, StateRule rule, Predicate<BitSet> visitor) {
    new SatSearch(diagram, rule).list(visitor);
  }
}

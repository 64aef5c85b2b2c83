package ks.states.internal;

import com.google.auto.service.AutoService;
import java.math.BigInteger;
import java.util.BitSet;
import java.util.OptionalInt;
import java.util.function.Predicate;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateSolver;

/** The default: see {@link Escalation}. States, once there is one, are listed by backtracking. */
@AutoService(StateSolver.class)
public final class AutoSolver extends EngineSolver {
  @Override
  public String id() {
    return "auto";
  }

  @Override
  public String description() {
    return "Backtracking; hard diagrams go on to a parity proof and to Sat4j";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  Engine engine(Diagram diagram, StateRule rule) {
    return new Escalation(diagram, rule);
  }

  @Override
  public void list(Diagram diagram, StateRule rule, Predicate<BitSet> visitor) {
    if (find(diagram, rule).isPresent()) {
      new BacktrackSolver().list(diagram, rule, visitor);
    }
  }

  @Override
  public BigInteger count(Diagram diagram, StateRule rule) {
    return find(diagram, rule).isPresent()
        ? new BacktrackSolver().count(diagram, rule)
        : BigInteger.ZERO;
  }
}

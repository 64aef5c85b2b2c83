package ks.states.internal;

import com.google.auto.service.AutoService;
import java.util.BitSet;
import java.util.Optional;
import java.util.OptionalInt;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.ParityProver;

/** Parity proofs by {@link ParityElimination}. */
@AutoService(ParityProver.class)
public final class EliminationProver implements ParityProver {
  @Override
  public String id() {
    return "gf2";
  }

  @Override
  public String description() {
    return "Parity proofs by elimination over GF(2)";
  }

  @Override
  public OptionalInt defaultRank() {
    return OptionalInt.of(10);
  }

  @Override
  public Optional<BitSet> prove(Diagram diagram, StateRule rule) {
    return Optional.ofNullable(
        new ParityElimination(diagram, rule).prove(Engine.allEdges(diagram)));
  }
}

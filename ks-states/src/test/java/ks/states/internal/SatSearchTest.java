package ks.states.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;
import org.junit.jupiter.api.Test;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.minisat.core.ICDCL;
import org.sat4j.minisat.orders.RSATPhaseSelectionStrategy;
import org.sat4j.minisat.orders.VarOrderHeap;
import org.sat4j.specs.IVec;

class SatSearchTest {
  private final ICDCL<?> solver = (ICDCL<?>) SolverFactory.newDefault();
  private final AtomicInteger resets = new AtomicInteger();

  /** The rows and columns of a grid. A state is a permutation, so an oblong grid has none. */
  private static Diagram grid(int rows, int columns) {
    List<int[]> edges = new ArrayList<>();
    IntStream.range(0, rows)
        .forEach(r -> edges.add(IntStream.range(0, columns).map(c -> r * columns + c).toArray()));
    IntStream.range(0, columns)
        .forEach(c -> edges.add(IntStream.range(0, rows).map(r -> r * columns + c).toArray()));
    return Diagram.of(edges.toArray(new int[0][]));
  }

  /** Counts how often the activities are cleared, and runs an action at each decision. */
  private SatSearch search(Diagram diagram, Runnable atDecision) {
    solver.setOrder(
        new VarOrderHeap(new RSATPhaseSelectionStrategy()) {
          @Override
          public void init() {
            resets.incrementAndGet();
            super.init();
          }

          @Override
          public int select() {
            atDecision.run();
            return super.select();
          }
        });
    return new SatSearch(diagram, StateRule.EXACTLY_ONE, () -> solver);
  }

  private long conflicts() {
    return solver.getStat().get("conflicts").longValue();
  }

  @Test
  void aLongSearchKeepsItsActivitiesAndEndsAtItsAllowance() {
    Diagram hard = grid(14, 13);
    assertThat(search(hard, () -> {}).solve(Engine.allEdges(hard), 21_000))
        .isEqualTo(Engine.SearchEnd.GAVE_UP);
    assertThat(conflicts()).isBetween(21_000L, 21_100L);
    assertThat(resets).hasValue(1);
  }

  @Test
  void listingKeepsItsActivitiesAndAddsNoTimers() throws ReflectiveOperationException {
    Set<BitSet> states = new HashSet<>();
    search(grid(6, 6), () -> {}).list(states::add);
    assertThat(states).hasSize(720);
    assertThat(resets).hasValue(1);
    // One each for restarts, for deleting learnt clauses, and for the limit.
    assertThat(((IVec<?>) field(field(solver, "conflictCount"), "timers")).size()).isEqualTo(3);
  }

  private static Object field(Object owner, String name) throws ReflectiveOperationException {
    var field = owner.getClass().getDeclaredField(name);
    field.setAccessible(true);
    return field.get(owner);
  }

  @Test
  void anInterruptEndsASearchUnderWay() {
    Diagram hard = grid(14, 13);
    SatSearch search = search(hard, () -> Thread.currentThread().interrupt());
    try {
      assertThatThrownBy(() -> search.solve(Engine.allEdges(hard), 1_000))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(conflicts()).isLessThanOrEqualTo(1);
  }
}

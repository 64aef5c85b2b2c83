package ks.states.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import ks.api.Diagram;
import ks.api.StateRule;
import ks.api.spi.StateAnalyzer;
import ks.api.spi.StateSolver;

/**
 * Finds what the states force, without listing them. For each pair it asks for a state with two 1s,
 * and for one with a 1 and a 0, unless a state found earlier already shows it. Each question is a
 * smaller diagram, what propagation leaves, in a random order so that the states differ.
 *
 * <p>With V vertices there are at most 2V² questions, and about V beyond the pairs that are forced.
 */
final class Witnesses {
  private final Diagram diagram;
  private final StateRule rule;
  private final StateSolver solver;
  private final Assignment assignment;
  private final Random random = new Random(1);
  private final int size;

  // By vertex: those that are 1, and those that are 0, in some state in which it is 1.
  private final BitSet[] withOne;
  private final BitSet[] withZero;

  Witnesses(Diagram diagram, StateRule rule, StateSolver solver) {
    this.diagram = diagram;
    this.rule = rule;
    this.solver = solver;
    size = diagram.vertexCount();
    assignment = new Assignment(diagram, rule);
    assignment.reset(Engine.allEdges(diagram));
    withOne = new BitSet[size];
    withZero = new BitSet[size];
    Arrays.setAll(withOne, v -> new BitSet());
    Arrays.setAll(withZero, v -> new BitSet());
  }

  StateAnalyzer.Forcing forcing() {
    boolean hasState = solver.find(diagram, rule).isPresent();
    BitSet possible = new BitSet();
    for (int v = 0; hasState && v < size; v++) {
      possible.set(v, withOne[v].get(v) || isPossible(v, true));
    }
    List<StateAnalyzer.Pair> excludes = new ArrayList<>();
    List<StateAnalyzer.Pair> implies = new ArrayList<>();
    boolean separating = size - possible.cardinality() <= 1;
    for (int u = possible.nextSetBit(0); u >= 0; u = possible.nextSetBit(u + 1)) {
      BitSet others = (BitSet) possible.clone();
      for (int e : diagram.edgesAt(u)) {
        Arrays.stream(diagram.edge(e)).forEach(others::clear);
      }
      assignment.assign(u, true);
      BitSet forcedOnes = assignment.ones();
      for (int v = others.nextSetBit(0); v >= 0; v = others.nextSetBit(v + 1)) {
        boolean free = assignment.isFree(v);
        if (v > u && !withOne[u].get(v) && !(free ? isPossible(v, true) : forcedOnes.get(v))) {
          excludes.add(new StateAnalyzer.Pair(u, v));
        }
        if (!withZero[u].get(v) && (free ? !isPossible(v, false) : forcedOnes.get(v))) {
          implies.add(new StateAnalyzer.Pair(u, v));
          separating &= v > u || withZero[v].get(u);
        }
      }
      assignment.undo(0);
    }
    List<Integer> neverOne =
        IntStream.range(0, size).filter(v -> !possible.get(v)).boxed().toList();
    return new StateAnalyzer.Forcing(neverOne, separating, excludes, implies);
  }

  /** Tells whether the assignment extends to a state with this value on a free vertex. */
  private boolean isPossible(int vertex, boolean one) {
    Engine.checkInterrupt();
    int mark = assignment.mark();
    boolean possible = assignment.assign(vertex, one) && extend();
    assignment.undo(mark);
    return possible;
  }

  private boolean extend() {
    List<Integer> vertexAt = new ArrayList<>(IntStream.range(0, size).boxed().toList());
    Collections.shuffle(vertexAt, random);
    int[] placeOf = new int[size];
    for (int i = 0; i < size; i++) {
      placeOf[vertexAt.get(i)] = i;
    }
    BitSet ones = assignment.ones();
    List<int[]> rest = new ArrayList<>();
    int spare = size;
    for (int[] edge : assignment.edges) {
      int[] free = Arrays.stream(edge).filter(assignment::isFree).map(v -> placeOf[v]).toArray();
      if (free.length > 0 && !rule.needsOne(edge.length)) {
        // A vertex of its own takes the 1 that the edge need not hold.
        free = Arrays.copyOf(free, free.length + 1);
        free[free.length - 1] = spare++;
      }
      if (free.length > 0) {
        Arrays.sort(free);
        rest.add(free);
      }
    }
    if (!rest.isEmpty()) {
      Collections.shuffle(rest, random);
      Diagram part = Diagram.of(rest.toArray(new int[0][]));
      Optional<BitSet> state = solver.find(part);
      if (state.isEmpty()) {
        return false;
      }
      state.get().stream()
          .map(part::labelIndex)
          .filter(place -> place < size)
          .forEach(place -> ones.set(vertexAt.get(place)));
    }
    BitSet zeros = (BitSet) ones.clone();
    zeros.flip(0, size);
    for (int v = ones.nextSetBit(0); v >= 0; v = ones.nextSetBit(v + 1)) {
      withOne[v].or(ones);
      withZero[v].or(zeros);
    }
    return true;
  }
}

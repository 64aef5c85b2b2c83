package ks.states.internal;

import java.util.BitSet;
import java.util.function.Predicate;
import ks.api.Diagram;
import ks.api.StateRule;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.TimeoutException;

/** States as the models of a formula, solved by Sat4j. Vertex v is variable v + 1. */
final class SatSearch implements Engine {
  /** Sat4j runs this many conflicts at a time. A limit in seconds would start a timer thread. */
  private static final int CONFLICTS_A_TURN = 20_000;

  private final Diagram diagram;
  private final StateRule rule;
  private final BitSet ones = new BitSet();

  SatSearch(Diagram diagram, StateRule rule) {
    this.diagram = diagram;
    this.rule = rule;
  }

  @Override
  public SearchEnd solve(BitSet edges, long deadEnds) {
    try {
      return run(encode(edges), deadEnds);
    } catch (ContradictionException e) {
      return SearchEnd.NONE;
    }
  }

  @Override
  public BitSet state() {
    return (BitSet) ones.clone();
  }

  /** Shows the visitor each state of the whole diagram until it answers false. */
  void list(Predicate<BitSet> visitor) {
    try {
      ISolver solver = encode(Engine.allEdges(diagram));
      while (run(solver, UNLIMITED) == SearchEnd.STATE && visitor.test(state())) {
        VecInt different = new VecInt();
        for (int v = 0; v < diagram.vertexCount(); v++) {
          different.push(ones.get(v) ? -(v + 1) : v + 1);
        }
        solver.addClause(different);
      }
    } catch (ContradictionException expected) {
      // Sat4j reports so that the clauses, with the states seen so far excluded, have no model.
    }
  }

  private ISolver encode(BitSet edges) throws ContradictionException {
    ISolver solver = SolverFactory.newDefault();
    solver.newVar(diagram.vertexCount());
    for (int e = edges.nextSetBit(0); e >= 0; e = edges.nextSetBit(e + 1)) {
      solver.addAtMost(variables(e), 1);
      if (rule.needsOne(diagram.edgeSize(e))) {
        solver.addClause(variables(e));
      }
    }
    return solver;
  }

  private VecInt variables(int edge) {
    VecInt variables = new VecInt(diagram.edgeSize(edge));
    for (int v : diagram.edge(edge)) {
      variables.push(v + 1);
    }
    return variables;
  }

  private SearchEnd run(ISolver solver, long deadEnds) {
    for (long left = deadEnds; left > 0; left -= CONFLICTS_A_TURN) {
      Engine.checkInterrupt();
      solver.setTimeoutOnConflicts(CONFLICTS_A_TURN);
      try {
        if (!solver.isSatisfiable()) {
          return SearchEnd.NONE;
        }
        ones.clear();
        for (int literal : solver.model()) {
          if (literal > 0) {
            ones.set(literal - 1);
          }
        }
        return SearchEnd.STATE;
      } catch (TimeoutException expected) {
        // The next turn goes on with the clauses learnt in this one.
      }
    }
    return SearchEnd.GAVE_UP;
  }
}

package ks.states.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.Predicate;
import java.util.function.Supplier;
import ks.api.Diagram;
import ks.api.StateRule;
import org.sat4j.core.VecInt;
import org.sat4j.minisat.SolverFactory;
import org.sat4j.specs.ContradictionException;
import org.sat4j.specs.IConstr;
import org.sat4j.specs.ISolver;
import org.sat4j.specs.ISolverService;
import org.sat4j.specs.SearchListenerAdapter;
import org.sat4j.specs.TimeoutException;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * States as the models of a formula, solved by Sat4j. Vertex v is variable v + 1. The formula is
 * linear in the diagram, and the search exponential at worst. Listing keeps a clause for each
 * state.
 *
 * <p>A search is one call. Sat4j forgets its variables' activities whenever a call times out, so an
 * interrupt is noticed from within, at the next conflict.
 */
final class SatSearch implements Engine {
  private static final Logger LOG = LoggerFactory.getLogger(SatSearch.class);

  private final Diagram diagram;
  private final StateRule rule;
  private final Supplier<ISolver> solvers;
  private final BitSet ones = new BitSet();

  SatSearch(Diagram diagram, StateRule rule) {
    this(diagram, rule, SolverFactory::newDefault);
  }

  SatSearch(Diagram diagram, StateRule rule, Supplier<ISolver> solvers) {
    this.solvers = solvers;
    this.diagram = diagram;
    this.rule = rule;
  }

  @Override
  public SearchEnd solve(BitSet edges, long deadEnds) {
    try {
      ISolver solver = encode(edges);
      SearchEnd end = run(solver, deadEnds);
      if (LOG.isDebugEnabled()) {
        LOG.debug(
            "Sat4j on {} edges: {} after {} conflicts",
            edges.cardinality(),
            end,
            solver.getStat().get("conflicts"));
      }
      return end;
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
      // On an edge that needs a 1 the zeros follow from that 1, so a clause need not name them.
      BitSet implied = new BitSet();
      for (int[] edge : diagram.edges()) {
        if (rule.needsOne(edge.length)) {
          Arrays.stream(edge).forEach(implied::set);
        }
      }
      while (run(solver, UNLIMITED) == SearchEnd.STATE && visitor.test(state())) {
        VecInt different = new VecInt();
        for (int v = 0; v < diagram.vertexCount(); v++) {
          if (ones.get(v) || !implied.get(v)) {
            different.push(ones.get(v) ? -(v + 1) : v + 1);
          }
        }
        solver.addClause(different);
      }
    } catch (ContradictionException expected) {
      // Sat4j reports so that the clauses, with the states seen so far excluded, have no model.
    }
  }

  private ISolver encode(BitSet edges) throws ContradictionException {
    ISolver solver = solvers.get();
    solver.setKeepSolverHot(true);
    solver.setSearchListener(new InterruptCheck());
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
    for (long left = deadEnds; left > 0; left -= Integer.MAX_VALUE) {
      Engine.checkInterrupt();
      // A limit in seconds, which is the default, would start a thread.
      solver.setTimeoutOnConflicts((int) Math.min(left, Integer.MAX_VALUE));
      try {
        // With true, all calls share one conflict timer. Otherwise each adds one, for good.
        if (!solver.isSatisfiable(true)) {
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
        // The dead ends are used up, or there were more than Sat4j can count.
      }
    }
    return SearchEnd.GAVE_UP;
  }

  private static final class InterruptCheck extends SearchListenerAdapter<ISolverService> {
    @Override
    public void conflictFound(IConstr conflict, int decisionLevel, int trailLevel) {
      Engine.checkInterrupt();
    }
  }
}

package ks.states.internal;

import java.util.BitSet;
import ks.api.Diagram;
import ks.api.StateRule;
import org.jspecify.annotations.Nullable;

/**
 * Tries the cheap methods first: a short backtracking search, a parity proof, a longer search, and
 * then Sat4j. Parity proofs are what clause learning is worst at.
 *
 * <p>Among the sub-diagrams of some masters nearly all without a state have a parity proof, which
 * costs far less than a search. So while proofs keep turning up they are tried first.
 *
 * <p>Before Sat4j is called, a question costs at most 202,000 dead ends and one elimination.
 */
final class Escalation implements Engine {
  private static final long SHORT_SEARCH = 2_000;
  private static final long LONG_SEARCH = 200_000;

  /** Elimination is cubic in the number of vertices. */
  private static final int MOST_VERTICES_FOR_PARITY = 16_384;

  /** A proof pays for so many attempts that find none; a refutation by search for one. */
  private static final int CREDIT_A_PROOF = 8;

  private static final int MOST_CREDIT = 64;

  private final Diagram diagram;
  private final StateRule rule;
  private final long shortSearch;
  private final long longSearch;
  private final Engine quick;
  private @Nullable Engine thorough;
  private @Nullable ParityElimination elimination;
  private Engine last;
  private int credit;

  /** The edges of the latest parity proof. */
  private @Nullable BitSet proof;

  Escalation(Diagram diagram, StateRule rule) {
    this(diagram, rule, SHORT_SEARCH, LONG_SEARCH);
  }

  /** The two searches give up after so many dead ends. */
  Escalation(Diagram diagram, StateRule rule, long shortSearch, long longSearch) {
    this.shortSearch = shortSearch;
    this.longSearch = longSearch;
    this.diagram = diagram;
    this.rule = rule;
    quick = BacktrackSolver.backtracker(diagram, rule);
    last = quick;
  }

  @Override
  public SearchEnd solve(BitSet edges, long deadEnds) {
    boolean parityFirst = credit > 0;
    if (parityFirst && hasParityProof(edges)) {
      return SearchEnd.NONE;
    }
    last = quick;
    SearchEnd outcome = quick.solve(edges, Math.min(deadEnds, shortSearch));
    if (outcome == SearchEnd.GAVE_UP) {
      return !parityFirst && hasParityProof(edges) ? SearchEnd.NONE : escalate(edges, deadEnds);
    }
    credit += outcome == SearchEnd.NONE && !parityFirst ? 1 : 0;
    return outcome;
  }

  private boolean hasParityProof(BitSet edges) {
    if (diagram.vertexCount() > MOST_VERTICES_FOR_PARITY) {
      return false;
    }
    if (proof == null || !contains(edges, proof)) {
      if (elimination == null) {
        elimination = new ParityElimination(diagram, rule);
      }
      BitSet found = elimination.prove(edges);
      if (found == null) {
        credit = Math.max(0, credit - 1);
        return false;
      }
      proof = found;
    }
    credit = Math.min(MOST_CREDIT, credit + CREDIT_A_PROOF);
    return true;
  }

  private static boolean contains(BitSet whole, BitSet part) {
    int e = part.nextSetBit(0);
    while (e >= 0 && whole.get(e)) {
      e = part.nextSetBit(e + 1);
    }
    return e < 0;
  }

  private SearchEnd escalate(BitSet edges, long deadEnds) {
    if (thorough == null) {
      thorough = quick instanceof TrailSearch ? quick : new TrailSearch(diagram, rule);
    }
    last = thorough;
    SearchEnd outcome = last.solve(edges, Math.min(deadEnds, longSearch));
    if (outcome != SearchEnd.GAVE_UP) {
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

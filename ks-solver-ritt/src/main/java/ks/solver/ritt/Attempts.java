package ks.solver.ritt;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.TreeSet;
import java.util.function.Supplier;
import ks.api.Field;
import ks.api.spi.Trace;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.PolyText;
import ks.solver.ritt.internal.attempt.Explanation;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.elimination.Branch;
import ks.solver.ritt.internal.elimination.CaseSearch;
import ks.solver.ritt.internal.elimination.Planner;
import ks.solver.ritt.internal.graph.OrthogonalityGraph;
import ks.solver.ritt.internal.graph.VertexSets;
import ks.solver.ritt.internal.guide.Guide;
import ks.solver.ritt.internal.proof.Recording;
import ks.solver.ritt.internal.proof.Script;
import ks.solver.ritt.internal.solution.Solution;
import ks.solver.ritt.internal.sums.ProjectorSums;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Decides one connected graph by attempts with a growing allowance. Another basis or placing order
 * often turns a hopeless elimination into a short one, so no attempt runs for long.
 *
 * <p>Allowances grow by a quarter each round, so all rounds together cost about five times the
 * last.
 */
final class Attempts {
  private static final Logger LOG = LoggerFactory.getLogger(Attempts.class);

  private static final long FIRST_ALLOWANCE = 400_000;
  private static final double GROWTH = 1.25;
  private static final long MAX_ALLOWANCE = 2_000_000_000L;

  /** Multiples of the allowance for seeking a numerical solution, and for following one. */
  private static final int GUIDE_START = 8;

  private static final int GUIDE_FINISH = 100;

  /** Further attempts at simpler vectors, when those found are not plain. */
  private static final int SECOND_TRIES = 5;

  /** Further attempts at an elimination that a certificate can follow, when the first is not. */
  private static final int PROOF_TRIES = 24;

  /** The allowance for writing one proof, most of it for identities that show signs. */
  private static final long PROOF_ALLOWANCE = 4_000_000;

  /**
   * A solution, or else why there is none in one line; and the account of either.
   *
   * @param proof writes the refutation for a certificate, if it was recorded; it may be abandoned
   */
  record Decision(
      @Nullable Solution solution,
      String refutation,
      Explanation explanation,
      @Nullable Supplier<String> proof) {}

  private final OrthogonalityGraph graph;
  private final StepAccount work;
  private final Trace trace;
  private final Factoring factoring = new Factoring();
  private List<BitSet> bases = List.of();

  /** The field over which eliminations are recorded, if a proof is wanted. */
  private final @Nullable Field recorded;

  private int round;
  private double allowance = FIRST_ALLOWANCE;

  Attempts(OrthogonalityGraph graph, StepAccount work, Trace trace, @Nullable Field recorded) {
    this.recorded = recorded;
    this.graph = graph;
    this.work = work;
    this.trace = trace;
  }

  /** Runs until the graph is decided or the budget ends. */
  Decision decide(Field field) {
    Decision bySums = within(FIRST_ALLOWANCE, this::sums);
    if (bySums != null) {
      return bySums;
    }
    bases = new Planner(graph, work, 0).bases();
    if (bases.get(0).cardinality() > graph.dimension()) {
      String reason =
          graph.labels(VertexSets.members(bases.get(0)))
              + " are mutually orthogonal, too many for the dimension";
      Explanation explanation = new Explanation(trace, work);
      explanation.note(() -> reason + ".");
      return new Decision(
          null,
          reason,
          explanation,
          () -> ProjectorSums.crowded(graph, VertexSets.members(bases.get(0))));
    }
    // Real vectors serve over ℂ too, and are simpler. That there are none says nothing about ℂ.
    List<Field> open = new ArrayList<>(new TreeSet<>(List.of(Field.REAL, field)));
    for (; ; round++) {
      for (Field tried : List.copyOf(open)) {
        if (round > 0) {
          LOG.debug("round {}, {}: {} steps allowed", round + 1, tried, (long) allowance);
        }
        Decision decision = round(tried == Field.COMPLEX, (long) allowance);
        if (decision != null && (decision.solution() != null || tried == field)) {
          return simplest(decision, tried == Field.COMPLEX, round);
        }
        if (decision != null) {
          open.remove(tried);
        }
      }
      allowance = Math.min(MAX_ALLOWANCE, allowance * GROWTH);
    }
  }

  /** Returns the proof of a refutation, from another elimination if need be, or else null. */
  @Nullable String prove(Decision refuted) {
    Decision decision = refuted;
    for (int tries = 0; ; tries++) {
      Supplier<String> writer = decision == null ? null : decision.proof();
      String proof = writer == null ? null : within(PROOF_ALLOWANCE + (long) allowance, writer);
      if (proof != null || tries == PROOF_TRIES || bases.isEmpty()) {
        return proof;
      }
      LOG.debug("no certificate follows round {}", round + 1);
      round++;
      allowance = Math.min(MAX_ALLOWANCE, allowance * GROWTH);
      decision =
          within(
              (long) allowance,
              () -> eliminate(recorded == Field.COMPLEX, round, CaseSearch.NO_LIMIT));
    }
  }

  private @Nullable Decision round(boolean complex, long allowance) {
    Decision decision = within(allowance, () -> eliminate(complex, round, CaseSearch.NO_LIMIT));
    if (decision == null) {
      decision = within(allowance / 2, () -> eliminate(complex, round, limit(complex, round)));
    }
    return decision != null || round == 0
        ? decision
        : within(GUIDE_START * allowance, () -> guided(complex, round, GUIDE_FINISH * allowance));
  }

  /** Returns how many parameters an attempt that guesses may keep free. */
  private static int limit(boolean complex, int round) {
    return (1 + round % 4) * (complex ? 2 : 1);
  }

  private Decision simplest(Decision found, boolean complex, int lastRound) {
    Decision best = found;
    Solution solution = found.solution();
    for (int i = 1; i <= SECOND_TRIES && solution != null && !solution.isPlain(); i++) {
      int round = lastRound + i;
      int limit = solution.freeParameters() > 2 ? limit(complex, i) : CaseSearch.NO_LIMIT;
      Decision other =
          work.remaining() < SECOND_TRIES * FIRST_ALLOWANCE
              ? null
              : within(FIRST_ALLOWANCE / 2, () -> eliminate(complex, round, limit));
      Solution candidate = other == null ? null : other.solution();
      if (other != null && candidate != null && candidate.size() < solution.size()) {
        best = other;
        solution = candidate;
      }
    }
    return best;
  }

  /** Runs an attempt; one that is abandoned, or whose numbers get out of hand, gives nothing. */
  private <T> @Nullable T within(long allowance, Supplier<@Nullable T> attempt) {
    work.allow(allowance);
    try {
      return attempt.get();
    } catch (StepAccount.Abandoned | ArithmeticException e) {
      work.noteSetback(String.valueOf(e.getMessage()));
      return null;
    } finally {
      work.allow(Long.MAX_VALUE);
    }
  }

  private @Nullable Decision sums() {
    Explanation explanation = new Explanation(trace, work);
    ProjectorSums.Refutation sum = new ProjectorSums(graph, work).refute(explanation);
    return sum == null ? null : new Decision(null, sum.reason(), explanation, sum.proof());
  }

  private @Nullable Decision eliminate(boolean complex, int round, int maxParameters) {
    BitSet basis = bases.get(round % bases.size());
    Explanation explanation = new Explanation(trace, work);
    explanation.note(() -> PolyText.legend(complex));
    explanation.note(
        () -> "The first basis vectors are " + graph.labels(VertexSets.members(basis)) + ".");
    CaseSearch search =
        new CaseSearch(new Planner(graph, work, round), maxParameters, round, explanation);
    Recording recording =
        recorded == (complex ? Field.COMPLEX : Field.REAL) ? new Recording() : null;
    Script script = recording == null ? Script.OFF : recording.root();
    Solution solution = search.run(new Branch(graph, complex, basis, factoring, work, script));
    if (solution == null && !search.wasExhaustive()) {
      return null;
    }
    int closed = search.closedBranches();
    return new Decision(
        solution,
        "elimination over the "
            + (complex ? "complex" : "real")
            + " numbers closed "
            + (closed == 1 ? "its only branch" : "all " + closed + " branches"),
        explanation,
        recording == null || solution != null
            ? null
            : () -> recording.write(graph.edge(VertexSets.members(basis))));
  }

  private @Nullable Decision guided(boolean complex, int round, long allowanceOnceFound) {
    Guide guide = new Guide(graph, complex, round, work);
    if (!guide.start(bases.get(round % bases.size()))) {
      return null;
    }
    work.allow(allowanceOnceFound);
    Explanation explanation = new Explanation(trace, work);
    Solution solution = guide.finish(explanation);
    return solution == null ? null : new Decision(solution, "", explanation, null);
  }
}

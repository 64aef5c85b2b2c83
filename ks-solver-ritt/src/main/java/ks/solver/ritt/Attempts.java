package ks.solver.ritt;

import java.util.BitSet;
import java.util.List;
import ks.api.spi.Trace;
import org.jspecify.annotations.Nullable;

/**
 * Decides one connected graph by attempts with a growing allowance. Another basis or placing order
 * often turns a hopeless elimination into a short one, so no attempt runs for long.
 */
final class Attempts {
  private static final long FIRST_ALLOWANCE = 400_000;
  private static final double GROWTH = 1.25;

  /** Multiples of the allowance for seeking a numerical solution, and for following one. */
  private static final int GUIDE_START = 8;

  private static final int GUIDE_FINISH = 100;
  private static final long MAX_ALLOWANCE = 2_000_000_000L;

  /** A solution, or else the proof that there is none, in one line. */
  record Outcome(@Nullable Model model, String refutation) {}

  private final Graph graph;
  private final boolean complex;
  private final Work work;
  private final Trace trace;
  private final Factoring factoring = new Factoring();
  private final List<BitSet> bases;
  private boolean realRefuted;

  Attempts(Graph graph, boolean complex, Work work, Trace trace) {
    this.graph = graph;
    this.complex = complex;
    this.work = work;
    this.trace = trace;
    bases = new Planner(graph, work, 0).bases();
  }

  /** Runs until the graph is decided or the budget ends. */
  Outcome decide() {
    if (bases.get(0).cardinality() > graph.dimension()) {
      String reason = graph.labels(Masks.members(bases.get(0))) + " are mutually orthogonal";
      trace.line(reason + ", which is more than the dimension allows.");
      return new Outcome(null, reason);
    }
    String bySums = refuteBySums();
    if (bySums != null) {
      return new Outcome(null, bySums);
    }
    double allowance = FIRST_ALLOWANCE;
    for (int round = 0; ; round++) {
      Outcome outcome = round(round, (long) allowance);
      if (outcome != null) {
        return outcome;
      }
      allowance = Math.min(MAX_ALLOWANCE, allowance * GROWTH);
    }
  }

  private @Nullable String refuteBySums() {
    work.allow(FIRST_ALLOWANCE);
    try {
      return new ProjectorSums(graph, work).refute(trace);
    } catch (Work.Abandoned | ArithmeticException e) {
      return null;
    } finally {
      work.allow(Long.MAX_VALUE);
    }
  }

  /** Real vectors serve over ℂ too, and are simpler. That there are none says nothing about ℂ. */
  private @Nullable Outcome round(int round, long allowance) {
    if (!realRefuted) {
      Outcome real = inField(false, round, allowance);
      if (real != null && (!complex || real.model() != null)) {
        return real;
      }
      realRefuted = real != null;
    }
    return complex ? inField(true, round, allowance) : null;
  }

  private @Nullable Outcome inField(boolean overComplex, int round, long allowance) {
    Outcome outcome = attempt(overComplex, round, CaseSearch.NO_LIMIT, allowance);
    if (outcome == null) {
      int limit = (1 + round % 4) * (overComplex ? 2 : 1);
      outcome = attempt(overComplex, round, limit, allowance / 2);
    }
    return outcome != null || round == 0 ? outcome : guided(overComplex, round, allowance);
  }

  private @Nullable Outcome guided(boolean overComplex, int round, long allowance) {
    work.allow(GUIDE_START * allowance);
    try {
      Guide guide = new Guide(graph, overComplex, round, work);
      if (!guide.start(bases.get(round % bases.size()))) {
        return null;
      }
      work.allow(GUIDE_FINISH * allowance);
      Explanation explanation = new Explanation(trace);
      Model model = guide.finish(explanation);
      if (model == null) {
        return null;
      }
      explanation.publish();
      return new Outcome(model, "");
    } catch (Work.Abandoned | ArithmeticException e) {
      return null;
    } finally {
      work.allow(Long.MAX_VALUE);
    }
  }

  private @Nullable Outcome attempt(
      boolean overComplex, int round, int maxParameters, long allowance) {
    BitSet basis = bases.get(round % bases.size());
    Explanation explanation = new Explanation(trace);
    explanation.note(() -> Notation.legend(overComplex));
    explanation.note(
        () -> "The basis starts with " + graph.labels(Masks.members(basis)) + ", in this order.");
    work.allow(allowance);
    try {
      CaseSearch search =
          new CaseSearch(new Planner(graph, work, round), maxParameters, round, explanation);
      Branch root = new Branch(graph, overComplex, basis, factoring, work);
      Model model = search.run(root);
      if (model == null && !search.wasExhaustive()) {
        return null;
      }
      if (model != null || overComplex == complex) {
        explanation.publish();
      }
      int closed = search.closedBranches();
      return new Outcome(
          model,
          "elimination over the %s numbers closed %s"
              .formatted(
                  overComplex ? "complex" : "real",
                  closed == 1 ? "its only branch" : "all " + closed + " branches"));
    } catch (Work.Abandoned e) {
      return null;
    } finally {
      work.allow(Long.MAX_VALUE);
    }
  }
}

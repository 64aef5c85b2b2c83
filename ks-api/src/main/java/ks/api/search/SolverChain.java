package ks.api.search;

import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.StringJoiner;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import ks.api.Approximation;
import ks.api.Budget;
import ks.api.Certificate;
import ks.api.ExactChecker;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.spi.PluginException;
import ks.api.spi.Solver;
import ks.api.spi.Trace;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Tries solvers in order until one decides. It takes no solver's vectors on trust, and turns a
 * solver's failure into {@code unknown}. Immutable.
 */
public final class SolverChain {
  private static final Logger LOG = LoggerFactory.getLogger(SolverChain.class);

  private static final int EFFORT_GROWTH = 8;

  private final List<Solver> solvers;

  private final @Nullable Consumer<? super Certificate> certificates;

  private SolverChain(List<Solver> solvers, @Nullable Consumer<? super Certificate> certificates) {
    this.certificates = certificates;
    this.solvers = solvers;
  }

  /** Returns the chain of these solvers, of which there must be at least one. */
  public static SolverChain of(List<Solver> solvers) {
    if (solvers.isEmpty()) {
      throw new PluginException("no default solver is installed");
    }
    return new SolverChain(List.copyOf(solvers), null);
  }

  /**
   * Returns this chain with proofs asked for. Each {@code unrealizable} answer is then preceded by
   * one certificate, on the same thread; it has no proof if the solver gave none.
   */
  public SolverChain certifying(Consumer<? super Certificate> receiver) {
    return new SolverChain(solvers, receiver);
  }

  /** Returns the solvers, in order. */
  public List<Solver> solvers() {
    return solvers;
  }

  /**
   * Returns the first decisive answer. Without one the answer is {@code none-in-scope} if every
   * solver said so, and {@code unknown} otherwise, with each solver's reason.
   *
   * <p>A time limit is for the whole chain. If steps are unlimited, the solvers take turns with a
   * growing effort, so that the first cannot use up the time alone.
   */
  public Answer solve(Problem problem, Budget budget, Trace trace) {
    long started = System.nanoTime();
    boolean inTurns = solvers.size() > 1 && Double.isInfinite(budget.effort());
    Map<Solver, Verdict> verdicts = new LinkedHashMap<>();
    List<Solver> open = solvers;
    for (double effort = inTurns ? 1 : budget.effort(); ; effort *= EFFORT_GROWTH) {
      for (Solver solver : open) {
        Budget share = budget.withEffort(effort);
        if (budget.timeout().isPresent()) {
          Duration left = budget.timeout().get().minusNanos(System.nanoTime() - started);
          if (left.isNegative() && !verdicts.isEmpty()) {
            verdicts.putIfAbsent(
                solver, new Verdict.Unknown("the time limit ran out", true, Optional.empty()));
            return undecided(verdicts);
          }
          share = share.withTimeout(left);
        }
        Answer answer = ask(solver, problem, share, trace, certificates);
        if (answer.decisive()) {
          return answer;
        }
        verdicts.put(solver, answer.verdict());
      }
      open =
          open.stream()
              .filter(s -> verdicts.get(s) instanceof Verdict.Unknown u && u.outOfBudget())
              .toList();
      if (!inTurns
          || open.isEmpty()
          || Double.isInfinite(effort)
          || Thread.currentThread().isInterrupted()) {
        return undecided(verdicts);
      }
    }
  }

  /**
   * As {@link #solve}, but some vertices must keep the vectors given. {@code unrealizable} then
   * says only that these cannot be completed, and comes with no certificate.
   *
   * @throws IllegalArgumentException if one is zero, or not in the problem's field and dimension
   */
  public Answer complete(Problem problem, Vectors kept, Budget budget, Trace trace) {
    return new KeptVectors(problem, kept, budget).complete(of(solvers), trace);
  }

  /** Returns one solver's answer, with its vectors checked and its failures made unknown. */
  public static Answer ask(Solver solver, Problem problem, Budget budget, Trace trace) {
    return ask(solver, problem, budget, trace, null);
  }

  /** As above; unless the receiver is null, it gets the certificate of a refutation first. */
  public static Answer ask(
      Solver solver,
      Problem problem,
      Budget budget,
      Trace trace,
      @Nullable Consumer<? super Certificate> certificates) {
    AtomicReference<@Nullable String> proof = new AtomicReference<>();
    if (LOG.isDebugEnabled()) {
      LOG.debug(
          "solver {} takes {} with effort {}", solver.id(), problem.diagram(), budget.effort());
    }
    Verdict verdict;
    try {
      Verdict given =
          certificates == null
              ? solver.solve(problem, budget, trace)
              : solver.prove(problem, budget, trace, proof::set);
      verdict = checked(problem, Objects.requireNonNull(given));
    } catch (Budget.ExhaustedException e) {
      verdict = e.verdict();
    } catch (RuntimeException | LinkageError | AssertionError | VirtualMachineError e) {
      verdict = new Verdict.Unknown("the solver failed: " + e);
      LOG.debug("solver {} threw", solver.id(), e);
    }
    LOG.debug("solver {} answers {}", solver.id(), verdict.word());
    if (certificates != null && verdict instanceof Verdict.Unrealizable) {
      certificates.accept(certificate(problem, proof.get()));
    }
    return new Answer(verdict, solver.id());
  }

  private static Certificate certificate(Problem problem, @Nullable String proof) {
    try {
      return new Certificate(problem, Optional.ofNullable(proof));
    } catch (IllegalArgumentException e) {
      LOG.debug("the solver's proof is dropped", e);
      return new Certificate(problem, Optional.empty());
    }
  }

  private static Verdict checked(Problem problem, Verdict verdict) {
    Optional<String> fault = Optional.empty();
    if (verdict instanceof Verdict.Realizable realizable) {
      if (realizable.witness() instanceof Witness.ExactVectors exact) {
        fault = ExactChecker.problems(problem, exact.vectors()).stream().findFirst();
      } else if (realizable.witness() instanceof Witness.Enclosure enclosure) {
        fault = EnclosureCheck.fault(problem, enclosure);
      }
    }
    return fault.isEmpty()
        ? verdict
        : new Verdict.Unknown("the solver's vectors failed the check: " + fault.get());
  }

  private static Answer undecided(Map<Solver, Verdict> verdicts) {
    StringJoiner reasons = new StringJoiner("; ");
    boolean unknown = false;
    boolean outOfBudget = false;
    Optional<Approximation> approximation = Optional.empty();
    String last = "";
    for (Map.Entry<Solver, Verdict> entry : verdicts.entrySet()) {
      last = entry.getKey().id();
      String prefix = verdicts.size() > 1 ? last + ": " : "";
      if (entry.getValue() instanceof Verdict.Unknown open) {
        unknown = true;
        outOfBudget |= open.outOfBudget();
        approximation = approximation.or(open::approximation);
        reasons.add(prefix + open.reason());
      } else if (entry.getValue() instanceof Verdict.NoneInScope none) {
        reasons.add(prefix + none.reason());
      }
    }
    return new Answer(
        unknown
            ? new Verdict.Unknown(reasons.toString(), outOfBudget, approximation)
            : new Verdict.NoneInScope(reasons.toString()),
        last);
  }
}

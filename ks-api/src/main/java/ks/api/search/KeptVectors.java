package ks.api.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import ks.api.Budget;
import ks.api.Diagram;
import ks.api.ExactChecker;
import ks.api.Field;
import ks.api.Overlap;
import ks.api.Problem;
import ks.api.Vectors;
import ks.api.Verdict;
import ks.api.Witness;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import ks.api.spi.Trace;

/**
 * Completes the vectors that some vertices already have. It first adds the rays that those force,
 * then tries small vectors for the rest, and then asks the solvers for a solution with the same
 * overlaps, to be turned into place. A round costs a Gram-Schmidt pass for each vertex and step.
 */
final class KeptVectors {
  /** Stands for the solver in an answer that needed none. */
  private static final String NAME = "input";

  private static final int GUESSES = 12;

  /** A step places one vertex. */
  private static final long STANDARD_STEPS = 20_000;

  private final Problem problem;
  private final Diagram diagram;
  private final Vectors kept;
  private final Budget budget;
  private final Budget.Meter meter;

  KeptVectors(Problem problem, Vectors attached, Budget budget) {
    this.problem = problem;
    this.diagram = problem.diagram();
    this.kept = attached.restrictedTo(diagram);
    this.budget = budget;
    meter = budget.start(STANDARD_STEPS);
    kept.byLabel()
        .forEach(
            (label, vector) -> {
              if (vector.isZero()
                  || vector.dimension() != problem.dimension()
                  || (problem.field() == Field.REAL && !vector.isReal())) {
                throw new IllegalArgumentException(
                    "the vector of %s cannot be kept: it is zero, or not in this field and dimension"
                        .formatted(label));
              }
            });
  }

  Answer complete(SolverChain solvers, Trace trace) {
    try {
      Map<String, ExactVector> forced = new LinkedHashMap<>();
      Optional<String> fault = Optional.empty();
      for (Map.Entry<String, ExactVector> given : kept.byLabel().entrySet()) {
        int v = diagram.vertexOf(given.getKey()).orElseThrow();
        fault = fault.or(() -> place(forced, v, given.getValue()));
      }
      fault = fault.or(() -> fill(forced, Optional.empty()));
      if (fault.isEmpty() && forced.size() == diagram.vertexCount()) {
        fault = ExactChecker.problems(problem, new Vectors(forced)).stream().findFirst();
      }
      if (fault.isPresent()) {
        String reason = "with the kept vectors and the rays that they force, " + fault.get();
        return new Answer(new Verdict.Unrealizable(reason), NAME);
      }
      for (int round = 0; round < GUESSES; round++) {
        Map<String, ExactVector> all = new LinkedHashMap<>(forced);
        if (fill(all, Optional.of(new Random(round))).isEmpty() && solves(all)) {
          return new Answer(new Verdict.Realizable(new Vectors(all).restrictedTo(diagram)), NAME);
        }
      }
      return ask(solvers, trace);
    } catch (Budget.ExhaustedException e) {
      return new Answer(e.verdict(), NAME);
    } catch (ArithmeticException e) {
      return new Answer(new Verdict.Unknown(String.valueOf(e.getMessage())), NAME);
    }
  }

  private boolean solves(Map<String, ExactVector> vectors) {
    return ExactChecker.problems(problem, new Vectors(vectors)).isEmpty();
  }

  private int[] neighbours(int vertex) {
    return Arrays.stream(diagram.edgesAt(vertex))
        .flatMap(edge -> Arrays.stream(diagram.edge(edge)))
        .filter(v -> v != vertex)
        .distinct()
        .toArray();
  }

  /** Gives a vertex its vector, or says why it cannot have it. */
  private Optional<String> place(Map<String, ExactVector> known, int vertex, ExactVector vector) {
    meter.spend(1);
    String label = diagram.label(vertex);
    for (int v : neighbours(vertex)) {
      ExactVector other = known.get(diagram.label(v));
      if (other != null && !other.isOrthogonalTo(vector)) {
        return Optional.of(diagram.label(v) + " and " + label + " are not orthogonal");
      }
    }
    for (Map.Entry<String, ExactVector> other : known.entrySet()) {
      if (other.getValue().isCollinearWith(vector)) {
        return Optional.of(other.getKey() + " and " + label + " are collinear");
      }
    }
    known.put(label, vector);
    return Optional.empty();
  }

  /**
   * Places vertices, the one with the least room first, and returns what went wrong. Without dice
   * it stops at the first choice, so what it places holds in every completion, and a fault is a
   * proof.
   */
  private Optional<String> fill(Map<String, ExactVector> known, Optional<Random> dice) {
    Optional<String> fault = Optional.empty();
    while (fault.isEmpty() && known.size() < diagram.vertexCount()) {
      int next = -1;
      List<ExactVector> room = List.of();
      for (int v = 0; v < diagram.vertexCount() && (next < 0 || room.size() > 1); v++) {
        if (!known.containsKey(diagram.label(v))) {
          List<ExactVector> own = room(known, v);
          if (next < 0 || own.size() < room.size()) {
            next = v;
            room = own;
          }
        }
      }
      if (room.isEmpty()) {
        return Optional.of("the neighbours of " + diagram.label(next) + " span the space");
      }
      if (room.size() > 1 && dice.isEmpty()) {
        break;
      }
      ExactVector vector = room.get(0);
      for (ExactVector axis : room.subList(1, room.size())) {
        // A failed round starts afresh, so the choices widen as more rays are there to be hit.
        int range = 1 + known.size() / 2;
        vector =
            Subspace.plus(vector, Exact.of(dice.orElseThrow().nextLong(-range, range + 1)), axis);
      }
      fault = place(known, next, Subspace.tidy(vector));
    }
    return fault;
  }

  private List<ExactVector> room(Map<String, ExactVector> known, int vertex) {
    meter.spend(0);
    Subspace taken = new Subspace(problem.dimension());
    for (int v : neighbours(vertex)) {
      Optional.ofNullable(known.get(diagram.label(v))).ifPresent(taken::add);
    }
    return taken.fill();
  }

  /** Every completion has the kept vectors' overlaps, so refuting those refutes the completion. */
  private Answer ask(SolverChain solvers, Trace trace) {
    List<Overlap> overlaps = new ArrayList<>(problem.overlaps());
    List<Map.Entry<String, ExactVector>> given = List.copyOf(kept.byLabel().entrySet());
    for (int j = 1; j < given.size(); j++) {
      for (int i = 0; i < j; i++) {
        ExactVector u = given.get(i).getValue();
        ExactVector v = given.get(j).getValue();
        Exact value = u.inner(v).absSquared().divide(u.inner(u).multiply(v.inner(v)));
        int other = diagram.vertexOf(given.get(i).getKey()).orElseThrow();
        int own = diagram.vertexOf(given.get(j).getKey()).orElseThrow();
        if (Arrays.stream(neighbours(own)).noneMatch(w -> w == other)) {
          overlaps.add(new Overlap(given.get(i).getKey(), given.get(j).getKey(), value));
        }
      }
    }
    Answer answer = solvers.solve(problem.withOverlaps(overlaps), budget, trace);
    if (!(answer.verdict() instanceof Verdict.Realizable found)) {
      return answer;
    }
    if (found.witness() instanceof Witness.ExactVectors exact) {
      Map<String, ExactVector> turned = turn(exact.vectors());
      if (solves(turned)) {
        return new Answer(new Verdict.Realizable(new Vectors(turned)), answer.solver());
      }
    }
    String reason = "a solution has the kept vectors' overlaps, but could not be turned onto them";
    return new Answer(new Verdict.Unknown(reason), answer.solver());
  }

  /**
   * Maps a solution so that it meets the kept vectors, if a unitary map can. Each of its rays first
   * gets the phase that makes one non-zero inner product with an earlier ray come out right.
   */
  private Map<String, ExactVector> turn(Vectors solution) {
    Subspace from = new Subspace(problem.dimension());
    Subspace to = new Subspace(problem.dimension());
    Map<String, ExactVector> phased = new LinkedHashMap<>();
    Map<String, ExactVector> left = new LinkedHashMap<>(kept.byLabel());
    while (!left.isEmpty()) {
      String next = left.keySet().iterator().next();
      Exact phase = Exact.ONE;
      for (Map.Entry<String, ExactVector> target : left.entrySet()) {
        for (Map.Entry<String, ExactVector> earlier : phased.entrySet()) {
          Exact wanted = kept.get(earlier.getKey()).orElseThrow().inner(target.getValue());
          if (!wanted.isZero()) {
            next = target.getKey();
            phase = wanted.divide(earlier.getValue().inner(solution.get(next).orElseThrow()));
          }
        }
      }
      ExactVector source = solution.get(next).orElseThrow().scale(phase);
      phased.put(next, source);
      from.add(source);
      to.add(kept.get(next).orElseThrow());
      left.remove(next);
    }
    from.fill();
    to.fill();
    Map<String, ExactVector> turned = new LinkedHashMap<>();
    solution
        .byLabel()
        .forEach(
            (label, v) -> turned.put(label, kept.get(label).orElseGet(() -> from.mapTo(to, v))));
    return turned;
  }
}

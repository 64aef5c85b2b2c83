package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.LiveVariables.Kind;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.VertexSets;
import ks.solver.ritt.internal.proof.Script;
import ks.solver.ritt.internal.proof.Why;

/**
 * The cases in which a vertex gets its vector, given its placed neighbours.
 *
 * <p>A forced vertex has at most 3 cases, and one whose complement has dimension k at most 2ᵏ.
 */
final class VertexCases {
  private static final int MAX_CHARTS = 4096;

  private final Branch branch;
  private final int vertex;
  private final Complement complement;
  private final List<Alternative> cases = new ArrayList<>();

  /** For each case of a free vertex, the columns whose coefficient is not fixed at 0. */
  private final List<List<Integer>> charts = new ArrayList<>();

  private VertexCases(Branch branch, int vertex) {
    this.branch = branch;
    this.vertex = vertex;
    this.complement = new Complement(branch, new Chain(branch), vertex);
  }

  static List<Alternative> cases(Branch branch, int vertex) {
    VertexCases placing = new VertexCases(branch, vertex);
    if (placing.complement.basis.size() == 1) {
      placing.addForced();
    } else {
      placing.addFree();
    }
    return placing.cases;
  }

  /** Either the neighbours' cross product is non-zero and is the vector, or their rank drops. */
  private void addForced() {
    Factoring.Reduced cross = branch.factoring.reduce(complement.basis.firstEntry().getValue());
    boolean independent = branch.graph.areIndependent(complement.used);
    Script dependent = independent ? null : branch.ledger.script().branch();
    Why divisor = Branch.divisor(cross);
    Script placed =
        branch
            .ledger
            .script()
            .fork(
                Why.rule("cross", branch.graph.label(vertex), complement.cuts, divisor, dependent));
    Why whyNonZero = Why.factor(cross.common(), placed.given());
    cases.add(
        new Alternative(
                () -> heading() + "it is " + branch.text(cross.rest()),
                child -> place(child, cross.rest(), cross.common(), whyNonZero))
            .in(placed));
    if (dependent != null) {
      addDependent(cross, dependent);
    }
  }

  /** Every entry of the cross product is 0: its common factor is, or else all the rest. */
  private void addDependent(Factoring.Reduced cross, Script dependent) {
    List<Why> entries = Arrays.stream(cross.rest()).map(entry -> dependent.given()).toList();
    FactorCases.Live live = FactorCases.live(branch, cross.common());
    Script.Split split = live.isEmpty() ? null : dependent.split(cross.common());
    if (split != null) {
      cases.add(
          new Alternative(
                  () -> rankDrop() + branch.text(cross.common()) + " = 0",
                  child -> child.requireZero(cross.common(), split.isZero()))
              .in(split.zero()));
    }
    Script rest = split == null ? dependent : split.nonZero();
    Why common = split == null ? live.whyNonZero() : split.isNonZero();
    Why divisor = common.times(Why.of(cross.common().constant(cross.number())));
    for (int k = 0; k < entries.size(); k++) {
      if (Signs.isDefinite(cross.rest()[k], branch.variables)) {
        rest.absurd(Why.of(cross.rest()[k]).minus(entries.get(k).over(divisor)));
        return;
      }
    }
    cases.add(
        new Alternative(
                () -> rankDrop() + branch.text(cross.rest()) + " = 0",
                child -> {
                  child.requireNonZero(cross.common(), common);
                  for (int k = 0; k < entries.size(); k++) {
                    child.requireZero(cross.rest()[k], entries.get(k).over(divisor));
                  }
                })
            .in(rest));
  }

  private String heading() {
    int[] neighbours = VertexSets.members(branch.graph.neighboursIn(vertex, branch.placed));
    return branch.graph.label(vertex)
        + " is orthogonal to "
        + (neighbours.length == 0 ? "nothing so far" : branch.graph.labels(neighbours))
        + ": ";
  }

  private String rankDrop() {
    int[] used = complement.used.stream().mapToInt(Integer::intValue).toArray();
    return branch.graph.labels(used) + " are linearly dependent: ";
  }

  /** Either the pivot is 0, or the vector is a combination whose first coefficient is 1. */
  private void addFree() {
    List<Integer> columns = columnsUpToRotation();
    List<Why> divisors = new ArrayList<>();
    complement.basis.replaceAll(
        (column, vector) -> {
          Factoring.Reduced reduced = branch.factoring.reduce(vector);
          divisors.add(Branch.divisor(reduced));
          return reduced.rest();
        });
    for (int lead = 0; lead < columns.size(); lead++) {
      addCharts(List.of(columns.get(lead)), columns.subList(lead + 1, columns.size()));
    }
    Script script = branch.ledger.script();
    FactorCases.Live live = FactorCases.live(branch, complement.pivot);
    Script.Split split = live.isEmpty() ? null : script.split(complement.pivot);
    Script regular = split == null ? script : split.nonZero();
    Why whyNonZero = split == null ? script.let(live.whyNonZero()) : split.isNonZero();
    List<Script> proofs = new ArrayList<>();
    for (List<Integer> chart : charts) {
      Script proof = regular.branch();
      proofs.add(proof);
      cases.add(
          new Alternative(
                  () -> heading() + chart(chart),
                  child -> place(child, combination(child, chart), complement.pivot, whyNonZero))
              .in(proof));
    }
    List<Integer> blocks = Arrays.stream(branch.blocks).boxed().toList();
    String label = branch.graph.label(vertex);
    regular.end(Why.rule("span", label, complement.cuts, whyNonZero, divisors, blocks, proofs));
    if (split != null) {
      cases.add(
          new Alternative(
                  () -> "the pivot " + branch.text(complement.pivot) + " is 0",
                  child -> child.requireZero(complement.pivot, split.isZero()))
              .in(split.zero()));
    }
  }

  /**
   * Keeps just one of the coordinates in which all placed vectors are 0. A rotation among those
   * moves nothing that is placed, and turns the new vector's part there onto that one.
   */
  private List<Integer> columnsUpToRotation() {
    List<Integer> columns = new ArrayList<>();
    boolean spare = false;
    for (int column : complement.basis.keySet()) {
      boolean untouched = true;
      for (int u : VertexSets.members(branch.placed)) {
        untouched &= branch.vector(u)[column].isZero();
      }
      if (!untouched || !spare) {
        columns.add(column);
      }
      spare |= untouched;
    }
    return columns;
  }

  /** The first coefficient in a block that the combination has not met yet is 0 or it is not. */
  private void addCharts(List<Integer> chosen, List<Integer> open) {
    if (open.isEmpty()) {
      if (charts.size() == MAX_CHARTS) {
        throw new StepAccount.Abandoned("a vertex has too many cases");
      }
      branch.work().spend(50);
      charts.add(chosen);
      return;
    }
    List<Integer> longer = new ArrayList<>(chosen);
    longer.add(open.get(0));
    addCharts(longer, open.subList(1, open.size()));
    if (opensBlock(longer, chosen.size())) {
      addCharts(chosen, open.subList(1, open.size()));
    }
  }

  private boolean opensBlock(List<Integer> columns, int position) {
    for (int earlier : columns.subList(0, position)) {
      if (branch.blocks[earlier] == branch.blocks[columns.get(position)]) {
        return false;
      }
    }
    return true;
  }

  private String chart(List<Integer> columns) {
    Branch sample = new Branch(branch);
    sample.ledger.enter(Script.OFF);
    String vector = sample.text(combination(sample, columns));
    boolean reweighted = !Arrays.equals(sample.weights, branch.weights);
    return "it is " + vector + (reweighted ? ", with weights " + sample.text(sample.weights) : "");
  }

  /**
   * Every placed vector and every basis vector lies within one block of coordinates. Rescaling a
   * block by a real or complex number therefore changes no ray, only that block's weights. So a
   * non-zero coefficient that opens a block is made 1, and a positive weight is the parameter.
   */
  private Poly[] combination(Branch child, List<Integer> columns) {
    Poly[] vector = Objects.requireNonNull(complement.basis.get(columns.get(0))).clone();
    int[] blocks = branch.blocks.clone();
    boolean[] opens = new boolean[columns.size()];
    for (int i = 1; i < opens.length; i++) {
      opens[i] = opensBlock(columns, i);
    }
    for (int i = 1; i < opens.length; i++) {
      Kind kind = opens[i] ? Kind.POSITIVE : child.complex ? Kind.COMPLEX : Kind.REAL;
      Poly parameter = child.introduce(kind);
      Poly[] summand = Objects.requireNonNull(complement.basis.get(columns.get(i)));
      child.weights = child.weights.clone();
      for (int k = 0; k < vector.length; k++) {
        vector[k] = vector[k].plus(opens[i] ? summand[k] : parameter.times(summand[k]));
        if (opens[i] && blocks[k] == blocks[columns.get(i)]) {
          child.weights[k] = child.weights[k].times(parameter);
          child.blocks[k] = blocks[columns.get(0)];
        }
      }
    }
    return vector;
  }

  private void place(Branch child, Poly[] vector, Poly regular, Why whyNonZero) {
    child.requireNonZero(regular, whyNonZero);
    child.place(vertex, vector);
    for (int u : complement.unused) {
      child.requireZero(child.inner(u, vertex), child.whyInner(u, vertex));
    }
    Overlaps.impose(child, vertex);
  }
}

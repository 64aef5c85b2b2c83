package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Signs;
import ks.solver.ritt.internal.algebra.Variables.Kind;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.graph.VertexSets;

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
  private final List<Case> cases = new ArrayList<>();

  /** What the regular cases take to be non-zero. */
  private final List<Poly> regular = new ArrayList<>();

  private VertexCases(Branch branch, int vertex) {
    this.branch = branch;
    this.vertex = vertex;
    this.complement = new Complement(branch, new Chain(branch), vertex);
  }

  static List<Case> cases(Branch branch, int vertex) {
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
    regular.add(cross.common());
    cases.add(
        new Case(
            () -> heading() + "it is " + branch.text(cross.rest()),
            child -> place(child, cross.rest())));
    if (branch.graph.areIndependent(complement.used)) {
      return;
    }
    if (!Triangulation.liveFactors(branch, cross.common()).isEmpty()) {
      cases.add(
          new Case(
              () -> rankDrop() + branch.text(cross.common()) + " = 0",
              child -> child.requireZero(cross.common())));
    }
    for (Poly component : cross.rest()) {
      if (Signs.isDefinite(component, branch.variables)) {
        return;
      }
    }
    cases.add(
        new Case(
            () -> rankDrop() + branch.text(cross.rest()) + " = 0",
            child -> {
              child.requireNonZero(cross.common());
              Arrays.stream(cross.rest()).forEach(child::requireZero);
            }));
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
    complement.basis.replaceAll((column, vector) -> branch.factoring.reduce(vector).rest());
    regular.add(complement.pivot);
    for (int lead = 0; lead < columns.size(); lead++) {
      addCharts(List.of(columns.get(lead)), columns.subList(lead + 1, columns.size()));
    }
    if (!Triangulation.liveFactors(branch, complement.pivot).isEmpty()) {
      cases.add(
          new Case(
              () -> "the pivot " + branch.text(complement.pivot) + " is 0",
              child -> child.requireZero(complement.pivot)));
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
      if (cases.size() == MAX_CHARTS) {
        throw new StepAccount.Abandoned("a vertex has too many cases");
      }
      branch.work().spend(50);
      cases.add(new Case(() -> heading() + chart(chosen), child -> combine(child, chosen)));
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
    String vector = sample.text(combination(sample, columns));
    boolean reweighted = !Arrays.equals(sample.weights, branch.weights);
    return "it is " + vector + (reweighted ? ", with weights " + sample.text(sample.weights) : "");
  }

  private void combine(Branch child, List<Integer> columns) {
    place(child, combination(child, columns));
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
      Poly parameter = child.variable(child.variables.add(kind));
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

  private void place(Branch child, Poly[] vector) {
    regular.forEach(child::requireNonZero);
    child.place(vertex, vector);
    for (int u : complement.unused) {
      child.requireZero(child.inner(u, vertex));
    }
    Overlaps.impose(child, vertex);
  }
}

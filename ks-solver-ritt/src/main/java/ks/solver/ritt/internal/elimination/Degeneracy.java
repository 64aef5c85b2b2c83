package ks.solver.ritt.internal.elimination;

import java.util.Comparator;
import java.util.List;
import java.util.function.Supplier;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Residues;
import ks.solver.ritt.internal.algebra.Signs;
import org.jspecify.annotations.Nullable;

/**
 * The paper's 0-table: finds what must not vanish on a branch and yet does, everywhere or wherever
 * a given polynomial does. A {@link Probe} names suspects, and exact division convicts them.
 *
 * <p>Over ℝ and ℂ alike, a non-zero vector has a non-zero norm, and two distinct rays have
 * ⟨u|u⟩⟨v|v⟩ ≠ |⟨u|v⟩|² by the Cauchy-Schwarz inequality.
 *
 * <p>A probe of V vectors in dimension n takes O(V² n) operations modulo a prime. Only suspects
 * cost arithmetic on polynomials.
 */
final class Degeneracy {
  private final Branch branch;

  /** The polynomial that is supposed to vanish; zero when nothing is. */
  private final Poly assumed;

  private Degeneracy(Branch branch, Poly assumed) {
    this.branch = branch;
    this.assumed = assumed;
  }

  /** Closes the branch if its vectors or weights are degenerate for all values of the variables. */
  static void examine(Branch branch) {
    Supplier<String> fault =
        new Degeneracy(branch, branch.constant(0)).fault(Probe.generic(branch));
    if (fault != null) {
      throw new Closed(fault);
    }
    requireOneSign(branch, branch.weights);
    for (Poly[] tuple : branch.bounds) {
      requireOneSign(branch, tuple);
    }
  }

  private static void requireOneSign(Branch branch, Poly[] tuple) {
    for (int i = 0; i < tuple.length; i++) {
      for (int j = 0; j < i; j++) {
        Poly a = tuple[j];
        Poly b = tuple[i];
        if (a.isZero()
            || b.isZero()
            || Signs.areOpposed(a, b, branch.variables, branch.factoring)) {
          throw new Closed(() -> branch.text(a) + " and " + branch.text(b) + " differ in sign");
        }
      }
    }
  }

  /** Returns why an irreducible polynomial cannot vanish on the branch, or null if it may. */
  static @Nullable Supplier<String> whyNonZero(Branch branch, Poly factor) {
    if (branch.nonZero.contains(factor)) {
      return () -> "is non-zero here";
    }
    if (Signs.isDefinite(factor, branch.variables)) {
      return () -> "has a fixed sign";
    }
    int variable = Factoring.lowestDegreeVariable(factor, branch.variables.parameters());
    if (variable < 0) {
      // A polynomial in i alone that is left after i² = −1 has been applied.
      return () -> "is a non-zero number";
    }
    for (int i = 0; i < Residues.FIELDS; i++) {
      Residues field = new Residues(i);
      long[] point = branch.variables.genericPoint(field);
      if (field.moveOnto(factor, variable, point)) {
        Supplier<String> fault =
            new Degeneracy(branch, factor).fault(new Probe(branch, field, point));
        return fault == null ? null : () -> "cannot vanish, or else " + fault.get();
      }
    }
    return null;
  }

  private @Nullable Supplier<String> fault(Probe probe) {
    for (Poly weight : branch.weights) {
      if (probe.vanishes(weight) && vanishes(weight)) {
        return () -> "a weight is 0";
      }
    }
    for (Poly p : branch.nonZero) {
      if (!assumed.isZero() && probe.vanishes(p) && vanishes(p)) {
        return () -> branch.text(p) + " would, which is non-zero here";
      }
    }
    List<int[]> suspects = probe.suspects();
    suspects.sort(Comparator.comparingInt(pair -> branch.size(pair[0]) + branch.size(pair[1])));
    for (int[] pair : suspects) {
      int u = pair[0];
      int v = pair[1];
      if (u == v && vanishes(branch.inner(u, u))) {
        return () -> "the vector of " + branch.graph.label(u) + " has length 0";
      }
      if (u != v && (minorsVanish(u, v) || vanishes(gram(u, v)))) {
        return () -> branch.graph.label(u) + " and " + branch.graph.label(v) + " are the same ray";
      }
    }
    return null;
  }

  private boolean minorsVanish(int u, int v) {
    Poly[] a = branch.vector(u);
    Poly[] b = branch.vector(v);
    for (int i = 0; i < a.length; i++) {
      for (int j = 0; j < i; j++) {
        if (!vanishes(a[i].times(b[j]).minus(a[j].times(b[i])))) {
          return false;
        }
      }
    }
    return true;
  }

  private Poly gram(int u, int v) {
    Poly norms = branch.inner(u, u).times(branch.inner(v, v));
    return norms.minus(branch.inner(u, v).times(branch.inner(v, u)));
  }

  private boolean vanishes(Poly p) {
    Poly simplified = branch.variables.simplify(p);
    return simplified.isZero() || (!assumed.isZero() && simplified.over(assumed) != null);
  }
}

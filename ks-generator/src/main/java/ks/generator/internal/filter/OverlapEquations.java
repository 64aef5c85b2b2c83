package ks.generator.internal.filter;

import java.util.Arrays;
import ks.api.spi.PartialDiagram;

/**
 * The linear equations on the overlaps |⟨u|v⟩|² of unit vectors, over ℝ or ℂ.
 *
 * <p>An edge is a basis, so for a fixed ray v the overlaps with its rays sum to 1. The overlap is 1
 * for u = v, 0 for u ⊥ v, and otherwise at least 0 and below 1, since distinct rays are not
 * collinear. A value that the equations of v fix for u is also the value for v in the equations of
 * u. Only the solution sets are used, never the form of the equations, so the labelling does not
 * matter.
 *
 * <p>Solving for one of V rays takes O((E + V) V²) operations with E edges. It is repeated whenever
 * another ray fixes a new value for it.
 */
final class OverlapEquations {
  private static final int MAX = PartialDiagram.MAX_VERTICES;

  private final EchelonSystem system = new EchelonSystem();
  private final long[] fixed = new long[MAX];
  private final long[][] numerators = new long[MAX][MAX];
  private final long[][] denominators = new long[MAX][MAX];

  /** The rays whose equations are yet to be solved with all that is fixed. */
  private long pending;

  /** Tells whether no contradiction follows. Numbers too large for 64 bits prove nothing. */
  boolean consistent(PartialDiagram diagram, Orthogonality relation) {
    Arrays.fill(fixed, 0);
    pending = -1L >>> -diagram.vertexCount();
    try {
      while (pending != 0) {
        int ray = Long.numberOfTrailingZeros(pending);
        pending &= pending - 1;
        if (!solve(diagram, ray, relation.row(ray)) || !shareFixedValues(ray)) {
          return false;
        }
      }
      return true;
    } catch (ArithmeticException overflow) {
      return true;
    }
  }

  private boolean solve(PartialDiagram diagram, int ray, long orthogonal) {
    system.clear(diagram.vertexCount());
    for (int e = 0; e < diagram.edgeCount(); e++) {
      long edge = diagram.edgeMask(e);
      if ((edge >>> ray & 1) == 0 && !system.add(edge & ~orthogonal, 1, 1)) {
        return false;
      }
    }
    for (long rest = fixed[ray]; rest != 0; rest &= rest - 1) {
      int other = Long.numberOfTrailingZeros(rest);
      if (!system.add(1L << other, numerators[ray][other], denominators[ray][other])) {
        return false;
      }
    }
    return true;
  }

  private boolean shareFixedValues(int ray) {
    for (int row = 0; row < system.rank(); row++) {
      int other = system.fixedBy(row);
      if (other < 0 || (fixed[ray] >>> other & 1) != 0) {
        continue;
      }
      long numerator = system.numerator(row);
      long denominator = system.denominator(row);
      if (numerator < 0 || numerator >= denominator) {
        return false;
      }
      fix(ray, other, numerator, denominator);
      fix(other, ray, numerator, denominator);
      pending |= 1L << other;
    }
    return true;
  }

  private void fix(int ray, int other, long numerator, long denominator) {
    fixed[ray] |= 1L << other;
    numerators[ray][other] = numerator;
    denominators[ray][other] = denominator;
  }
}

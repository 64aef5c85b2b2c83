package ks.solver.ritt.internal.elimination;

import java.util.ArrayList;
import java.util.List;
import ks.solver.ritt.internal.algebra.Factoring;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.algebra.Remainders;
import org.jspecify.annotations.Nullable;

/**
 * The equations of a branch, arranged as a triangular set as far as they allow. Each link has a
 * main variable that occurs in no later link and in none of the tangled rest.
 */
final class Chain {
  /** An equation and its main variable. */
  record Link(Poly equation, int variable) {}

  private final List<Link> links = new ArrayList<>();
  private final List<Poly> tangled;

  Chain(Branch branch) {
    tangled = new ArrayList<>(branch.equations);
    for (Link link = nextLink(branch); link != null; link = nextLink(branch)) {
      links.add(link);
      tangled.remove(link.equation());
    }
  }

  private @Nullable Link nextLink(Branch branch) {
    int seen = 0;
    int shared = 0;
    for (Poly p : tangled) {
      shared |= seen & p.variables();
      seen |= p.variables();
    }
    for (Poly p : tangled) {
      int variable = Factoring.lowestDegreeVariable(p, branch.variables.parameters() & ~shared);
      if (variable >= 0) {
        return new Link(p, variable);
      }
    }
    return null;
  }

  List<Link> links() {
    return links;
  }

  /** Returns the equations in which every variable is shared, smallest first. */
  List<Poly> tangled() {
    return tangled;
  }

  int mainVariables() {
    int mask = 0;
    for (Link link : links) {
      mask |= 1 << link.variable();
    }
    return mask;
  }

  /** Tells whether p pseudo-reduces to 0. That only guides choices: initials may vanish. */
  boolean seemsToAnnul(Poly p) {
    Poly rest = p;
    for (Link link : links) {
      rest = Remainders.pseudo(rest, link.equation(), link.variable());
    }
    return rest.isZero();
  }
}

package ks.solver.ritt.internal.elimination;

import java.util.List;
import ks.solver.ritt.internal.algebra.Poly;
import ks.solver.ritt.internal.attempt.StepAccount;
import ks.solver.ritt.internal.proof.Script;
import ks.solver.ritt.internal.proof.Why;

/**
 * Supplies the proof for a branch that has no real point. The search shows that by cells and
 * isolated roots, for which a certificate has no rule. Here an identity takes their place: two
 * weights have opposite signs, or an equation has a sign. If the equation could still be 0, the
 * proof splits on what would then vanish, and elimination goes on.
 */
final class SignClosure {
  private static final int MAX_DEPTH = 3;
  private static final int MAX_SPLITS = 6;

  private SignClosure() {}

  /** Ends the script of a branch, or abandons the proof. */
  static void close(Branch branch, CaseSearch search) {
    Positivity positivity = new Positivity(branch);
    Script script = branch.ledger.script();
    Poly doubt = null;
    for (int depth = 0; depth <= MAX_DEPTH && doubt == null; depth++) {
      for (int k = 0; k < branch.weights.length; k++) {
        for (int j = 0; j < k; j++) {
          List<Poly> pair =
              List.of(branch.weights[j], branch.variables.conjugate(branch.weights[k]));
          Positivity.Shown shown = positivity.ofProduct(pair, depth);
          if (shown != null && shown.sign() < 0) {
            script.absurd(Why.rule("weights", j, k).minus(shown.why()));
            return;
          }
        }
      }
      for (Poly equation : branch.equations) {
        Positivity.Shown shown = positivity.of(equation, depth);
        if (shown != null && shown.doubt() == null) {
          script.absurd(shown.why().minus(branch.ledger.zero(equation)));
          return;
        }
        doubt = doubt == null && shown != null ? shown.doubt() : doubt;
      }
    }
    doubt = doubt == null ? positivity.wanted() : doubt;
    if (doubt == null || branch.signSplits == MAX_SPLITS) {
      throw new StepAccount.Abandoned("no identity was found that shows a sign");
    }
    splitOn(doubt, branch, search);
  }

  private static void splitOn(Poly p, Branch branch, CaseSearch search) {
    branch.signSplits++;
    Script.Split split = branch.ledger.script().split(p);
    search.resume(
        new Branch(branch),
        child -> {
          child.ledger.enter(split.nonZero());
          child.requireNonZero(p, split.isNonZero());
        });
    search.resume(
        new Branch(branch),
        child -> {
          child.ledger.enter(split.zero());
          child.requireZero(p, split.isZero());
        });
  }
}

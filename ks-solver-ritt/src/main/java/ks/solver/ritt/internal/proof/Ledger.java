package ks.solver.ritt.internal.proof;

import java.util.Map;
import java.util.TreeMap;
import ks.solver.ritt.internal.algebra.Poly;

/** Where a branch stands in the proof, and why its polynomials are 0 or are not. */
public final class Ledger {
  private Script script;
  private final Map<Poly, Why> zeros = new TreeMap<>();
  private final Map<Poly, Why> nonZeros = new TreeMap<>();

  public Ledger(Script script) {
    this.script = script;
  }

  public Ledger(Ledger other) {
    script = other.script;
    if (script.isOn()) {
      zeros.putAll(other.zeros);
      nonZeros.putAll(other.nonZeros);
    }
  }

  public Script script() {
    return script;
  }

  /** Moves on to one side of a fork. */
  public void enter(Script side) {
    script = side;
  }

  public Why zero(Poly p) {
    return zeros.getOrDefault(p, Why.none());
  }

  public Why nonZero(Poly p) {
    return nonZeros.getOrDefault(p, Why.none());
  }

  /** Notes why p is 0, under its primitive part. */
  public void noteZero(Poly primitive, Poly p, Why why) {
    note(zeros, primitive, p, why);
  }

  /** Notes why p is not 0, under its primitive part. */
  public void noteNonZero(Poly primitive, Poly p, Why why) {
    note(nonZeros, primitive, p, why);
  }

  private void note(Map<Poly, Why> facts, Poly primitive, Poly p, Why why) {
    if (script.isOn() && !facts.containsKey(primitive)) {
      Why scaled =
          p.coefficient(0).equals(primitive.coefficient(0))
              ? why
              : Why.later(
                  () ->
                      why.over(
                          Why.of(p.constant(p.coefficient(0).divide(primitive.coefficient(0))))));
      facts.put(primitive, script.let(scaled));
    }
  }

  /** Forgets all polynomials, as a substitution is about to change them, and returns a copy. */
  public Ledger clear() {
    Ledger before = new Ledger(this);
    zeros.clear();
    nonZeros.clear();
    return before;
  }
}

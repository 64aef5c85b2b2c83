package ks.solver.ritt.internal.proof;

import java.util.ArrayList;
import java.util.List;
import ks.solver.ritt.internal.algebra.Poly;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a proof without a fork: some steps, then one that ends the case or divides it. Facts
 * may still be added after that last step is set, and are written before it.
 */
public final class Script {
  /** Records nothing, and so do all that follow from it. */
  public static final Script OFF = new Script(null);

  /** The checker numbers a new variable, or a pair. It knows nothing of one of width 0. */
  record Variable(int slot, int width) {}

  /** The two sides of a split on a polynomial, each with its assumption. */
  public record Split(Script nonZero, Why isNonZero, Script zero, Why isZero) {}

  final @Nullable Recording recording;

  /** Rules, facts and variables. */
  final List<Object> items = new ArrayList<>();

  Why.@Nullable Rule last;

  /** What follows the last step in the same list of steps. */
  @Nullable Script next;

  Script(@Nullable Recording recording) {
    this.recording = recording;
  }

  public boolean isOn() {
    return recording != null && recording.hasRoom();
  }

  /** Returns an empty script, to be an argument of this one's last step. */
  public Script branch() {
    return isOn() ? new Script(recording) : OFF;
  }

  private void add(Object item) {
    if (recording != null && recording.takeRoom()) {
      items.add(item);
    }
  }

  public void step(Why.Rule step) {
    add(step);
  }

  /** Returns the next fact that the latest step gives. */
  public Why given() {
    Why fact = new Why.Fact(null);
    add(fact);
    return fact;
  }

  /** Returns an expression as a fact. It is left out of the proof if nothing uses it. */
  public Why let(Why expression) {
    if (expression instanceof Why.Fact) {
      return expression;
    }
    Why fact = new Why.Fact(expression);
    add(fact);
    return fact;
  }

  /** Notes that the latest step introduces the variable in a slot, with its partner at width 2. */
  public void introduce(int slot, int width) {
    add(new Variable(slot, width));
  }

  /** Sets the last step, and returns the script for what follows it, if anything does. */
  public Script fork(Why.Rule step) {
    Script following = branch();
    if (isOn()) {
      last = step;
      next = following;
    }
    return following;
  }

  public void end(Why.Rule step) {
    if (isOn()) {
      last = step;
    }
  }

  /** Ends the case with an expression that is not 0, and yet comes out as the polynomial 0. */
  public void absurd(Why contradiction) {
    end(Why.rule("absurd", contradiction));
  }

  public Split split(Poly p) {
    Script nonZero = branch();
    Script zero = fork(Why.rule("split", p, nonZero));
    return new Split(nonZero, nonZero.given(), zero, zero.given());
  }

  /** Leaves the rest of this script to a task, which runs only if the whole attempt refutes. */
  public void leaveTo(Runnable task) {
    if (recording != null) {
      recording.postpone(task);
    }
  }
}

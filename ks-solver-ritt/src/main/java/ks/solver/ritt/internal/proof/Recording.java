package ks.solver.ritt.internal.proof;

import java.util.ArrayDeque;
import java.util.Deque;
import ks.solver.ritt.internal.attempt.StepAccount;

/**
 * The record of one attempt. Recording spends no steps, so it changes no verdict; all arithmetic
 * that only the proof needs waits for {@link #write}.
 */
public final class Recording {
  /** Bounds the memory of an attempt. No certificate within the checker's limits needs more. */
  private static final int MAX_ITEMS = 500_000;

  private final Script root = new Script(this);
  private final Deque<Runnable> postponed = new ArrayDeque<>();
  private int items;

  public Script root() {
    return root;
  }

  boolean hasRoom() {
    return items < MAX_ITEMS;
  }

  boolean takeRoom() {
    return hasRoom() && ++items < MAX_ITEMS;
  }

  void postpone(Runnable task) {
    if (takeRoom()) {
      postponed.add(task);
    }
  }

  /**
   * Returns the proof that starts from these vertices, written like an edge.
   *
   * @throws StepAccount.Abandoned if some step cannot be put into a certificate
   */
  public String write(String basis) {
    while (hasRoom() && !postponed.isEmpty()) {
      postponed.remove().run();
    }
    if (!hasRoom()) {
      throw new StepAccount.Abandoned("the proof is too long");
    }
    return ProofWriter.write(Why.rule("basis", basis, root));
  }
}

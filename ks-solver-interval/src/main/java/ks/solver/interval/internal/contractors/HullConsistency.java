package ks.solver.interval.internal.contractors;

import java.util.Arrays;
import java.util.List;
import ks.solver.interval.internal.arithmetic.Box;
import ks.solver.interval.internal.arithmetic.OperationMeter;

/**
 * Revises the constraints of each variable that shrank, until none shrinks notably. It counts, for
 * each variable, how often one of its constraints emptied a box.
 *
 * <p>A revision is linear in the terms of its constraint. A variable is listed again only when it
 * has lost a fifth of its width, which bounds the revisions.
 */
public final class HullConsistency implements Contractor {
  private final Constraint[] constraints;
  private final int[][] readers;
  private final double[] failures;
  private final int[] queue;
  private final boolean[] queued;
  private final OperationMeter meter;

  public HullConsistency(int variables, List<Constraint> constraints, OperationMeter meter) {
    this.constraints = constraints.toArray(new Constraint[0]);
    this.meter = meter;
    failures = new double[variables];
    queue = new int[constraints.size() + 1];
    queued = new boolean[constraints.size()];
    int[] counts = new int[variables];
    for (Constraint constraint : constraints) {
      for (int variable : constraint.variables()) {
        counts[variable]++;
      }
    }
    readers = new int[variables][];
    Arrays.setAll(readers, variable -> new int[counts[variable]]);
    for (int c = constraints.size() - 1; c >= 0; c--) {
      for (int variable : this.constraints[c].variables()) {
        readers[variable][--counts[variable]] = c;
      }
    }
  }

  public double failures(int variable) {
    return failures[variable];
  }

  @Override
  public boolean contract(Box box) {
    Arrays.fill(queued, false);
    int head = 0;
    int tail = 0;
    while (true) {
      for (int variable = box.pollChanged(); variable >= 0; variable = box.pollChanged()) {
        for (int c : readers[variable]) {
          if (!queued[c]) {
            queued[c] = true;
            queue[tail] = c;
            tail = tail + 1 == queue.length ? 0 : tail + 1;
          }
        }
      }
      if (head == tail) {
        return true;
      }
      int c = queue[head];
      head = head + 1 == queue.length ? 0 : head + 1;
      queued[c] = false;
      meter.work(OperationMeter.REVISION);
      if (!constraints[c].revise(box)) {
        for (int variable : constraints[c].variables()) {
          failures[variable]++;
        }
        return false;
      }
    }
  }
}

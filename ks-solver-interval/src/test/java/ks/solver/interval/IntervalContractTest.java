package ks.solver.interval;

import ks.api.spi.Solver;
import ks.api.testkit.SolverContract;

class IntervalContractTest extends SolverContract {
  @Override
  protected Solver plugin() {
    return new IntervalSolver();
  }
}

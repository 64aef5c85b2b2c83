package ks.solver.ritt;

import ks.api.spi.Solver;
import ks.api.testkit.SolverContract;

/** The promises that every solver makes. */
class RittContractTest extends SolverContract {
  @Override
  protected Solver plugin() {
    return new RittSolver();
  }
}

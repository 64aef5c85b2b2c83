package ks.states.internal;

import ks.api.spi.StateSolver;
import ks.api.testkit.StateSolverContract;

class SatSolverTest extends StateSolverContract {
  @Override
  protected StateSolver plugin() {
    return new SatSolver();
  }
}

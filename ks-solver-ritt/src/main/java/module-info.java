/** The solver that works by exact elimination. */
module ks.solver.ritt {
  requires ks.api;
  requires org.slf4j;
  requires rings;
  requires static com.google.auto.service;

  provides ks.api.spi.Solver with
      ks.solver.ritt.RittSolver;
}

/** The solver that works by interval arithmetic. */
module ks.solver.interval {
  requires ks.api;
  requires org.apfloat;
  requires org.slf4j;
  requires static com.google.auto.service;

  provides ks.api.spi.Solver with
      ks.solver.interval.IntervalSolver;
}

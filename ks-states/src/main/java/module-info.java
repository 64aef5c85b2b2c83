/** 0-1 states and parity proofs. */
module ks.states {
  requires ks.api;
  requires org.ow2.sat4j.core;
  requires org.slf4j;
  requires static com.google.auto.service;

  provides ks.api.spi.ParityProver with
      ks.states.internal.EliminationProver;
  provides ks.api.spi.StateSolver with
      ks.states.internal.AutoSolver,
      ks.states.internal.BacktrackSolver,
      ks.states.internal.SatSolver;
}

/** The checker of certificates. It shares no code with any solver. */
module ks.checker.proof {
  requires com.fasterxml.jackson.core;
  requires ks.api;
  requires static com.google.auto.service;

  provides ks.api.spi.CertificateChecker with
      ks.checker.proof.ProofChecker;
}

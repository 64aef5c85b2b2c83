package ks.checker.proof;

import ks.api.spi.CertificateChecker;
import ks.api.testkit.CertificateCheckerContract;

class ProofCheckerTest extends CertificateCheckerContract {
  @Override
  protected CertificateChecker plugin() {
    return new ProofChecker();
  }
}

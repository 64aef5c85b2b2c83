package ks.cli.internal.run;

import ks.api.Certificate;

/**
 * A certificate as a run passes it on. The proof is never parsed here.
 *
 * @param line the certificate's line
 */
public record CertificateLine(String line) implements RunItem {
  static CertificateLine of(Certificate certificate) {
    return new CertificateLine(certificate.line());
  }

  public boolean hasProof() {
    return !line.endsWith("null}");
  }

  /** Returns the diagram that is refuted. */
  public String mmp() {
    return JsonText.read(line).text("mmp");
  }
}

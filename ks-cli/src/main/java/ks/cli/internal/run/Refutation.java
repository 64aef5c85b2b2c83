package ks.cli.internal.run;

import ks.api.Certificate;

/**
 * A certificate as a run passes it on. The proof is never parsed here.
 *
 * @param line the certificate's line
 */
public record Refutation(String line) implements RunItem {
  static Refutation of(Certificate certificate) {
    return new Refutation(certificate.line());
  }

  public boolean hasProof() {
    return !line.endsWith("null}");
  }

  /** Returns the diagram that is refuted. */
  public String mmp() {
    return JsonText.read(line).text("mmp");
  }
}

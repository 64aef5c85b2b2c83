package ks.api.testkit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Optional;
import ks.api.Certificate;
import ks.api.Field;
import ks.api.Problem;
import ks.api.format.Mmp;
import ks.api.spi.CertificateChecker;
import ks.api.spi.CertificateChecker.Claim;
import ks.api.spi.CertificateChecker.Report;
import ks.api.spi.CertificateChecker.Status;
import org.junit.jupiter.api.Test;

/** What every checker of certificates must do. */
public abstract class CertificateCheckerContract extends PluginContract<CertificateChecker> {
  /** In dimension 3, the rays 3 and 4 would coincide. */
  private static final String TWINS = "123,124.";

  private static final String PROOF =
      "[\"basis\",\"123\",[[\"cross\",\"4\",[[\"1\",0,\"1\"],[\"2\",1,\"1\"]],\"1\",null],"
          + "[\"absurd\",[\"apart\",\"0\",\"3\",\"4\"]]]]";

  /** For a plugin's test to extend. */
  protected CertificateCheckerContract() {
    super(CertificateChecker.class);
  }

  private static String line(String mmp, int dimension, Optional<String> proof) {
    return new Certificate(Problem.of(Mmp.diagram(mmp), dimension, Field.REAL), proof).line();
  }

  @Test
  void acceptsAProofForItsOwnQuestionAlone() {
    Optional<String> proof = Optional.of(PROOF);
    Claim claim = new Claim(TWINS, 3, "real", List.of());
    assertThat(plugin().check(line(TWINS, 3, proof)))
        .isEqualTo(new Report(Status.VALID, Optional.of(claim), List.of()));
    assertThat(plugin().check(line(TWINS, 4, proof)).status()).isEqualTo(Status.INVALID);
    assertThat(plugin().check(line("123,145.", 3, proof)).status()).isEqualTo(Status.INVALID);
  }

  @Test
  void refusesAWrongProofOfATrueClaim() {
    Report report = plugin().check(line(TWINS, 3, Optional.of("[\"sum\",[[1,\"123\"]],null]")));
    assertThat(report.status()).isEqualTo(Status.INVALID);
    assertThat(report.problems()).isNotEmpty();
  }

  @Test
  void neverTakesAMissingProofForOne() {
    assertThat(plugin().check(line(TWINS, 3, Optional.empty())).status())
        .isEqualTo(Status.UNCERTIFIED);
  }

  @Test
  void refusesEveryLineThatIsCutShort() {
    String line = line(TWINS, 3, Optional.of(PROOF));
    for (int length = 0; length < line.length(); length++) {
      assertThat(plugin().check(line.substring(0, length)).status()).isEqualTo(Status.INVALID);
    }
  }
}

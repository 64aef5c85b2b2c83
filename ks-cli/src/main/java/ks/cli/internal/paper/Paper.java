package ks.cli.internal.paper;

import java.util.List;
import java.util.stream.Stream;
import ks.api.spi.Plugins;

/** The paper's claims. */
public final class Paper {
  private Paper() {}

  /** Returns them in the paper's order, to be checked with these plugins. */
  public static List<Claim> claims(Plugins plugins, int threads) {
    Laboratory lab = new Laboratory(plugins, threads);
    return Stream.of(
            SmallestDiagrams.claims(lab), FourDimensions.claims(lab), ThreeDimensions.claims(lab))
        .flatMap(List::stream)
        .toList();
  }
}

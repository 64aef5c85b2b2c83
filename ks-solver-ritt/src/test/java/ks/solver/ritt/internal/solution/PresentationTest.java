package ks.solver.ritt.internal.solution;

import static org.assertj.core.api.Assertions.assertThat;

import ks.api.number.Exact;
import ks.solver.ritt.Verdicts;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PresentationTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "-1/2,1/3,0 | 3,-2,0",
        "1,omega,omega^2/2 | 2omega,2omega^2,1",
        "1,Sqrt[2]/2,Sqrt[2]/2 | Sqrt[2],1,1",
        "1,Sqrt[1/3+Sqrt[2]] | 1,Sqrt[1/3+Sqrt[2]]"
      })
  void takesTheSmallestMultipleWithoutFractions(String given, String expected) {
    assertThat(Presentation.tidy(Exact.parseList(given), Verdicts.work()).components())
        .isEqualTo(Exact.parseList(expected));
  }
}

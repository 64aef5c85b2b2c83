package ks.cli.internal.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Map;
import java.util.OptionalInt;
import ks.api.Vectors;
import ks.api.number.Exact;
import ks.api.number.ExactVector;
import org.junit.jupiter.api.Test;

class UnitVectorsTest {
  @Test
  void digitsAreCorrectHoweverShortTheVector() {
    Exact tiny = Exact.parse("Sqrt[3]/10^40");
    Vectors vectors = new Vectors(Map.of("1", ExactVector.of(tiny, tiny.negate(), Exact.ZERO)));
    assertThat(UnitVectors.format(UnitVectors.of(vectors, OptionalInt.of(30))))
        .isEqualTo("{1={0.707106781186547524400844362105,-0.707106781186547524400844362105,0}}");
  }
}

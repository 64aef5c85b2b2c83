package ks.solver.interval.internal.confirmation;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.util.Random;
import ks.api.Budget;
import ks.api.number.Exact;
import ks.solver.interval.internal.arithmetic.OperationMeter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class NumberFieldTest {
  private static final int DECIMALS = 100;

  private final NumberField field =
      new NumberField(DECIMALS, new OperationMeter(Budget.STANDARD.start(Long.MAX_VALUE)));

  @ParameterizedTest
  @ValueSource(
      strings = {
        "0,-123456789/987654323",
        "1-Sqrt[2],Sqrt[3]/7,Sqrt[6]+Sqrt[2],Sqrt[5]/3",
        "Sqrt[5],Sqrt[10+2Sqrt[5]]/4",
        "Root[#^3-3#+1&,2],Root[#^3-3#+1&,2]^2-5"
      })
  void recognisesNumbersFromTheirDecimals(String list) {
    for (Exact number : Exact.parseList(list)) {
      BigDecimal decimals = number.toBigDecimal(DECIMALS + NumberField.GUARD_DIGITS);
      assertThat(field.recognise(decimals)).contains(number);
    }
  }

  @Test
  void findsNothingInRandomDigits() {
    BigDecimal noise = new BigDecimal(new BigInteger(380, new Random(1)), 115);
    assertThat(field.recognise(noise)).isEmpty();
  }
}

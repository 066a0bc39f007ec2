package dev.saltus.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.OptionType;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SmileTest {
  private record Normal(double deviation) implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return u.multiply(u).multiply(-deviation * deviation / 2);
    }

    @Override
    public Strip strip() {
      return Strip.ALL;
    }

    @Override
    public double cone() {
      return Math.PI / 4;
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.05, 0.2, 2})
  void isFlatUnderANormalLawFarIntoBothWings(double deviation) {
    double[] strikes = new double[61];
    Arrays.setAll(strikes, i -> 100 * Math.exp((i - 30) * 0.04));
    Smile smile = Smile.of(new Normal(deviation), 100, strikes, 1e-9);
    for (int i = 0; i < smile.size(); i++) {
      OptionType outside = strikes[i] < 100 ? OptionType.PUT : OptionType.CALL;
      double exact = Black.price(outside, 100, strikes[i], deviation, 1);
      assertThat(smile.outOfTheMoney(i) / exact).isCloseTo(1, within(1e-10));
      assertThat(smile.error(i)).isLessThan(1e-9);
      assertThat(smile.price(OptionType.CALL, i))
          .isCloseTo(
              Black.price(OptionType.CALL, 100, strikes[i], deviation, 1),
              within(smile.error(i) + 1e-13));
      assertThat(smile.impliedVolatility(i, 1).orElseThrow()).isCloseTo(deviation, within(1e-9));
    }
  }

  @Test
  void aStrikeOfZeroGivesTheForward() {
    Smile smile = Smile.of(new Normal(0.2), 100, new double[] {0}, 1e-9);
    assertThat(smile.price(OptionType.CALL, 0)).isEqualTo(100);
    assertThat(smile.impliedVolatility(0, 1)).isEmpty();
  }
}

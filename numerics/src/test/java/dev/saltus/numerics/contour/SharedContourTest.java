package dev.saltus.numerics.contour;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Strip;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.util.function.UnaryOperator;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class SharedContourTest {
  private static final SharedContour CONTOUR = new SharedContour(1);
  private static final double[] LOG_STRIKES = {-0.5, -0.1, -0.001, 0, 0.03, 0.4};

  private record Law(UnaryOperator<Complex> exponent, Strip strip)
      implements CharacteristicFunction {
    @Override
    public Complex log(Complex u) {
      return exponent.apply(u);
    }
  }

  private static Law normal(double deviation) {
    return new Law(u -> u.multiply(u).multiply(-deviation * deviation / 2), Strip.ALL);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.05, 0.4, 3})
  void givesBlacksPricesAndVegas(double deviation) {
    double step = 1e-7 * deviation;
    SharedContour.Options options =
        CONTOUR.options(CONTOUR.exponent(normal(deviation)), LOG_STRIKES);
    double[] prices = options.prices();
    double[] changes = options.changes(normal(deviation + step));
    for (int q = 0; q < prices.length; q++) {
      double strike = Math.exp(LOG_STRIKES[q]);
      OptionType type = strike < 1 ? OptionType.PUT : OptionType.CALL;
      assertThat(prices[q]).isCloseTo(Black.price(type, 1, strike, deviation, 1), within(1e-12));
      assertThat(changes[q] / step).isCloseTo(Black.vega(1, strike, deviation, 1), within(1e-6));
    }
  }

  /** Its transform falls only as 1/u, and turns at a steady rate from the drift. */
  @Test
  void pricesAnExponentialFall() {
    double decay = 4;
    Law law =
        new Law(
            u -> u.multiplyImaginary(1 / decay).add(1).log().negate(),
            new Strip(-decay, Double.POSITIVE_INFINITY));
    double[] prices = CONTOUR.options(CONTOUR.exponent(law), LOG_STRIKES).prices();
    double highest = (decay + 1) / decay;
    for (int q = 0; q < prices.length; q++) {
      double strike = Math.exp(LOG_STRIKES[q]);
      double put =
          strike > highest ? strike - 1 : strike * Math.pow(strike / highest, decay) / (decay + 1);
      assertThat(prices[q]).isCloseTo(put - Math.max(0, strike - 1), within(1e-11));
    }
  }
}

package dev.saltus.numerics;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BlackTest {
  @Test
  void matchesTheTextbookCall() {
    double forward = 100 * Math.exp(0.05);
    assertThat(Math.exp(-0.05) * Black.price(OptionType.CALL, forward, 100, 0.2, 1))
        .isCloseTo(10.450583572185565, within(1e-13));
    assertThat(Math.exp(-0.05) * Black.vega(forward, 100, 0.2, 1))
        .isCloseTo(37.52403469169379, within(1e-12));
  }

  /** The references are the formula in 60-digit arithmetic. */
  @ParameterizedTest
  @CsvSource({
    "300, 0.05, 1.041411825651357e-107",
    "40, 0.1, 1.702113483832005e-20",
    "100, 1.0e-8, 3.989422804014327e-7",
    "101, 0.001, 1.244869595164281e-25",
    "150, 6.0, 99.66998445299173"
  })
  void keepsRelativeAccuracyOutOfTheMoney(double strike, double volatility, double expected) {
    OptionType type = strike >= 100 ? OptionType.CALL : OptionType.PUT;
    assertThat(Black.price(type, 100, strike, volatility, 1) / expected)
        .isCloseTo(1, within(1e-11));
  }

  @Test
  void impliedVolatilityInvertsThePrice() {
    for (double strike : new double[] {0.01, 20, 90, 99.999, 100, 100.001, 130, 500, 1e6}) {
      for (double volatility : new double[] {1e-8, 1e-4, 0.003, 0.05, 0.2, 1, 3, 8}) {
        OptionType type = strike >= 100 ? OptionType.CALL : OptionType.PUT;
        double price = Black.price(type, 100, strike, volatility, 1);
        if (price > 1e-300) {
          double implied = Black.impliedVolatility(type, 100, strike, 1, price).orElseThrow();
          assertThat(implied / volatility).isCloseTo(1, within(1e-10));
        }
      }
    }
  }

  @Test
  void pricesOutsideTheBoundsHaveNoVolatility() {
    assertThat(Black.impliedVolatility(OptionType.CALL, 100, 90, 1, 9.99)).isEmpty();
    assertThat(Black.impliedVolatility(OptionType.CALL, 100, 90, 1, 100)).isEmpty();
    assertThat(Black.impliedVolatility(OptionType.PUT, 100, 90, 0, 1)).isEmpty();
    assertThat(Black.impliedVolatility(OptionType.CALL, 100, 90, 1, 10)).hasValue(0);
  }
}

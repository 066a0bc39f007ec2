package dev.saltus.assembly;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.models.BlackScholes;
import dev.saltus.pricers.payoff.European;
import org.junit.jupiter.api.Test;

class SaltusTest {
  @Test
  void pricesFromJavaWithNoStrings() {
    Job job =
        Job.of(new BlackScholes(0.2), Market.of(100, 0.05), European.call(100, 1))
            .withTolerance(1e-9)
            .withGreeks(Greek.DELTA, Greek.GAMMA, Greek.THETA, Greek.RHO, Greek.parameter("sigma"));
    Result result = Texts.SALTUS.price(job.withName("call").withSeed(9));

    assertThat(result.price()).isCloseTo(10.450583572, within(1e-8));
    assertThat(result.greeks().values().stream().mapToDouble(Estimate::value).toArray())
        .containsExactly(
            new double[] {0.636831, 0.018762, -6.414028, 53.232482, 37.524035}, within(1e-5));
    assertThat(result.name() + result.seed()).isEqualTo("call9");
    assertThat(job.definition()).isEmpty();
  }

  @Test
  void esscherOnACurveIsWarnedAbout() {
    String[] settings = {"model.measure=esscher", "market.rate=[[0.5, 2%], [1, 5%]]"};
    assertThat(Texts.SALTUS.price(Texts.job(Texts.CALL, settings)).warnings())
        .singleElement()
        .asString()
        .contains("average carry to maturity, 0.05");
    assertThat(Texts.SALTUS.price(Texts.job(Texts.CALL, settings[0])).warnings()).isEmpty();
  }

  @Test
  void aRateTypedAsAPercentageIsWarnedAbout() {
    assertThat(Texts.SALTUS.price(Texts.job(Texts.CALL, "market.rate=5")).warnings())
        .anyMatch(warning -> warning.contains("500% a year"));
  }
}

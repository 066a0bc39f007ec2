package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What {@code auto} gains over plain Monte Carlo at equal paths, on the papers' examples. */
final class AutomaticReductionTest {
  private static final String SWISS_RE =
      "{type: generalized-hyperbolic, lambda: 1.5, alpha: 189.3, beta: -5.71, delta: 0.0062,"
          + " mu: 0.001, horizon: 1/250, measure: esscher}";
  private static final String THREE_STOCKS =
      """
      {type: factor, loadings: [[1, 0, 0, 1.0239], [0, 1, 0, 0.6681], [0, 0, 1, 0.7457]], factors: [
        {type: cgmy, C: 2.7679, G: 5.767, M: 12.1599, Y: 0.8999},
        {type: cgmy, C: 0.2422, G: 8.9598, M: 24.9805, Y: 0.8999},
        {type: cgmy, C: 0.288, G: 11.0817, M: 29.8549, Y: 0.8999},
        {type: cgmy, C: 0.4085, G: 5.9053, M: 16.4643, Y: 0.8999}]}""";
  private static final String THEIR_MARKET =
      "{rate: 0.0336, assets: [{name: F, spot: 5.2}, {name: ABT, spot: 57.58, dividend: 0.028},"
          + " {name: BAX, spot: 65.67, dividend: 0.015}]}";
  private static final String AT_FOUR_PERCENT = "{spot: 100, rate: 0.04}";

  record Case(
      String model, String market, String contract, double price, double slack, double gain) {}

  static Stream<Case> cases() {
    String daily = "option: call, maturity: 1, dates: 250, ";
    String monthly = "option: call, maturity: 1, dates: 12, ";
    String asian = monthly + "type: asian, strike: 100, includeSpot: true";
    String barrier = monthly + "type: barrier, strike: 100, upper: 130";
    String basket = monthly + "type: asian-basket, strike: 40, includeSpot: true";
    return Stream.of(
        new Case(Sampled.CHEN_FENG_LIN, Sampled.MARKET, Sampled.WEEKLY_ASIAN, 3.8016777526, 0, 1e6),
        new Case(SWISS_RE, Sampled.MARKET, daily + "type: asian, strike: 100", 4.90728233, 0, 1e5),
        new Case(
            SWISS_RE, Sampled.MARKET, daily + "type: lookback, strike: 110", 7.51178133, 0, 300),
        new Case(Sampled.SET_I, AT_FOUR_PERCENT, asian, 9.6433979058, 0, 1e4),
        new Case(Sampled.SET_II, AT_FOUR_PERCENT, asian, 10.9196711833, 0, 1e4),
        new Case(THREE_STOCKS, THEIR_MARKET, basket, 3.8728, 5e-4, 1e4),
        new Case(Sampled.SET_I, AT_FOUR_PERCENT, barrier, 2.6325293907, 0, 15),
        new Case(Sampled.SET_II, AT_FOUR_PERCENT, barrier, 1.2982516982, 0, 15));
  }

  @ParameterizedTest
  @MethodSource("cases")
  void autoReachesItsGain(Case job) {
    Result result =
        Jobs.price(
            Jobs.of(
                job.model,
                job.market,
                "{" + job.contract + "}",
                "{type: monte-carlo, paths: 262144}"));

    Sampled.assertAgrees(result.estimate(), job.price, job.slack);
    assertThat(result.varianceReductionFactor().orElseThrow()).isGreaterThan(job.gain);
    assertThat(result.gains()).isNotEmpty();
  }

  /** The standard errors of Ballotta and Kyriakou's Table IV, on a quarter of their pairs. */
  @ParameterizedTest
  @CsvSource({
    "spread, 20, 0.0026",
    "spread, 50, 0.0045",
    "asian-basket, 20, 0.0010",
    "asian-basket, 40, 0.0015"
  })
  void antitheticsGiveThePublishedErrors(String type, int strike, double printed) {
    String terms = type.equals("spread") ? "long: ABT, short: F" : "dates: 12, includeSpot: true";
    String contract =
        "{type: %s, option: call, maturity: 1, strike: %d, %s}".formatted(type, strike, terms);
    String method =
        "{type: monte-carlo, source: random, controls: none, antithetic: true, paths: 500000}";

    Result result = Jobs.price(Jobs.of(THREE_STOCKS, THEIR_MARKET, contract, method));

    assertThat(result.standardError() / 2).isCloseTo(printed, within(5e-5 + 0.02 * printed));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void survivalKeepsAnAutocallablesValueAndSteadiesItsDelta(boolean worstOf) {
    String note =
        "{type: autocallable, maturity: 2, dates: 4, autocallLevel: 1, coupon: 0.04, couponBarrier: 1,"
            + " memory: true, knockInBarrier: 1}";
    String job =
        Jobs.of(
                worstOf ? THREE_STOCKS : Sampled.SET_II,
                worstOf ? THEIR_MARKET : Sampled.MARKET,
                note,
                "{type: monte-carlo, paths: 65536, controls: none, construction: sequential}")
            + (worstOf ? "greeks: [delta.ABT]\n" : "greeks: [delta]\n");

    Result smooth = Jobs.price(job, "method.smoothing=survival");

    Result plain = Jobs.price(job, "method.smoothing=none");
    Sampled.assertAgrees(smooth.estimate(), plain.price(), 4 * plain.standardError());
    Estimate delta = smooth.greeks().values().iterator().next();
    Estimate rough = plain.greeks().values().iterator().next();
    Sampled.assertAgrees(delta, rough.value(), 4 * rough.standardError());
    assertThat(delta.standardError()).isLessThan(rough.standardError() / 2);
  }
}

package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Job;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Barriers and lookbacks with {@code dates: continuous}. */
class ContinuousMonitoringTest {
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.25}";
  private static final String NIG = "{type: nig, alpha: 15, beta: -5, delta: 0.5}";
  private static final String FLAT = "{spot: 100, rate: 0.05, dividend: 0.02}";
  private static final String DOWN_AND_OUT = "type: barrier, option: call, strike: 100, lower: 90";

  private static String job(String model, String market, String terms, String method) {
    return Jobs.of(model, market, "{" + terms + ", maturity: 1, dates: continuous}", method);
  }

  private static void assertHolds(Estimate estimate, double expected, double slack, double most) {
    assertThat(estimate.halfWidth()).isLessThan(most);
    assertThat(estimate.value()).isCloseTo(expected, within(estimate.halfWidth() + slack));
  }

  /**
   * The values are from a separate program, on which two methods agree within the slack: contour
   * integrals, and the roots of a rational exponent that is fitted to the jumps.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {type: black-scholes, sigma: 0.25} | type: barrier, option: call, strike: 100, lower: 90, rebate: 3 | 10.13543119 | 2e-8
          {type: nig, alpha: 15, beta: -5, delta: 0.5} | type: barrier, option: call, strike: 100, lower: 90 | 8.234271727 | 5e-8
          {type: variance-gamma, sigma: 0.12136, nu: 0.3, theta: -0.1436} | type: barrier, option: call, strike: 100, upper: 120 | 3.951796293 | 2e-8
          {type: cgmy, C: 0.05, G: 5, M: 10, Y: 1.5} | type: barrier, option: put, strike: 100, lower: 80, upper: 120, rebate: 1 | 1.710808561 | 4e-8
          {type: kou, sigma: 0.15, lambda: 3, pUp: 0.2, etaUp: 25, etaDown: 10} | type: lookback, option: call, floating: true, pastExtreme: 95 | 18.560550438 | 2e-8
          {type: nig, alpha: 15, beta: -5, delta: 0.5} | type: lookback, option: call, strike: 110 | 7.937702905 | 3e-7
          """)
  void reachesSevenDecimalsWithConstantRates(
      String model, String terms, double expected, double slack) {
    Result result = Jobs.price(job(model, FLAT, terms, "auto"));

    assertThat(result.method().values()).containsEntry("scheme", "wiener-hopf");
    assertThat(result.warnings()).isEmpty();
    assertHolds(result.estimate(), expected, slack, 1e-7);
  }

  /**
   * The price is a martingale that cannot jump upwards, so it is stopped exactly on an upper level.
   * What ends there, and what a knock-in call with no strike takes over, are then worth the same.
   * The strip of this law ends at the pole at 0.
   */
  @Test
  void aPriceThatCreepsUpwardsStopsOnItsBarrier() {
    String model = "{type: stable, alpha: 1.6, beta: -1, scale: 0.15}";
    String terms = "type: barrier, option: %s, strike: 0, upper: 115, %s";
    String market = "{spot: 100, rate: 0.03}";
    Result rebate = Jobs.price(job(model, market, terms.formatted("put", "rebate: 115"), "auto"));
    Result asset = Jobs.price(job(model, market, terms.formatted("call", "knock: in"), "auto"));

    assertThat(rebate.price()).isBetween(30.0, 90.0);
    assertHolds(asset.estimate(), rebate.price(), rebate.estimate().halfWidth(), 1e-7);
  }

  /**
   * With no rate, a down-and-out call that is struck on its barrier is the spot less the strike.
   */
  @Test
  void greeksHoldOneBasisPointFromTheBarrier() {
    String terms = "type: barrier, option: call, strike: 99.99, lower: 99.99";
    Result result =
        Jobs.price(
            job(BLACK_SCHOLES, "{spot: 100, rate: 0}", terms, "auto")
                + "greeks: [delta, gamma, theta, vega]");

    assertHolds(result.estimate(), 0.01, 1e-13, 1e-7);
    assertThat(result.greeks()).hasSize(4);
    result
        .greeks()
        .forEach((name, greek) -> assertHolds(greek, name.equals("delta") ? 1 : 0, 0, 1e-4));
  }

  /** Every step is longer than this gap, so all dated prices point to one wrong limit. */
  @Test
  void extrapolationAllowsForASpotBesideTheBarrier() {
    String terms = "type: barrier, option: call, strike: 99.9, lower: 99.9";
    String method = "{type: fourier, scheme: extrapolation, tolerance: 0.5}";

    assertHolds(
        Jobs.price(job(BLACK_SCHOLES, "{spot: 100, rate: 0}", terms, method)).estimate(),
        0.1,
        0,
        1);
  }

  /**
   * The value is the closed form after the drop, integrated against the killed density before it.
   */
  @Test
  void aCashDividendIsExtrapolated() {
    String market = "{spot: 100, rate: 0.05, cashDividends: [[0.4, 3]]}";
    Job job = Jobs.job(job(BLACK_SCHOLES, market, DOWN_AND_OUT, "auto"));
    Result result = Jobs.SALTUS.price(job);

    assertThat(result.method().values()).containsEntry("scheme", "extrapolation");
    assertHolds(result.estimate(), 7.8610766, 1e-6, 0.01);
  }

  /** The price grows at 8% until it reaches 105, and the rebate is discounted at 10% from then. */
  @Test
  void aCertainPathIsNotTakenToHitOnADate() {
    String terms = "type: barrier, option: call, strike: 100, upper: 105, rebate: 3";
    Result result =
        Jobs.price(
            job(
                "{type: black-scholes, sigma: 0}",
                "{spot: 100, rate: 0.1, dividend: 0.02}",
                terms,
                "auto"));

    assertHolds(result.estimate(), 3 * Math.pow(1.05, -0.1 / 0.08), 0, 0.05);
  }

  @Test
  void theCheckExtrapolatesWhereTheFactorsPrice() {
    Job job = Jobs.job(job(BLACK_SCHOLES, FLAT, "type: lookback, option: put, strike: 95", "auto"));
    CrossCheck check = Jobs.SALTUS.check(job, Jobs.SALTUS.price(job));

    assertThat(check.agrees()).isTrue();
    assertThat(check.opinions())
        .singleElement()
        .satisfies(opinion -> assertThat(opinion.label()).contains("extrapolation"));
  }

  @Test
  void aSpotBeyondTheBarrierTouchesItToday() {
    Result result =
        Jobs.price(job(NIG, "{spot: 89, rate: 0.05}", DOWN_AND_OUT + ", rebate: 2", "auto"));

    assertHolds(result.estimate(), 2, 0, 1e-7);
    assertThat(result.warnings()).singleElement().asString().contains("touched today");
  }

  /** With no strike, the option that has knocked in is the asset. */
  @ParameterizedTest
  @CsvSource({"lower, out, 0", "lower, in, 1", "upper, out, 0", "upper, in, 1"})
  void aSpotOnTheBarrierHasTheDeltaOfTheTouchedOption(String side, String knock, double delta) {
    String terms = "type: barrier, option: call, strike: 0, %s: 100, knock: %s";
    String job = job(NIG, "{spot: 100, rate: 0.05}", terms.formatted(side, knock), "auto");

    assertHolds(Jobs.price(job + "greeks: [delta]").greeks().get("delta"), delta, 0, 1e-3);
  }

  /** The price is a martingale without jumps, so the call is worth the spot less the barrier. */
  @Test
  void aBarrierUnderHestonIsExtrapolated() {
    String model = "{type: heston, v0: 0.04, kappa: 2, theta: 0.04, xi: 0.3, rho: -0.7}";
    String terms = "type: barrier, option: call, strike: 80, lower: 80";
    String method = "{type: fourier, tolerance: 0.1}";

    assertHolds(
        Jobs.price(job(model, "{spot: 100, rate: 0}", terms, method)).estimate(), 20, 0, 0.1);
  }

  @Test
  void whatCannotWatchEveryMomentSaysSo() {
    assertThatThrownBy(() -> Jobs.price(job(NIG, FLAT, DOWN_AND_OUT, "monte-carlo")))
        .hasMessageContaining("at every moment");
    assertThatThrownBy(
            () -> Jobs.job(job(NIG, FLAT, "type: asian, option: call, strike: 1", "auto")))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("cannot be watched continuously");
  }

  @Test
  void aBookTakesTheWordInItsDatesColumn(@TempDir Path folder) throws IOException {
    Files.writeString(
        folder.resolve("trades.csv"),
        """
        id,type,option,strike,maturity,dates,lower
        watched,barrier,call,100,1,continuous,90
        """);
    Path book =
        Files.writeString(
            folder.resolve("book.yaml"),
            "model: %s\nmarket: %s\ncontracts: trades.csv\n".formatted(NIG, FLAT));

    Job job = Jobs.SALTUS.reader().read(book).get(0).job();
    assertHolds(Jobs.SALTUS.price(job).estimate(), 8.234271727, 5e-8, 1e-7);
  }
}

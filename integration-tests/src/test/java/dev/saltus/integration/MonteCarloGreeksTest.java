package dev.saltus.integration;

import static dev.saltus.integration.Sampled.assertAgrees;
import static dev.saltus.integration.Sampled.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class MonteCarloGreeksTest {
  @ParameterizedTest
  @ValueSource(
      strings = {
        Sampled.CALL,
        "type: barrier, option: call, strike: 100, maturity: 1, dates: 4, lower: 1"
      })
  void theyMatchTheFormulasOfBlackAndScholes(String contract) {
    Map<String, Estimate> greeks =
        Jobs.price(
                job(Sampled.BLACK_SCHOLES, contract, "tolerance: 1e-3")
                    + "greeks: [delta, gamma, theta, rho, sigma]\n")
            .greeks();

    assertAgrees(greeks.get("delta"), 0.6368307, 1e-7);
    assertAgrees(greeks.get("gamma"), 0.0187620, 1e-7);
    assertAgrees(greeks.get("theta"), -6.414028, 1e-6);
    assertAgrees(greeks.get("rho"), 53.23248, 1e-5);
    assertAgrees(greeks.get("sigma"), 37.52403, 1e-5);
    assertThat(greeks.get("gamma").halfWidth()).isLessThan(0.05 * 0.018762);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: digital, option: call, strike: 105, maturity: 1",
        "type: barrier, option: call, strike: 100, maturity: 1, dates: 6, upper: 130, rebate: 1",
        "type: barrier, option: put, strike: 100, maturity: 1, dates: 6, lower: 85, knock: in",
        "type: asian, option: call, strike: 100, maturity: 1, dates: 6, includeSpot: true",
        "type: lookback, option: put, floating: true, maturity: 1, dates: 6"
      })
  void theyMatchTheDeterministicOnes(String contract) {
    String job =
        job("{type: nig, alpha: 15, beta: -5, delta: 0.5}", contract, "paths: 32768")
            + "greeks: [delta, gamma, theta, rho, alpha]\n";

    Map<String, Estimate> sampled = Jobs.price(job).greeks();

    Map<String, Estimate> exact = Sampled.reference(job, 1e-6).greeks();
    exact.forEach((name, greek) -> assertAgrees(sampled.get(name), greek));
    assertThat(sampled.get("delta").standardError()).isLessThan(2e-3);
    assertThat(sampled.get("gamma").standardError()).isLessThan(2e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: lookback, option: call, strike: 90, maturity: 1, dates: 4, pastExtreme: 100.1",
        "type: lookback, option: call, strike: 99.9, maturity: 1, dates: 4",
        "type: barrier, option: call, strike: 100, maturity: 1, dates: [0, 0.5, 1], lower: 99.9"
      })
  void aLevelThatTodaysPriceAlmostMeetsStaysOutOfThem(String contract) {
    String job = job(Sampled.BLACK_SCHOLES, contract, "paths: 8192") + "greeks: [delta, gamma]\n";

    Map<String, Estimate> sampled = Jobs.price(job).greeks();

    Sampled.reference(job, 1e-6)
        .greeks()
        .forEach((name, greek) -> assertAgrees(sampled.get(name), greek));
  }

  @Test
  void aNoteThatIsJustNotCalledTodayHasTheGreeksOfItsLaterDates() {
    String note = "type: autocallable, maturity: 1, initialLevels: [100.1], knockInBarrier: 0.8";
    String job =
        job(Sampled.BLACK_SCHOLES, note + ", dates: [0, 0.5, 1]", "paths: 8192")
            + "greeks: [delta, gamma]\n";

    Map<String, Estimate> sampled = Jobs.price(job).greeks();

    Jobs.price(job, "contract.dates=[0.5, 1]")
        .greeks()
        .forEach((name, greek) -> assertAgrees(sampled.get(name), greek));
  }

  /** The values are quadratures of the first step's density against the value on the first date. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: variance-gamma, sigma: 0.353, nu: 0.169, theta: -0.0525} | 100 | type: european, option: call, strike: 100.04, maturity: 7/365 | 0.42984 | 13.5073",
        "{type: variance-gamma, sigma: 0.2, nu: 0.2, theta: -0.1} | 100 | type: european, option: call, strike: 100.03, maturity: 1/365 | 0.134838 | 311.468",
        "{type: variance-gamma, sigma: 0.395, nu: 0.0917, theta: -0.124} | 70.236 | type: autocallable, notional: 100, initialLevels: [100], coupon: 0.02, couponBarrier: 0.7, nonCallDates: 2, maturity: 184/365, dates: [2/365, 184/365] | 0.35744 | -1.1131",
        "{type: black-scholes, sigma: 0.2} | 95.05 | type: barrier, option: call, strike: 100, maturity: 1, dates: [0, 0.5, 1], lower: 95 | 0.52059 | 0.023563",
        "{type: black-scholes, sigma: 0.2} | 101.95 | type: cliquet, notional: 100, maturity: 1, dates: [0, 0.5, 1], localCap: 0.02, localFloor: -0.02, lastFixing: 100 | 0.9704455 | 0"
      })
  void aBreakBesideThePeakOrTodaysPriceIsNotStraddled(
      String model, double spot, String contract, double delta, double gamma) {
    Result result =
        Jobs.price(
            Jobs.of(
                    model,
                    "{rate: 0.03, spot: " + spot + "}",
                    "{" + contract + "}",
                    "{type: monte-carlo}")
                + "greeks: [delta, gamma]\n");
    assertAgrees(result.greeks().get("delta"), delta, 1e-5);
    assertAgrees(result.greeks().get("gamma"), gamma, 1e-4 * Math.abs(gamma));
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("natural size"));
  }

  /**
   * Survival takes half a step in closed form, but that half is nearly an atom, and few paths
   * straddle the barrier.
   */
  @Test
  void aJumpThatASmoothingLeavesIsAllowedFor() {
    String job =
        job(
                "{type: variance-gamma, sigma: 0.17, nu: 0.25, theta: -0.1}",
                "type: barrier, option: call, strike: 101, maturity: 3/365, dates: 1, upper: 103, rebate: 3",
                "paths: 4096, controls: none")
            + "greeks: [delta]\n";
    Estimate exact = Sampled.reference(job, 1e-8).greeks().get("delta");
    for (int seed = 1; seed <= 40; seed++) {
      Estimate delta = Jobs.price(job, "seed=" + seed).greeks().get("delta");
      assertThat(delta.value())
          .isCloseTo(exact.value(), within(Math.min(2 * delta.halfWidth(), exact.value())));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "{type: nig, alpha: 15, beta: -7, delta: 0.5} | type: european, option: put, strike: 70, maturity: 0.02 | tilt: -7.6 | alpha",
        "{type: nig, alpha: 15, beta: -7, delta: 0.5} | type: european, option: put, strike: 70, maturity: 0.02 | tilt: auto | vega"
      })
  void aStepThatDrawsTheStripInKeepsItsTilt(
      String model, String contract, String tilt, String greek) {
    String job = job(model, contract, tilt) + "greeks: [" + greek + "]\n";
    assertAgrees(
        Jobs.price(job).greeks().get(greek), Sampled.reference(job, 1e-10).greeks().get(greek));
  }

  /** Twice the step takes the rate below 0, where another set of controls serves the put. */
  @Test
  void aDoubledStepBeyondTheControlsStillGivesTheGreek() {
    String job =
        Jobs.of(
                Sampled.BLACK_SCHOLES,
                "{spot: 100, rate: 0.006}",
                "{type: bermudan, option: put, strike: 100, maturity: 1, dates: 2}",
                "{type: monte-carlo}")
            + "greeks: [rho]\n";
    assertThat(Jobs.price(job).greeks().get("rho").value())
        .isCloseTo(Sampled.reference(job, 1e-7).greeks().get("rho").value(), within(3.0));
  }

  /** The exercise boundary is a break that no trait shows, and the paths' bias has no bound. */
  @Test
  void aStepAcrossAnExerciseBoundaryIsInTheError() {
    String job =
        Jobs.of(
                "{type: variance-gamma, sigma: 0.14, nu: 0.4, theta: -0.02}",
                "{spot: 100, rate: 0.068, dividend: 0.06}",
                "{type: bermudan, option: call, strike: 78, maturity: 5.7, dates: [2/365, 5.7]}",
                "{type: monte-carlo}")
            + "greeks: [gamma]\n";
    Estimate gamma = Jobs.price(job).greeks().get("gamma");
    assertThat(gamma.value())
        .isCloseTo(
            Sampled.reference(job, 1e-5).greeks().get("gamma").value(),
            within(Math.min(2 * gamma.halfWidth(), 0.02)));
  }

  /** Above its strike such a lookback is in proportion to the spot, less the strike. */
  @Test
  void onAKinkTheyAreThoseOfARisingSpot() {
    Result result =
        Jobs.price(
            job(
                    Sampled.BLACK_SCHOLES,
                    "type: lookback, option: call, strike: 100, maturity: 1, dates: 1",
                    "tolerance: 0.01")
                + "greeks: [delta, gamma]\n");
    assertAgrees(result.greeks().get("delta"), Math.exp(-0.05) + 0.1045058, 1e-7);
    assertAgrees(result.greeks().get("gamma"), 0, 0);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("kink"));
  }

  /**
   * The assets move as one, so the basket is a call whose spot moves by a fiftieth of the first
   * one.
   */
  @Test
  void anAssetOfSmallWeightHasItsGamma() {
    Estimate gamma =
        Jobs.price(
                Jobs.of(
                        "{type: factor, factors: [{type: black-scholes, sigma: 1}], loadings: [[0.2], [0.2], [0.2]]}",
                        "{rate: 0.05, assets: [{name: A, spot: 100}, {name: B, spot: 100}, {name: C, spot: 100}]}",
                        "{type: basket, option: call, strike: 100, maturity: 1, weights: [0.02, 0.49, 0.49]}",
                        "{type: monte-carlo}")
                    + "greeks: [gamma.A]\n")
            .greeks()
            .get("gamma.A");
    double exact = 0.02 * 0.02 * 0.018762;
    assertThat(gamma.value())
        .isCloseTo(exact, within(Math.min(2 * gamma.halfWidth(), 0.1 * exact)));
  }

  @Test
  void aVagueGreekIsSaidToBeSo() {
    Result result =
        Jobs.price(
            job(
                    Sampled.BLACK_SCHOLES,
                    "type: digital, option: call, strike: 105, maturity: 1",
                    "paths: 4096, smoothing: none, controls: none")
                + "greeks: [gamma]\n");
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("natural size"));
  }

  /** Their differences are rounding errors, which a regression must not take for a signal. */
  @ParameterizedTest
  @ValueSource(ints = {95, 100})
  void controlsOnOtherAssetsStayOutOfADelta(int strike) {
    String job =
        Jobs.of(
            "{type: factor, factors: [%s, %s], loadings: [[1, 0], [0.5, 1], [0.3, -0.4]]}"
                .formatted(Sampled.BLACK_SCHOLES, Sampled.VARIANCE_GAMMA),
            "{rate: 0.03, assets: [{name: A, spot: 100}, {name: B, spot: 90}, {name: C, spot: 110}]}",
            "{type: worst-of, option: put, maturity: 1, strike: " + strike + "}",
            "{type: monte-carlo, paths: 16384, controls: vanilla}");

    Map<String, Estimate> controlled = Jobs.price(job + "greeks: delta").greeks();

    Jobs.price(job + "greeks: delta", "method.controls=none")
        .greeks()
        .forEach(
            (name, plain) -> {
              assertThat(controlled.get(name).halfWidth()).isLessThan(0.01);
              assertAgrees(controlled.get(name), plain.value(), 4 * plain.standardError());
            });
  }

  @Test
  void aStillModelHasTheGreeksOfAForward() {
    Result result =
        Jobs.price(
            job("{type: black-scholes, sigma: 0}", Sampled.CALL.replace("100", "90"), "paths: 1000")
                + "greeks: [delta, gamma]\n");

    assertThat(result.price()).isCloseTo(14.389352, within(1e-6));
    assertThat(result.greeks().get("delta").value()).isCloseTo(1, within(1e-9));
    assertThat(result.greeks().get("gamma").value()).isCloseTo(0, within(1e-7));
  }
}

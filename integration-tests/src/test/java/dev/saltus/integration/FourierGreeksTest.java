package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.util.Objects;
import java.util.Random;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Greeks near levels and peaks, and the tolerances of short or rough jobs. */
class FourierGreeksTest {
  private static final String NORMAL = "{type: black-scholes, sigma: 0.2}";
  private static final String GAMMA = "{type: variance-gamma, sigma: 0.2, nu: 0.2, theta: -0.1}";
  private static final double DAY = 1.0 / 365;

  /** Where the drift of {@link #GAMMA} alone takes 100 in a day, at a rate of 3%. */
  private static final double PEAK = 100 * Math.exp(DAY * (0.03 + Math.log(1.016) / 0.2));

  private static Result price(String model, double spot, String contract, String method) {
    return Jobs.price(
        Jobs.of(
            model, "{spot: " + spot + ", rate: 0.03}", "{option: call, " + contract + "}", method),
        "greeks=[delta, gamma]");
  }

  private static Result oneDay(String type, double strike) {
    return price(
        GAMMA, 100, "type: %s, strike: %s, maturity: %s".formatted(type, strike, DAY), "fourier");
  }

  private static Estimate greek(Result result, String name) {
    return Objects.requireNonNull(result.greeks().get(name));
  }

  /** Asserts a Greek within its error and that of the expected value, and caps the error at 2%. */
  private static void assertGreek(Result result, String name, double expected, double doubt) {
    Estimate greek = greek(result, name);
    assertThat(greek.value()).as(name).isCloseTo(expected, within(greek.halfWidth() + doubt));
    assertThat(greek.halfWidth()).as(name).isLessThan(0.02 * Math.abs(expected));
  }

  /** The values are from a quadrature of Black and Scholes's formula over the first half-year. */
  @Test
  void aBarrierWatchedTodayIsNotStraddled() {
    Result result =
        price(
            NORMAL,
            95.05,
            "type: barrier, strike: 100, maturity: 1, dates: [0, 0.5, 1], lower: 95",
            "auto");
    assertGreek(result, "delta", 0.52059, 1e-5);
    assertGreek(result, "gamma", 0.023563, 1e-6);
    assertThat(result.warnings()).isEmpty();
  }

  /** The values are from a quadrature over the gamma clock. */
  @Test
  void aStrikeBesideThePeakOfADay() {
    Result result = oneDay("european", 100.03);
    assertGreek(result, "delta", 0.134838, 1e-6);
    assertGreek(result, "gamma", 311.468, 1e-3);
    assertThat(result.warnings()).isEmpty();
  }

  /** With a strike of 0 and one date, a down-and-out call is a call and digitals on that date. */
  @ParameterizedTest
  @ValueSource(doubles = {-2e-4, -1e-5, 3e-6})
  void aBarrierBesideThePeakOfTheFirstStep(double gap) {
    double level = PEAK * (1 + gap);
    Result barrier =
        price(
            GAMMA,
            100,
            "type: barrier, strike: 0, maturity: 0.5, dates: [%s], lower: %s".formatted(DAY, level),
            "fourier");
    Result call = oneDay("european", level);
    Result digital = oneDay("digital", level);
    for (String name : new String[] {"delta", "gamma"}) {
      Estimate kink = greek(call, name);
      Estimate jump = greek(digital, name);
      assertGreek(
          barrier,
          name,
          kink.value() + level * jump.value(),
          kink.halfWidth() + level * jump.halfWidth());
    }
  }

  /** Each is a European call: without dividends a call is never exercised early. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "barrier, dates: 3, lower: 1",
        "bermudan, dates: 2",
        "lookback, dates: 1, includeSpot: false"
      })
  void aGridTakesAStrikeBesideThePeakExactly(String type) {
    Result grid = oneDay(type, PEAK * (1 + 2e-5));
    oneDay("european", PEAK * (1 + 2e-5))
        .greeks()
        .forEach((name, exact) -> assertGreek(grid, name, exact.value(), exact.halfWidth()));
    assertThat(grid.warnings()).isEmpty();
  }

  /** Two fixings an instant apart make a European call, whose peak this grid cannot resolve. */
  @Test
  void aPeakThatTheGridBlursShowsInTheError() {
    double strike = PEAK * (1 + 1e-7);
    Result asian = oneDay("asian, dates: [%s, %s]".formatted(DAY - 1e-11, DAY), strike);
    Estimate delta = greek(asian, "delta");
    assertThat(delta.value())
        .isCloseTo(greek(oneDay("european", strike), "delta").value(), within(delta.halfWidth()));
    assertThat(delta.halfWidth()).isLessThan(3);
    assertThat(asian.warnings()).anyMatch(warning -> warning.contains("The error of delta"));
  }

  /** Once the spot is above the strike, the price is linear in it. */
  @Test
  void aLookbackStruckAtTheSpotHasTheGammaOfARisingSpot() {
    Result result =
        price(NORMAL, 100, "type: lookback, strike: 100, maturity: 1, dates: 12", "auto");
    assertThat(greek(result, "gamma").value()).isCloseTo(0, within(1e-6));
    assertThat(greek(result, "gamma").halfWidth()).isLessThan(1e-6);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("kink"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier", "fourier-sampling", "monte-carlo"})
  void anExpiringCallAtItsStrikeWarnsOfTheKink(String method) {
    Result result = price(NORMAL, 100, "type: european, strike: 100, maturity: 0", method);
    assertGreek(result, "delta", 1, 0);
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("kink"));
  }

  @ParameterizedTest
  @ValueSource(strings = {"barrier, dates: 6, lower: 90", "asian, dates: 6", "lookback, dates: 6"})
  void aTighterToleranceNeverStatesMore(String type) {
    String contract = "{type: %s, option: call, strike: 100, maturity: 1}".formatted(type);
    double looser = Double.POSITIVE_INFINITY;
    for (double tolerance = 1e-2; tolerance > 1e-7; tolerance /= 2.5) {
      String method = "{type: fourier, tolerance: %s}".formatted(tolerance);
      double error =
          Jobs.price(Jobs.of(GAMMA, "{spot: 100, rate: 0.03}", contract, method))
              .estimate()
              .halfWidth();
      assertThat(error).isLessThanOrEqualTo(Math.min(looser, tolerance));
      looser = error;
    }
  }

  /** The strike is over twenty deviations away, so the put is worth its forward. */
  @Test
  void aLopsidedBasketDeepInTheMoneyReachesItsTolerance() {
    Result result =
        Jobs.price(
            Jobs.of(
                "{type: factor, factors: [%s, %s], loadings: [[2, 0], [0, 1]]}"
                    .formatted(NORMAL, NORMAL),
                "{rate: 0, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}",
                "{type: basket, option: put, strike: 160, maturity: 0.005, weights: [0.005, 0.995]}",
                "fourier"));
    assertThat(result.price()).isCloseTo(60, within(1e-9));
    assertThat(result.estimate().halfWidth()).isLessThan(1e-6);
  }

  /** The reference is Black's formula given the second asset, summed over that one's normal. */
  @Test
  void spreadsAndBasketsNearExpiryReachTheirTolerance() {
    Random random = new Random(1);
    for (int trade = 0; trade < 16; trade++) {
      double common = random.nextDouble(-0.3, 0.4);
      double own = random.nextDouble(0.05, 0.3);
      double other = random.nextDouble(0.1, 0.5);
      double time = random.nextInt(1, 15) * DAY;
      double weight = trade % 2 == 0 ? random.nextDouble(-0.99, -0.6) : random.nextDouble(0.1, 3);
      double strike = 100 * (1 + weight) + random.nextDouble(-3, 3);
      Result result =
          Jobs.price(
              Jobs.of(
                  "{type: factor, factors: [{type: black-scholes, sigma: 1}, {type: black-scholes, sigma: 1}], loadings: [[%s, %s], [%s, 0]]}"
                      .formatted(common, own, other),
                  "{rate: 0, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}",
                  "{type: basket, option: call, strike: %s, maturity: %s, weights: [1, %s]}"
                      .formatted(strike, time, weight),
                  "fourier"));
      NormalDistribution normal = new NormalDistribution();
      double root = Math.sqrt(time);
      double expected = 0;
      for (int node = -900; node <= 900; node++) {
        double x = node * 0.01;
        double forward = 100 * Math.exp(common * root * (x - common * root / 2));
        double left = strike - weight * 100 * Math.exp(other * root * (x - other * root / 2));
        double d =
            Math.log(forward / Math.max(left, Double.MIN_NORMAL)) / (own * root) + own * root / 2;
        double call =
            forward * normal.cumulativeProbability(d)
                - left * normal.cumulativeProbability(d - own * root);
        expected += 0.01 * normal.density(x) * call;
      }
      assertThat(result.warnings()).isEmpty();
      assertThat(result.estimate().halfWidth()).isLessThan(1e-5);
      assertThat(result.price()).isCloseTo(expected, within(result.estimate().halfWidth() + 1e-10));
    }
  }
}

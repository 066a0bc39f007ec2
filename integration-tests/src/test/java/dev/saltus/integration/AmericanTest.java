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
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Unless a test says otherwise, values are from QuantLib's QdFp engine at high precision. */
class AmericanTest {
  private static final String PUT =
      Jobs.of(
          "{type: black-scholes, sigma: 0.25}",
          "{spot: 100, rate: 0.05, dividend: 0.02}",
          "{type: american, option: put, strike: 100, maturity: 1}",
          "{type: fourier, tolerance: 1e-3}");
  private static final double PUT_PRICE = 8.5652288;
  private static final double BOUNDARY = 71.72;

  /** By Black and Scholes's formula. */
  private static final double EUROPEAN_PUT = 8.2268370;

  private static final String CALL = "contract.option=call";
  private static final String PREMIUM = "earlyExercisePremium";

  private static void assertHolds(Estimate estimate, double expected, double doubt) {
    assertThat(estimate.value()).isCloseTo(expected, within(estimate.halfWidth() + doubt));
  }

  private static void assertPrice(Result result, double expected, double doubt) {
    assertHolds(result.estimate(), expected, doubt);
    assertThat(result.reachedTolerance()).isTrue();
  }

  private static Estimate greek(Result result, String name) {
    return Objects.requireNonNull(result.greeks().get(name));
  }

  @Test
  void byDefaultAPutAtTheMoneyHasFiveDecimalsItsPremiumAndItsBoundary() {
    Result result = Jobs.price(PUT, "method=auto");
    assertPrice(result, PUT_PRICE, 1e-7);
    assertThat(result.estimate().halfWidth()).isLessThan(1e-5);
    assertThat(result.warnings()).isEmpty();
    assertThat((Double) result.details().get(PREMIUM))
        .isCloseTo(PUT_PRICE - EUROPEAN_PUT, within(1e-5));
    assertThat(result.exerciseBoundary())
        .allMatch(Result.BoundaryPoint::exercisedBelow)
        .hasSizeBetween(50, 200);
    assertThat(result.exerciseBoundary().get(0).price()).isCloseTo(BOUNDARY, within(0.5));
  }

  @ParameterizedTest
  @CsvSource({
    "71.8, 28.2001277, -0.997620, 0.022193",
    "74, 26.0589437, -0.948961, 0.022055",
    "100, 8.5652288, -0.419026, 0.016807"
  })
  void theErrorsHoldUpToTheBoundary(double spot, double price, double delta, double gamma) {
    Result result = Jobs.price(PUT, "market.spot=" + spot, "greeks=[delta, gamma]");
    assertPrice(result, price, 1e-6);
    assertHolds(greek(result, "delta"), delta, 2e-6);
    assertHolds(greek(result, "gamma"), gamma, 2e-6);
    assertThat(result.warnings().toString().contains("beside the exercise boundary"))
        .isEqualTo(spot < 72);
  }

  /** The coarse Bermudans exercise here, a twentieth of a percent of a deviation too early. */
  @Test
  void aSpotJustOutsideTheRegionIsNotTakenForExercised() {
    Result result =
        Jobs.price(
            PUT,
            CALL,
            "model.sigma=0.49769459",
            "contract.maturity=5",
            "market={spot: 395.84457243, rate: 0, dividend: 0.0237038866}");
    assertPrice(result, 295.84459073, 1e-6);
  }

  @Test
  void immediateExerciseIsExact() {
    Result result = Jobs.price(PUT, "market.spot=55", "greeks=[delta, gamma, theta, vega]");
    assertThat(result.price()).isEqualTo(45);
    result
        .greeks()
        .forEach(
            (name, greek) ->
                assertThat(greek.value()).isCloseTo(name.equals("delta") ? -1 : 0, within(1e-9)));
  }

  /** The value is from extrapolated finite differences. */
  @Test
  void negativeRatesGiveTwoBoundaries() {
    Result result = Jobs.price(PUT, "market.rate=-0.01", "market.dividend=-0.04");
    assertPrice(result, 8.9067556, 2e-6);
    Result deep = Jobs.price(PUT, "market={spot: 40, rate: -0.01, dividend: -0.04}");
    assertThat(deep.price()).isEqualTo(60);
    assertThat(deep.exerciseBoundary())
        .allMatch(point -> point.exercisedBelow() == point.price() > 40)
        .anyMatch(point -> !point.exercisedBelow())
        .anyMatch(Result.BoundaryPoint::exercisedBelow);
  }

  /** The values are from finite differences on the integro-differential equation. */
  @Test
  void jumps() {
    String kou = "model={type: kou, sigma: 0.15, lambda: 3, pUp: 0.2, etaUp: 25, etaDown: 10}";
    assertPrice(Jobs.price(PUT, kou, CALL, "market={spot: 100, rate: -0.02}"), 9.0309204, 5e-7);
    String gamma = "model={type: variance-gamma, sigma: 0.12136, nu: 0.3, theta: -0.1436}";
    assertPrice(Jobs.price(PUT, gamma), 4.5428168, 1e-6);
  }

  /** The value is from a quadrature of the greater of exercise and Black's formula. */
  @Test
  void aCallIsExercisedJustBeforeADividend() {
    String market = "market={spot: 100, rate: 0.05, cashDividends: [[0.6, 6]]}";
    assertPrice(Jobs.price(PUT, CALL, market, "method=auto"), 10.13161308, 1e-8);
  }

  /** The holder escapes it, so the value is Black and Scholes's without it. */
  @ParameterizedTest
  @CsvSource({"cashDividends, 5", "dividends, 0.05"})
  void aDividendAtMaturityCostsACallNothing(String key, double size) {
    String market = "market={spot: 100, rate: 0.05, %s: [[1, %s]]}".formatted(key, size);
    assertPrice(Jobs.price(PUT, CALL, market), 12.33599893, 1e-8);
  }

  /** The values are from the validator's explicit finite differences. */
  @ParameterizedTest
  @CsvSource({"put, 11.51148", "call, 8.42450"})
  void aCurveWithEveryKindOfDividend(String option, double expected) {
    String market =
        "market={spot: 100, rate: [[0.4, -0.01], [1.5, 0.05]], dividend: 0.02,"
            + " dividends: [[0.3, 0.02]], cashDividends: [[0.3, 1], [0.7, 1.5]]}";
    assertPrice(Jobs.price(PUT, market, "contract.option=" + option), expected, 2e-4);
  }

  @Test
  void aPutOnAWorthlessAssetWaitsForTheHighestDiscountFactor() {
    String market =
        "market={spot: 1, cashDividends: [[0.01, 5]], rate:"
            + " [[0.1, -0.02], [0.2, -0.01], [0.37, -0.03], [0.5, -0.01], [0.7, 0], [0.9, 0.01]]}";
    Result result = Jobs.price(PUT, market);
    assertThat(result.price()).isCloseTo(100 * Math.exp(0.03 * 0.37), within(1e-5));
  }

  /** Variance, rate and yield all run at 4 and then at 0.64 times the speed of the plain put's. */
  @Test
  void aPiecewiseModelThatOnlyChangesTheClock() {
    String model =
        "model={type: piecewise, pieces: [{until: 0.15, model: {type: black-scholes, sigma: 0.5}},"
            + " {model: {type: black-scholes, sigma: 0.2}}]}";
    String market =
        "market={spot: 100, rate: [[0.15, 0.2], [0.775, %s]], dividend: [[0.15, 0.08], [0.775, %s]]}"
            .formatted(0.05 / 0.775, 0.02 / 0.775);
    assertPrice(Jobs.price(PUT, model, market, "contract.maturity=0.775"), PUT_PRICE, 1e-7);
  }

  @Test
  void aCallWithoutDividendsIsAEuropeanUnderAnyModel() {
    String heston = "model={type: heston, v0: 0.04, kappa: 1.5, theta: 0.04, xi: 0.5, rho: -0.7}";
    Result american = Jobs.price(PUT, heston, CALL, "market.dividend=0", "method=auto");
    Result european =
        Jobs.price(PUT, heston, CALL, "market.dividend=0", "method=auto", "contract.type=european");
    assertThat(american.price()).isCloseTo(european.price(), within(1e-9));
    assertThat(american.details()).containsEntry(PREMIUM, 0.0);
  }

  /** The discounted payoff 100 (exp(−t/20) − exp(−t/10)) peaks at 25. */
  @Test
  void aModelThatNeverMoves() {
    Result result = Jobs.price(PUT, "model.sigma=0", "market.dividend=0.1", "contract.maturity=20");
    assertHolds(result.estimate(), 25, 0);
    assertThat(Jobs.price(PUT, "contract.maturity=0", "market.spot=90").price()).isEqualTo(10);
  }

  @Test
  void pathsGiveASecondOpinionOnThePriceAlone() {
    Job job = Jobs.job(PUT, "greeks=[delta]");
    CrossCheck check = Jobs.SALTUS.check(job, Jobs.SALTUS.price(job));
    assertThat(check.agrees()).isTrue();
    assertThat(check.notes()).anyMatch(note -> note.startsWith("monte-carlo gives no Greeks"));
    Estimate sampled = check.opinions().get(0).result().estimate();
    assertHolds(sampled, PUT_PRICE, 0);
    assertThat(sampled.numericalError().orElseThrow()).isCloseTo(100 * 0.05 / 64, within(1e-9));
    assertThatThrownBy(() -> Jobs.price(PUT, "greeks=[delta]", "method=monte-carlo"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("Greeks");
  }

  @Test
  void theCommandLineShowsThePremiumAndDrawsTheBoundary(@TempDir Path folder) throws IOException {
    Path job = JobFiles.write(folder, "put.yaml", PUT);
    Path page = folder.resolve("put.html");
    Cli run = Cli.run("price", job, "--format", "csv", "--report", page);
    assertThat(Double.parseDouble(run.csv().get(0).get(PREMIUM)))
        .isCloseTo(PUT_PRICE - EUROPEAN_PUT, within(1e-3));
    assertThat(Files.readString(page))
        .contains("Exercise boundary", "exercise below", "early exercise premium")
        .doesNotContain("exercise above", "cannot be drawn");
  }

  @Test
  void aReportFindsNoFaultWithCashDividends(@TempDir Path folder) throws IOException {
    String call =
        Jobs.of(
            "{type: black-scholes, sigma: 0.25}",
            "{spot: 100, rate: 0.05, cashDividends: [[0.5, 4]]}",
            "{type: american, option: call, strike: 100, maturity: 1}",
            "fourier");
    Path page = folder.resolve("call.html");
    Cli.run("price", JobFiles.write(folder, "call.yaml", call), "--report", page);

    assertThat(Files.readString(page)).contains("Sample paths").doesNotContain("cannot be drawn");
  }
}

package dev.saltus.integration;

import static dev.saltus.integration.Sampled.BLACK_SCHOLES;
import static dev.saltus.integration.Sampled.CALL;
import static dev.saltus.integration.Sampled.CHEN_FENG_LIN;
import static dev.saltus.integration.Sampled.SET_I;
import static dev.saltus.integration.Sampled.VARIANCE_GAMMA;
import static dev.saltus.integration.Sampled.WEEKLY_ASIAN;
import static dev.saltus.integration.Sampled.assertAgrees;
import static dev.saltus.integration.Sampled.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.numerics.Black;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What the Monte Carlo pricer promises: results that repeat, and errors that are said. */
final class MonteCarloTest {
  private static final String BARRIER =
      "type: barrier, option: call, strike: 100, maturity: 1, dates: 12, upper: 130";

  static Stream<String> jobs() {
    return Stream.of(
        job(CHEN_FENG_LIN, WEEKLY_ASIAN, "paths: 100003"),
        job(CHEN_FENG_LIN, WEEKLY_ASIAN, "paths: 100003, source: random, antithetic: true"),
        job(SET_I, BARRIER, "tolerance: 0.01") + "greeks: [delta, Y]\n",
        job(BLACK_SCHOLES, CALL.replace("100", "250"), "tolerance: 1e-8"),
        job(
                "{type: merton, sigma: 0.1, lambda: 0.001, jumpMean: -2, jumpStd: 0.1}",
                CALL.replace("call", "put").replace("100", "85"),
                "tolerance: 0.01")
            + "greeks: [gamma]\n");
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void threadsDoNotChangeTheBits(String text) {
    Job job = Jobs.job(text);
    Result one = Saltus.builder().threads(1).build().price(job);

    for (int threads : new int[] {2, 7}) {
      Result many = Saltus.builder().threads(threads).build().price(job);
      assertThat(many.estimate()).isEqualTo(one.estimate());
      assertThat(many.greeks()).isEqualTo(one.greeks());
      assertThat(many.convergence()).isEqualTo(one.convergence());
    }
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void theResolvedMethodRepeatsTheResult(String text) {
    Job job = Jobs.job(text);
    Result first = Jobs.SALTUS.price(job);

    Result again = Jobs.SALTUS.price(job.withMethod(Method.of(first.method())));

    assertThat(again.estimate()).isEqualTo(first.estimate());
    assertThat(again.method()).isEqualTo(first.method());
  }

  @ParameterizedTest
  @MethodSource("jobs")
  void blocksCanBeRebuiltFromThePlanAlone(String text) {
    Job job = Jobs.job(text);
    BlockExecutor elsewhere =
        request -> {
          BlockWork work = Jobs.SALTUS.restore(job, request.work().plan()).orElseThrow();
          return BlockExecutor.SEQUENTIAL.run(BlockRequest.of(work, request.blocks()));
        };

    Result remote = Saltus.builder().executor(elsewhere).build().price(job);

    Result local = Jobs.SALTUS.price(job);
    assertThat(remote.estimate()).isEqualTo(local.estimate());
    assertThat(remote.greeks()).isEqualTo(local.greeks());
  }

  @Test
  void aFixedSizeIsKeptExactly() {
    assertThat(Jobs.price(job(BLACK_SCHOLES, CALL, "paths: 100003")).paths()).isEqualTo(100_003);
  }

  @Test
  void seedsDifferAndAgree() {
    String job = job(CHEN_FENG_LIN, WEEKLY_ASIAN, "tolerance: 1e-3");
    Result seven = Jobs.price(job, "seed=7");
    Result other = Jobs.price(job, "seed=1234");

    assertThat(seven.price()).isNotEqualTo(other.price());
    assertThat(seven.standardError()).isPositive();
    assertAgrees(seven.estimate(), other.price(), 4 * other.standardError());
    assertThat(Jobs.price(job, "seed=0").estimate())
        .isEqualTo(Jobs.price(job, "seed=0").estimate());
  }

  @ParameterizedTest
  @ValueSource(ints = {1260, 30_000})
  void longPathsPrice(int dates) {
    String asian = "type: asian, option: call, strike: 100, maturity: 1, dates: " + dates;

    Result result =
        Jobs.price(job(BLACK_SCHOLES, asian, "paths: 1024, controls: [geometric-asian]"));

    // The continuous average gives 5.7630880 (Rogers and Shi's case); n dates add about 4.8 / n.
    assertAgrees(result.estimate(), 5.763088, 6.0 / dates);
    assertThat(
            result.warnings().toString().contains("21201")
                || result.warnings().toString().contains("21,201"))
        .isEqualTo(dates > 21_201);
  }

  @ParameterizedTest
  @ValueSource(strings = {"controls: auto", "source: random, controls: none, smoothing: none"})
  void aStrikeThatNoPilotPathReachesIsCovered(String keys) {
    String job = job(BLACK_SCHOLES, CALL.replace("100", "400"), keys);
    double exact =
        Black.price(OptionType.CALL, 100 * Math.exp(0.05), 400, 0.2, 1) * Math.exp(-0.05);

    Estimate estimate = Jobs.price(job).estimate();

    assertThat(estimate.standardError()).isPositive();
    assertAgrees(estimate, exact, 0);
  }

  @Test
  void aTiltFindsAFarPrice() {
    String job =
        job(
            VARIANCE_GAMMA,
            "type: european, option: put, strike: 50, maturity: 0.25",
            "paths: 16384");

    Result result = Jobs.price(job);

    assertThat(result.method().get("tilt", Double.class)).isNegative();
    assertThat(result.standardError()).isLessThan(0.02 * result.price());
    assertAgrees(result.estimate(), Sampled.reference(job, 1e-12).estimate());
  }

  @Test
  void noTiltHidesOneSideOfAFarCorridor() {
    String in =
        "type: barrier, option: call, strike: 0, maturity: 1, dates: 1, knock: in, lower: 45, upper: 250";
    String job = job(BLACK_SCHOLES, in, "paths: 65536, smoothing: none");

    Result result = Jobs.price(job);

    assertThat(result.method().get("tilt", Double.class)).isZero();
    assertAgrees(result.estimate(), Sampled.reference(job, 1e-8).estimate());
  }

  @ParameterizedTest
  @CsvSource({"european, ''", "asian, ', dates: 6'", "lookback, ', dates: 6'"})
  void aCallWithoutVarianceIsSampledOnABoundedSide(String type, String dates) {
    String job =
        job(
            "{type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}",
            CALL.replace("european", type) + dates,
            "source: random, controls: none, paths: 200000");

    Result result = Jobs.price(job);

    assertThat(result.warnings()).noneMatch(warning -> warning.contains("no finite variance"));
    assertAgrees(result.estimate(), Sampled.reference(job, 1e-3).estimate());
  }

  @Test
  void anInfiniteVarianceThatIsLeftInIsSaid() {
    String job =
        job(
            "{type: cgmy, C: 0.5, G: 5, M: 1.5, Y: 0.5}",
            CALL,
            "paths: 4096, parity: false, tilt: 0");

    assertThat(Jobs.price(job).warnings())
        .anyMatch(warning -> warning.contains("no finite variance"));
  }

  @Test
  void theGainOnAPayoffWithALargeMeanIsMeasuredAgainstPlainPaths() {
    String deep = WEEKLY_ASIAN.replace("strike: 100", "strike: 70");
    Result plain =
        Jobs.price(job(CHEN_FENG_LIN, deep, "paths: 50000, source: random, controls: none"));

    Result controlled =
        Jobs.price(
            job(CHEN_FENG_LIN, deep, "paths: 50000, source: random, controls: geometric-asian"));

    assertThat(controlled.varianceReductionFactor().orElseThrow())
        .isCloseTo(
            Math.pow(plain.standardError() / controlled.standardError(), 2), withinPercentage(1));
  }

  @Test
  void aSliverThatEveryScrambleMissesIsAllowedFor() {
    // On 1,024 points a stream, the jump lies a thousandth of a cell from the cell's edge.
    double u = 0.5 + 0.001 / 1024;
    double strike = 100 * Math.exp(0.03 + 0.2 * Math.sqrt(2 * Math.PI) * (u - 0.5));
    String digital = "type: digital, option: put, maturity: 1, strike: " + strike;

    Result result =
        Jobs.price(job(BLACK_SCHOLES, digital, "paths: 32768, controls: none, smoothing: none"));

    assertThat(result.price())
        .isCloseTo(Math.exp(-0.05) * u, within(Math.min(result.estimate().halfWidth(), 1e-3)));
  }

  @Test
  void aHugeCompensatorDoesNotOverflow() {
    String job = job("{type: nig, alpha: 1e5, beta: 5e4, delta: 2600}", CALL, "paths: 8192");

    assertAgrees(Jobs.price(job).estimate(), Sampled.reference(job, 1e-6).estimate());
  }

  @Test
  void aVarianceSwapWithAnInfiniteValueIsRefused() {
    String swap = "type: variance-swap, maturity: 1, dates: 4, volatilityStrike: 0.2";

    assertThatThrownBy(
            () ->
                Jobs.price(
                    job("{type: stable, alpha: 1.6, beta: -1, scale: 0.1}", swap, "paths: 4096")))
        .hasMessageContaining("finite variance");
  }

  @Test
  void aToleranceOutOfReachIsSaidEarly() {
    Result result = Jobs.price(job(CHEN_FENG_LIN, WEEKLY_ASIAN, "tolerance: 1e-15"));

    assertThat(result.reachedTolerance()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("out of reach"));
    assertThat(result.paths()).isLessThan(20_000_000);
    assertAgrees(result.estimate(), Sampled.WEEKLY_PRICE, 1e-10);
  }

  @Test
  void aRunStopsAtMaxSecondsWithItsEstimate() {
    Result result =
        Jobs.price(
            job(CHEN_FENG_LIN, WEEKLY_ASIAN, "paths: 1e12, maxSeconds: 1e-9, controls: none"));

    assertThat(result.reachedTolerance()).isFalse();
    assertThat(result.warnings()).anyMatch(warning -> warning.contains("maxSeconds"));
    assertAgrees(result.estimate(), Sampled.WEEKLY_PRICE, 0);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "controls: [lower-bound] | controls must serve this contract",
        "smoothing: survival | smoothing must serve this contract",
        "tolerance: 1e-3, paths: 1000 | paths must stand in place of tolerance",
        "tilt: 100 | tilt must keep each factor inside its strip"
      })
  void aKeyThatCannotBeHonouredIsRefused(String keys, String message) {
    assertThatThrownBy(() -> Jobs.price(job(CHEN_FENG_LIN, CALL, keys)))
        .hasMessageContaining(message);
  }

  @Test
  void aBermudanFollowsANearlyBestRule() {
    String put = "{type: bermudan, option: put, strike: 110, maturity: 1, dates: 10}";

    Result result =
        Jobs.price(
            Jobs.of(
                BLACK_SCHOLES,
                "{spot: 100, rate: 0.1}",
                put,
                "{type: monte-carlo, tolerance: 2e-3}"));

    assertAgrees(result.estimate(), 10.479520, 0);
    assertThat(result.estimate().numericalError()).isEmpty();
  }
}

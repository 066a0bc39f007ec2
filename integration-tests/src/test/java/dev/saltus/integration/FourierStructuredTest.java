package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import java.util.List;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.IterativeLegendreGaussIntegrator;
import org.apache.commons.math3.distribution.ChiSquaredDistribution;
import org.apache.commons.math3.distribution.NormalDistribution;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Variance swaps, cliquets and notes by {@code fourier}, against other ways to their values. */
class FourierStructuredTest {
  private static final String NORMAL = "{type: black-scholes, sigma: 0.2}";
  private static final String GAMMA = "{type: variance-gamma, sigma: 0.3, nu: 0.2, theta: -0.15}";
  private static final NormalDistribution STANDARD = new NormalDistribution();

  /** Under {@link #NORMAL}, log-returns then have no mean. */
  private static final String DRIFTLESS = "{spot: 100, rate: 0.02}";

  private static Result price(String model, String market, String contract, String greeks) {
    Result result = Jobs.price(Jobs.of(model, market, contract, "auto") + "greeks: " + greeks);
    assertThat(result.method().type()).isEqualTo("fourier");
    return result;
  }

  private static void assertHolds(Estimate estimate, double expected, double mostError) {
    assertThat(estimate.halfWidth()).isLessThan(mostError);
    assertThat(estimate.value()).isCloseTo(expected, within(estimate.halfWidth() + 1e-13));
  }

  private static Estimate greek(Result result, String name) {
    return Objects.requireNonNull(result.greeks().get(name));
  }

  @Test
  void swapUnderRareCrashesIsItsSecondMoment() {
    double mean = (0.03 - 0.09 * 0.09 / 2 - 0.3 * Math.expm1(-0.35 + 0.00125) - 0.3 * 0.35) / 250;
    double variance = 0.09 * 0.09 + 0.3 * (0.35 * 0.35 + 0.05 * 0.05);
    Result swap =
        price(
            "{type: merton, sigma: 0.09, lambda: 0.3, jumpMean: -0.35, jumpStd: 0.05}",
            "{spot: 100, rate: 0.03}",
            "{type: variance-swap, volatilityStrike: 0.2, maturity: 0.02, dates: 5}",
            "[]");
    assertHolds(swap.estimate(), Math.exp(-0.0006) * (variance + 250 * mean * mean - 0.04), 1e-13);
  }

  /** E min(χ²(n), c) = n P(χ²(n + 2) < c) + c P(χ²(n) > c). */
  @ParameterizedTest
  @ValueSource(ints = {1, 2, 5, 252, 2520})
  void cappedSwapIsACappedChiSquare(int dates) {
    double cap = dates * 0.205 * 0.205 / 0.04;
    double capped =
        dates * new ChiSquaredDistribution(dates + 2).cumulativeProbability(cap)
            + cap * (1 - new ChiSquaredDistribution(dates).cumulativeProbability(cap));
    String swap =
        "{type: variance-swap, volatilityStrike: 0.1, volatilityCap: 0.205, maturity: 2, dates: %s}";
    assertHolds(
        price(NORMAL, DRIFTLESS, swap.formatted(dates), "[]").estimate(),
        Math.exp(-0.04) * (0.04 * capped / dates - 0.01),
        1e-9);
  }

  /** The floor and the cap add up to the global floor, so an atom lies right on its strike. */
  @Test
  void cliquetOfTwoPeriodsMatchesQuadrature() {
    DoubleUnaryOperator call =
        k ->
            Math.exp(0.02) * STANDARD.cumulativeProbability(0.2 - Math.log(k) / 0.2)
                - k * STANDARD.cumulativeProbability(-Math.log(k) / 0.2);
    DoubleUnaryOperator afterFirst = y -> call.applyAsDouble(1 - y) - call.applyAsDouble(1.05);
    double low = Math.log(0.95 * 0.98) / 0.2;
    double high = Math.log(1.05 * 0.98) / 0.2;
    double expected =
        new IterativeLegendreGaussIntegrator(16, 1e-14, 1e-16)
                .integrate(
                    10_000,
                    z ->
                        STANDARD.density(z)
                            * afterFirst.applyAsDouble(Math.exp(0.2 * z) / 0.98 - 1),
                    low,
                    high)
            + STANDARD.cumulativeProbability(-high) * afterFirst.applyAsDouble(0.05);
    String cliquet =
        "{type: cliquet, maturity: 2, dates: 2, localFloor: -0.05, localCap: 0.05, globalFloor: 0,"
            + " lastFixing: 98}";
    assertHolds(
        price(NORMAL, DRIFTLESS, cliquet, "[]").estimate(), Math.exp(-0.04) * expected, 1e-8);
  }

  /** With no call and no memory, a note is a bond, digitals, and a sold down-and-in put. */
  @Test
  void noteBesideThePeakOfAShortStepIsItsParts() {
    String market = "{spot: 70.2, rate: 0.03}";
    String greeks = "[delta, gamma]";
    Result note =
        price(
            GAMMA,
            market,
            "{type: autocallable, notional: 100, initialLevels: [100], coupon: 0.02, nonCallDates: 1,"
                + " couponBarrier: 0.7, maturity: 0.5, dates: [0.005], knockInBarrier: 0.6,"
                + " knockInDates: [0.25, 0.5]}",
            greeks);
    Result digital =
        price(GAMMA, market, "{type: digital, option: call, strike: 70, maturity: 0.005}", greeks);
    Result put =
        price(
            GAMMA,
            market,
            "{type: barrier, knock: in, option: put, strike: 100, lower: 60, maturity: 0.5, dates: 2}",
            greeks);
    assertThat(note.price())
        .isCloseTo(100 * Math.exp(-0.015) + 2 * digital.price() - put.price(), within(2e-6));
    for (String name : List.of("delta", "gamma")) {
      double parts = 2 * greek(digital, name).value() - greek(put, name).value();
      assertThat(greek(note, name).value()).isCloseTo(parts, within(1e-4 * Math.abs(parts)));
      assertThat(greek(note, name).halfWidth()).isLessThan(1e-2 * Math.abs(parts));
    }
  }

  static Stream<String> liveTrades() {
    String market =
        "{spot: 100, rate: [[0.3, 0.01], [1, 0.04]], dividend: 0.01, dividends: [[0.4, 0.02]]}";
    String dates = "maturity: 1.1, dates: [0, 0.1, 0.35, 0.6, 1]";
    String note = "{type: autocallable, %s, coupon: 0.03, knockInBarrier: 0.8, knockInDates: 7, ";
    List<String> contracts =
        List.of(
            "{type: variance-swap, %s, volatilityStrike: 0.15, volatilityCap: 0.25,"
                + " annualization: 4, pastFixings: [95, 103]}",
            "{type: cliquet, %s, localCap: 0.04, localFloor: -0.02, lastFixing: 99}",
            "{type: cliquet, %s, localCap: 0.05, globalFloor: 0, globalCap: 0.12, accrued: 0.03}",
            note + "initialLevels: [110], couponBarrier: 0.95, memory: true, missedCoupons: 2}",
            note + "initialLevels: [104], couponBarrier: 1.05, putStrike: 0.9, touched: true}");
    return Stream.of(
            GAMMA,
            "{type: merton, sigma: 0, lambda: 2, jumpMean: -0.08, jumpStd: 0.12}",
            "{type: stable, alpha: 1.6, beta: -1, scale: 0.1}")
        .flatMap(
            model ->
                contracts.stream()
                    .map(each -> Jobs.of(model, market, each.formatted(dates), "auto")));
  }

  @ParameterizedTest
  @MethodSource("liveTrades")
  void liveTradeAgreesWithPlainSampling(String text) {
    Job job = Jobs.job(text);
    double scale = job.payoff().scale(job.market());
    Result exact = Jobs.SALTUS.price(job.withMethod(Method.fourier().withTolerance(1e-6 * scale)));
    Result sampled = Jobs.SALTUS.price(job.withMethod(Method.plainMonteCarlo().withPaths(100_000)));
    assertThat(exact.reachedTolerance()).isTrue();
    assertThat(sampled.standardError()).isLessThan(3e-3 * scale);
    assertThat(exact.price()).isCloseTo(sampled.price(), within(4 * sampled.standardError()));
  }
}

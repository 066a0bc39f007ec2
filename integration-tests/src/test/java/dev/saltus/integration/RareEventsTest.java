package dev.saltus.integration;

import static dev.saltus.integration.Sampled.BLACK_SCHOLES;
import static dev.saltus.integration.Sampled.CALL;
import static dev.saltus.integration.Sampled.assertAgrees;
import static dev.saltus.integration.Sampled.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.numerics.Black;
import dev.saltus.testkit.PricerContract;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * What {@code auto} chooses for a simulation may cost time, and never hides a part of the price.
 */
final class RareEventsTest {
  private static final double WEEK = 5.0 / 252;
  private static final String CRASHES =
      "{type: merton, sigma: 0.1, lambda: 0.25, jumpMean: -0.3, jumpStd: 0.05}";
  private static final String SWAP =
      "type: variance-swap, volatilityStrike: 0.18, maturity: 5/252, dates: 5";

  /** A day's mean square is its variance, the diffusion's and the jumps', plus its squared mean. */
  private static double swapValue() {
    double variance = 0.01 + 0.25 * (0.09 + 0.0025);
    double drift = 0.05 - 0.005 - 0.25 * Math.expm1(-0.3 + 0.00125) - 0.25 * 0.3;
    return Math.exp(-0.05 * WEEK) * (variance + drift * drift / 252 - 0.18 * 0.18);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"paths: 65536", "paths: 65536, source: random", "paths: 262144, tilt: -20"})
  void aSwapUnderRareCrashesHasItsClosedForm(String keys) {
    for (int seed = 1; seed <= 5; seed++) {
      Estimate swap = Jobs.price(job(CRASHES, SWAP, keys), "seed=" + seed).estimate();
      assertAgrees(swap, swapValue(), 0);
      assertThat(swap.standardError()).isLessThan(1e-3);
    }
  }

  @Test
  void aTiltThatLeansTheWrongWayStillFindsThePrice() {
    Estimate call =
        Jobs.price(job(BLACK_SCHOLES, CALL, "paths: 65536, tilt: -40, controls: none")).estimate();
    assertAgrees(call, 10.4505836, 0);
    assertThat(call.standardError()).isLessThan(0.1);
  }

  /** Merton's series: Black's price given the number of jumps. */
  @Test
  void theIntervalHoldsWhereOneRunInFiveMeetsNoJump() {
    double lambda = 0.02;
    double forward = 100 * Math.exp((0.05 - lambda * Math.expm1(-0.5 + 0.005)) * WEEK);
    double truth = 0;
    for (int jumps = 0; jumps < 3; jumps++) {
      double chance =
          Math.exp(-lambda * WEEK) * Math.pow(lambda * WEEK, jumps) / Math.max(jumps, 1);
      double volatility = Math.sqrt(0.01 + jumps * 0.01 / WEEK);
      truth +=
          Math.exp(-0.05 * WEEK)
              * chance
              * Black.price(
                  OptionType.PUT, forward * Math.exp(jumps * (-0.5 + 0.005)), 98, volatility, WEEK);
    }
    Job put =
        Jobs.job(
            job(
                "{type: merton, sigma: 0.1, lambda: 0.02, jumpMean: -0.5, jumpStd: 0.1}",
                "type: european, option: put, strike: 98, maturity: 5/252",
                "tolerance: 0.01"));
    int covered = 0;
    for (int seed = 1; seed <= 150; seed++) {
      Estimate estimate = Jobs.SALTUS.price(put.withSeed(seed)).estimate();
      covered +=
          Math.abs(estimate.value() - truth) <= Math.min(estimate.halfWidth(), 0.1 * truth) ? 1 : 0;
    }
    // At a true 95%, fewer than 134 of 150 has a chance of 0.1%.
    assertThat(covered).isGreaterThanOrEqualTo(134);
  }

  /** A power tail has falls that round a price to 0, and strata meet them. */
  @Test
  void aControlHoldsOnPathsWhosePricesUnderflow() {
    String job =
        job(
            "{type: stable, alpha: 1.5, beta: -1, scale: 0.15}",
            "type: asian, option: call, floating: true, maturity: 1, dates: [0.6, 1], pastFixings: [130, 140, 135, 120, 100]",
            "paths: 262144, controls: lower-bound, importance: stratified-tails");
    Estimate sampled = Jobs.price(job).estimate();
    assertAgrees(sampled, Sampled.reference(job, 1e-7).estimate());
    assertThat(sampled.standardError()).isLessThan(1e-3);
  }

  /**
   * The put follows the payoff but for a jump over the barrier and a fall after it, one path in a
   * million.
   */
  @Test
  void aControlThatFollowsAllButARareKnockOutLeavesAnAllowanceForIt() {
    String job =
        job(
            "{type: kou, sigma: 0.26, lambda: 0.06, pUp: 0.35, etaUp: 15, etaDown: 18}",
            "type: barrier, option: put, strike: 103.4, upper: 108.8, maturity: 6/365, dates: 2",
            "paths: 16384");
    double exact = Sampled.reference(job, 1e-10).price();
    for (int seed = 1; seed <= 60; seed++) {
      assertAgrees(Jobs.price(job, "seed=" + seed).estimate(), exact, 1e-10);
    }
  }

  /**
   * The lower bound misses the option on about one path in a thousand. A pilot that meets one bends
   * the coefficient, and in one run in twenty nothing else is left to see.
   */
  @Test
  void aCoefficientBentByOneRarePathDoesNotPassForVariance() {
    String job =
        job(
            "{type: stable, alpha: 1.72, beta: -1, scale: 0.0768}",
            "type: asian, option: put, floating: true, maturity: 96/365, dates: [5/365, 16/365, 20/365, 41/365, 47/365, 96/365],"
                + " pastFixings: [108.3, 107.33, 104.8, 100.31, 101.54, 98.039, 101.13, 100.29, 97.721, 100.59]",
            "paths: 4096, controls: [lower-bound]");
    double exact = Sampled.reference(job, 1e-7).price();
    for (int seed = 1; seed <= 40; seed++) {
      assertAgrees(Jobs.price(job, "seed=" + seed).estimate(), exact, 1e-7);
    }
  }

  /**
   * A third of this Greek comes from the one path in 8,000 that both jumps and pays. The reference
   * is the transform's.
   */
  @Test
  void aGreekThatMovesARareJumpAllowsForThePathsItHasNotMet() {
    String job =
        job(
                "{type: bns, v0: 0.477, lambda: 0.493, a: 0.767, b: 1.61, rho: -0.125}",
                "type: european, option: call, strike: 105, maturity: 2/365",
                "paths: 8192")
            + "greeks: [lambda]\n";
    double exact = Sampled.reference(job, 1e-9).greeks().get("lambda").value();
    for (int seed = 1; seed <= 20; seed++) {
      Estimate greek = Jobs.price(job, "seed=" + seed).greeks().get("lambda");
      assertThat(greek.value()).isCloseTo(exact, within(4 * greek.standardError()));
      assertThat(greek.standardError()).isLessThan(0.01);
    }
  }

  /** The lower of two independent prices has twice their tail index. */
  @ParameterizedTest
  @CsvSource({"worst-of, false", "best-of, true"})
  void theVarianceOfARainbowGoesByItsOwnTail(String type, boolean infinite) {
    String heavy = "{type: cgmy, C: 0.1, G: 5, M: 1.7, Y: 0.5}";
    Result result =
        Jobs.price(
            Jobs.of(
                "{type: factor, factors: [%s, %s], loadings: [[1, 0], [0, 1]]}"
                    .formatted(heavy, heavy),
                "{rate: 0.03, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}",
                "{type: " + type + ", option: call, strike: 100, maturity: 1}",
                "{type: monte-carlo, paths: 4096}"));
    assertThat(result.warnings().toString().contains("no finite variance")).isEqualTo(infinite);
  }

  @ParameterizedTest
  @ValueSource(strings = {CRASHES, Sampled.VARIANCE_GAMMA})
  void aBermudanUnderJumpsAgreesWithTheRecursion(String model) {
    String job =
        job(
            model,
            "type: bermudan, option: put, strike: 105, maturity: 1, dates: 8",
            "tolerance: 2e-3");
    assertAgrees(Jobs.price(job).estimate(), Sampled.reference(job, 1e-5).estimate());
  }

  @Nested
  final class Laws extends PricerContract {
    @Override
    protected Pricer pricer() {
      return Jobs.SALTUS
          .catalog()
          .create(Pricer.class, Method.monteCarlo().withTolerance(0.02).spec())
          .instance();
    }
  }
}

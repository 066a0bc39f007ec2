package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import java.io.IOException;
import java.nio.file.Files;
import java.util.Objects;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The contracts that only paths price, against closed forms, and the examples of all contracts. */
final class StructuredContractsTest {
  private static String job(String contract) {
    return Jobs.of(
        "{type: black-scholes, sigma: 0.2}",
        "{spot: 100, rate: 0.05}",
        contract,
        "{type: monte-carlo, paths: 65536}");
  }

  private static void assertCovers(Estimate estimate, double truth) {
    assertThat(estimate.value())
        .isCloseTo(
            truth,
            within(Math.min(2 * estimate.halfWidth() + 1e-6, 0.02 * Math.abs(truth) + 1e-6)));
  }

  /** Each year pays the one-year call of 10.4505836, all at the end of the third. */
  @Test
  void aFlooredCliquetIsAStripOfForwardStartingCalls() {
    String cliquet = "{type: cliquet, maturity: 3, dates: 3, localFloor: 0, notional: 100}";
    assertCovers(Jobs.price(job(cliquet)).estimate(), 3 * 10.4505836 * Math.exp(-0.1));
  }

  /** A month's log-return has the mean 0.03 / 12 and the variance 0.04 / 12. */
  @Test
  void aVarianceSwapPaysTheMeanSquare() {
    String swap =
        "{type: variance-swap, volatilityStrike: 15%, maturity: 1, dates: 12, notional: 1000}";
    double expected = 1000 * Math.exp(-0.05) * (0.04 + 0.03 * 0.03 / 12 - 0.0225);
    assertCovers(Jobs.price(job(swap)).estimate(), expected);
  }

  /** It is a bond, a digital coupon and a sold put, and its delta is theirs. */
  @Test
  void anAutocallableWithOneDateIsMadeOfEuropeans() {
    String note =
        "{type: autocallable, maturity: 1, dates: 1, notional: 100, coupon: 8%, couponBarrier: 1,"
            + " knockInBarrier: 1}";
    Result result = Jobs.price(job(note) + "greeks: [delta]");
    assertCovers(result.estimate(), 100 * Math.exp(-0.05) + 8 * 0.53232482 - 5.5735260);
    assertCovers(
        Objects.requireNonNull(result.greeks().get("delta")), 8 * 0.01876202 + 1 - 0.63683065);
  }

  /** Until it is called the note is alive like an up-and-out option, whose rebate is the call. */
  @ParameterizedTest
  @ValueSource(strings = {"auto", "none"})
  void anAutocallableIsARebateAndASoldKnockOutPut(String smoothing) {
    String note =
        "{type: autocallable, maturity: 2, dates: 8, notional: 100, autocallLevel: 1.05,"
            + " knockInBarrier: 1}";
    String barrier = "{type: barrier, option: put, maturity: 2, dates: 8, upper: 105, strike: 100}";
    DoubleUnaryOperator put =
        strike -> Jobs.price(job(barrier), "method=fourier", "contract.strike=" + strike).price();
    double withRebate = Jobs.price(job(barrier), "method=fourier", "contract.rebate=100").price();
    double bondIfAlive = put.applyAsDouble(210) - put.applyAsDouble(110);
    double expected = withRebate + bondIfAlive - 2 * put.applyAsDouble(100);
    Estimate found = Jobs.price(job(note), "method.smoothing=" + smoothing).estimate();
    assertThat(found.value())
        .isCloseTo(
            expected,
            within(Math.min(2 * found.halfWidth() + 1e-4, 0.02 * Math.abs(expected) + 1e-4)));
  }

  @ParameterizedTest
  @CsvSource({"one-asset, 13", "live-trades, 6", "several-assets, 5"})
  void theExamplesPrice(String name, int trades) throws IOException {
    assertThat(Jobs.priceAll(Files.readString(Cli.example("contracts/" + name + ".yaml"))))
        .hasSize(trades)
        .allMatch(Result::reachedTolerance);
  }

  @Test
  void theWorstOfAutocallableAgreesWithPlainMonteCarlo() throws IOException {
    String job = Files.readString(Cli.example("autocallable-worst-of.yaml"));
    Estimate found = Jobs.price(job, "method.tolerance=0.5").estimate();
    Estimate plain =
        Jobs.price(
                job,
                "method={type: monte-carlo, source: random, controls: none, smoothing: none, paths: 8192}")
            .estimate();
    assertThat(found.value())
        .isCloseTo(
            plain.value(),
            within(
                Math.min(
                    2 * Math.hypot(found.halfWidth(), plain.halfWidth()), 0.02 * plain.value())));
  }
}

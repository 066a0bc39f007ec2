package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Saltus;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Paths under stochastic volatility, without controls, which would hide a bias. */
final class ClockPathsTest {
  private static final String MARKET = "{spot: 100, rate: 0.03, dividend: 0.01}";
  private static final String PLAIN =
      "{type: monte-carlo, paths: 8192, controls: none, smoothing: none}";
  private static final String HESTON =
      "{type: heston, v0: 0.04, kappa: 1.5, theta: 0.05, xi: 0.6, rho: -0.7}";
  private static final String BNS =
      "{type: bns, v0: 0.0433, lambda: 0.5474, a: 0.6069, b: 18.6069, rho: -4.675}";
  private static final String NIG_CIR =
      "{type: time-changed, model: {type: nig, alpha: 16.1975, beta: -3.1804, delta: 1.0867}, clock: {type: cir, kappa: 1.2101, theta: 0.5507, xi: 1.7864}}";
  private static final String VG_OU =
      "{type: time-changed, model: {type: cgmy, C: 6.161, G: 9.6443, M: 16.026, Y: 0}, clock: {type: gamma-ou, lambda: 1.679, a: 0.3484, b: 0.7664}}";
  private static final String STABLE = "{type: stable, alpha: 1.7, beta: -1, scale: 0.1}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";
  private static final String PUT = "{type: european, option: put, strike: 100, maturity: 1}";

  private static String monthly(String keys) {
    return "{" + keys + ", maturity: 1, dates: 12}";
  }

  private static void assertWithinErrors(Estimate found, double expected) {
    assertThat(found.value())
        .isCloseTo(expected, within(4 * found.standardError() + found.numericalError().orElse(0)));
  }

  /** The values are from a Chebyshev collocation of each clock's generator. */
  @Test
  void europeansHaveTheirReferenceValues() {
    String calendar = "model.correction=calendar";
    assertThat(Jobs.price(Jobs.of(NIG_CIR, MARKET, CALL, "fourier")).price())
        .isCloseTo(9.60547434, within(5e-8));
    assertThat(Jobs.price(Jobs.of(NIG_CIR, MARKET, CALL, "fourier"), calendar).price())
        .isCloseTo(10.5266204, within(5e-8));
    assertThat(Jobs.price(Jobs.of(VG_OU, MARKET, CALL, "fourier")).price())
        .isCloseTo(10.15393725, within(2e-7));
    assertThat(Jobs.price(Jobs.of(VG_OU, MARKET, CALL, "fourier"), calendar).price())
        .isCloseTo(10.60415645, within(5e-8));
    assertThat(Jobs.price(Jobs.of(BNS, MARKET, CALL, "fourier")).price())
        .isCloseTo(10.36616047, within(5e-8));
  }

  /** The values are from a cosine series in the price, with that collocation in the variance. */
  @Test
  void pathContractsHaveTheirReferenceValues() {
    String asian = monthly("type: asian, option: call, strike: 100");
    assertWithinErrors(Jobs.price(Jobs.of(HESTON, MARKET, asian, PLAIN)).estimate(), 5.0989067);
    assertWithinErrors(Jobs.price(Jobs.of(BNS, MARKET, asian, PLAIN)).estimate(), 6.27933);
    assertWithinErrors(Jobs.price(Jobs.of(NIG_CIR, MARKET, asian, PLAIN)).estimate(), 6.1646228);
    String barrier = monthly("type: barrier, option: call, strike: 100, upper: 120");
    assertWithinErrors(Jobs.price(Jobs.of(HESTON, MARKET, barrier, PLAIN)).estimate(), 4.0664819);
    Result bermudan =
        Jobs.price(
            Jobs.of(HESTON, MARKET, monthly("type: bermudan, option: put, strike: 100"), PLAIN),
            "method.paths=65536");
    assertWithinErrors(bermudan.estimate(), 6.586224);
    assertThat(bermudan.warnings()).anyMatch(warning -> warning.contains("slightly low"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: heston, v0: 0, kappa: 2, theta: 0.04, xi: 1, rho: -1}",
        "{type: heston, v0: 0.04, kappa: 0, theta: 0, xi: 1, rho: 0.5}",
        "{type: factor, factors: ["
            + HESTON
            + ", "
            + BNS
            + ", {type: black-scholes, sigma: 0.2}], loadings: [[-0.8, 0.7, 0.5]]}",
        "{type: sum, models: ["
            + BNS
            + ", {type: sato, exponent: 0.7, base: {type: black-scholes, sigma: 0.2}}]}",
        VG_OU
      })
  void pathsAgreeWithTheTransform(String model) {
    double exact = Jobs.price(Jobs.of(model, MARKET, PUT, "fourier")).price();
    String neverHit =
        "{type: barrier, option: put, strike: 100, upper: 1e9, maturity: 1, dates: [0, 0.3, 1]}";
    assertWithinErrors(Jobs.price(Jobs.of(model, MARKET, neverHit, PLAIN)).estimate(), exact);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {HESTON + "| [delta, theta, vega, xi]", BNS + "| [theta, vega, lambda]"})
  void greeksAreSharpAndRight(String model, String greeks) {
    Result exact = Jobs.price(Jobs.of(model, MARKET, PUT, "fourier"), "greeks=" + greeks);
    Result sampled = Jobs.price(Jobs.of(model, MARKET, PUT, PLAIN), "greeks=" + greeks);
    assertThat(sampled.greeks().keySet()).isEqualTo(exact.greeks().keySet());
    sampled
        .greeks()
        .forEach(
            (name, greek) -> {
              double value = Objects.requireNonNull(exact.greeks().get(name)).value();
              assertWithinErrors(greek, value);
              assertThat(greek.standardError()).as(name).isLessThan(0.05 * Math.abs(value));
            });
  }

  @Test
  void aCertainVarianceGivesBlackScholes() {
    String barrier = monthly("type: barrier, option: call, strike: 100, lower: 90");
    double exact =
        Jobs.price(Jobs.of("{type: black-scholes, sigma: 0.2}", MARKET, barrier, "fourier"))
            .price();
    assertWithinErrors(
        Jobs.price(Jobs.of(HESTON, MARKET, barrier, PLAIN), "model.xi=0", "model.theta=0.04")
            .estimate(),
        exact);
  }

  @Test
  void aTighterToleranceTakesMoreSubstepsAndLeavesLessBias() {
    String job = Jobs.of(HESTON, MARKET, CALL, PLAIN);
    Result coarse = Jobs.price(job, "method.paths=256");
    Result fine = Jobs.price(job, "method.paths=65536");
    assertThat((Long) fine.details().get("substeps"))
        .isGreaterThan((Long) coarse.details().get("substeps"));
    assertThat(fine.estimate().numericalError().orElseThrow())
        .isPositive()
        .isLessThan(coarse.estimate().numericalError().orElseThrow());
  }

  @Test
  void threadsChangeNoBit() {
    Job job =
        Jobs.job(
            Jobs.of(HESTON, MARKET, monthly("type: asian, option: put, strike: 100"), PLAIN),
            "method.paths=65536");
    assertThat(Saltus.builder().threads(7).build().price(job).estimate())
        .isEqualTo(Saltus.builder().threads(1).build().price(job).estimate());
  }

  @Test
  void anExplodedForwardIsRefused() {
    String job = Jobs.of(VG_OU, MARKET, CALL, "auto");
    assertThatThrownBy(() -> Jobs.price(job, "model.correction=calendar", "model.model.drift=4"))
        .hasMessageContaining("has exploded by the time 1");
  }

  /** Where v is high the price expects to fall, so a call with no dividend is exercised early. */
  @Test
  void aBermudanCallIsExercisedUnderTheCalendarCorrection() {
    String model =
        "{type: time-changed, model: {type: black-scholes, sigma: 0.2, drift: -0.6}, clock: {type: cir, kappa: 1.21, theta: 0.55, xi: 1.79}, correction: calendar}";
    String call = "{type: bermudan, option: call, strike: 100, maturity: 1, dates: 4}";
    // The grid gives 15.199 within 0.005, and the European is worth 14.483.
    assertWithinErrors(Jobs.price(Jobs.of(model, MARKET, call, PLAIN)).estimate(), 15.199);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{type: time-changed, model: "
            + STABLE
            + ", clock: {type: cir, kappa: 1, theta: 1, xi: 1}}",
        "{type: sum, models: [" + HESTON + ", " + STABLE + "]}"
      })
  void aVarianceSwapOnAPowerTailIsRefused(String model) {
    String swap = monthly("type: variance-swap, volatilityStrike: 0.2");
    assertThatThrownBy(() -> Jobs.price(Jobs.of(model, MARKET, swap, PLAIN)))
        .hasMessageContaining("the contract's value is infinite");
  }

  @Test
  void whereThePathsMissTheTailOnlyTheBoundedSideIsPriced() {
    String model = "{type: heston, v0: 0.04, kappa: 0, theta: 0, xi: 2, rho: 0.9}";
    String call = Jobs.of(model, MARKET, CALL.replace("maturity: 1", "maturity: 5"), PLAIN);
    assertWithinErrors(Jobs.price(call).estimate(), Jobs.price(call, "method=fourier").price());
    assertThatThrownBy(() -> Jobs.price(call, "contract.type=lookback", "contract.dates=4"))
        .hasMessageContaining("the paths miss its tail");
  }

  @Test
  void jumpsOfOneSizeNameTheirSampler() {
    String model = HESTON.replace("heston", "bates, lambda: 0.5, jumpMean: -0.1, jumpStd: 0");
    assertThatThrownBy(() -> Jobs.price(Jobs.of(model, MARKET, PUT, PLAIN)))
        .hasMessageContaining("compound-poisson");
  }

  @Test
  void simulateWritesTheVariance(@TempDir Path folder) {
    Path job = JobFiles.write(folder, "job.yaml", Jobs.of(HESTON, MARKET, CALL, "auto"));
    List<String> lines =
        Cli.run("simulate", job, "--paths", 4096, "--output", "-", "--variance")
            .out()
            .lines()
            .toList();
    assertThat(lines.get(0)).isEqualTo("path,0,1,variance@0,variance@1");
    double mean =
        lines.stream()
            .skip(1)
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[4]))
            .average()
            .orElseThrow();
    assertThat(mean).isCloseTo(0.05 - 0.01 * Math.exp(-1.5), within(2e-3));
  }
}

package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.market.Market;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.payoff.PathPayoff;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.payoff.PayoffTransform;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.payoff.Trait;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Block;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.assembly.Saltus;
import dev.saltus.models.BlackScholes;
import dev.saltus.numerics.Black;
import dev.saltus.testkit.PricerContract;
import java.io.IOException;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

final class FourierSamplingTest {
  private static final String RANDOM = "{type: fourier-sampling, source: random, paths: 50000}";
  private static final String SOBOL = "{type: fourier-sampling, paths: 16384}";
  private static final String PATHS = "{type: monte-carlo, paths: 65536, controls: none}";
  private static final String MARKET = "{spot: 100, rate: 0.05}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";
  private static final String NIG = "{type: nig, alpha: 15, beta: -5, delta: 0.5}";
  private static final String VG = "{type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}";
  private static final String CGMY_CALL =
      Jobs.of("{type: cgmy, C: 1, G: 5, M: 5, Y: 0.5}", "{spot: 100, rate: 0.1}", CALL, RANDOM);

  private static double deviation(Result result) {
    return (Double) Objects.requireNonNull(result.details().get("sampleDeviation"));
  }

  private static void assertCovers(Estimate estimate, double truth) {
    assertThat(estimate.value())
        .isCloseTo(truth, within(Math.min(2 * estimate.halfWidth(), 0.1 * Math.abs(truth) + 2e-3)));
  }

  private static void assertAgreesWithPaths(String model, String market, String contract) {
    Estimate sampled = Jobs.price(Jobs.of(model, market, contract, SOBOL)).estimate();
    Estimate paths = Jobs.price(Jobs.of(model, market, contract, PATHS)).estimate();
    double reach = 2 * Math.hypot(sampled.halfWidth(), paths.halfWidth());
    assertThat(sampled.value()).as(contract).isCloseTo(paths.value(), within(reach));
    assertThat(sampled.standardError()).as(contract).isLessThan(0.05 * paths.value());
  }

  /** The prices and the deviations with the paper's samplers come from quadrature. */
  @Test
  void reproducesBelomestnyChenAndWangAndBeatsTheirSamplers() throws IOException {
    List<Result> results =
        Jobs.priceAll(Files.readString(Cli.example("papers/belomestny-chen-wang.yaml")));
    double[] prices = {19.8129488431, 4.5898091594, 1.2266282783};
    double[] targets = {1, 0.25, 0.3};
    for (int k = 0; k < 3; k++) {
      assertCovers(results.get(k).estimate(), prices[k]);
      assertCovers(results.get(k + 3).estimate(), prices[k]);
      assertThat(deviation(results.get(k + 3))).isLessThan(targets[k]);
    }
    assertThat(deviation(results.get(0))).isCloseTo(5.8822, within(0.2));
    assertThat(deviation(results.get(1))).isCloseTo(1.1512, within(0.1));
  }

  /** By quadrature, Laplace's density does best on this put near θ = 3, with 0.2392. */
  @Test
  void tunesWhatTheJobLeavesOpen() {
    Result put =
        Jobs.price(
            Jobs.of(NIG, "{spot: 100, rate: 0.05, dividend: 0.02}", CALL, RANDOM),
            "contract.option=put",
            "contract.maturity=0.5",
            "method.density=laplace",
            "method.damping=-9.3");
    assertThat(put.method().numbers("theta")[0]).isCloseTo(3, within(0.15));
    assertThat(deviation(put)).isLessThan(0.26);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tabulated", "exponential-power"})
  void theResolvedMethodRepeatsTheResult(String sampler) {
    Job job = Jobs.job(CGMY_CALL, "method.density=" + sampler, "method.paths=4096");
    Result first = Jobs.SALTUS.price(job);
    Result again = Jobs.SALTUS.price(job.withMethod(Method.of(first.method())));
    assertThat(again.estimate()).isEqualTo(first.estimate());
  }

  @ParameterizedTest
  @CsvSource({
    "european, call, direct, 10.4505836", "european, call, parity, 10.4505836",
    "european, call, covered, 10.4505836", "european, put, direct, 5.5735260",
    "european, put, parity, 5.5735260", "european, put, covered, 5.5735260",
    "digital, call, direct, 0.5323248", "digital, call, parity, 0.5323248",
    "digital, put, direct, 0.4189046", "digital, put, parity, 0.4189046"
  })
  void everyFormGivesBlackAndScholes(String type, String option, String form, double price) {
    Result result =
        Jobs.price(
            Jobs.of("{type: black-scholes, sigma: 0.2}", MARKET, CALL, SOBOL),
            "contract.type=" + type,
            "contract.option=" + option,
            "method.form=" + form);
    assertCovers(result.estimate(), price);
  }

  @Test
  void greeksComeFromTheSameSamples() {
    String job = Jobs.of("{type: black-scholes, sigma: 0.2}", MARKET, CALL, SOBOL);
    Result result = Jobs.price(job + "greeks: [delta, gamma, sigma, theta, rho]");
    double[] formulas = {0.63683065, 0.01876202, 37.52403469, -6.41402755, 53.23248155};
    List<Estimate> greeks = List.copyOf(result.greeks().values());
    for (int k = 0; k < formulas.length; k++) {
      assertCovers(greeks.get(k), formulas[k]);
      assertThat(greeks.get(k).standardError()).isLessThan(1e-3 * Math.abs(formulas[k]));
    }
  }

  /** Margrabe's formula, with a joint volatility of 0.25: the deltas are Φ(1/8) and −Φ(−1/8). */
  @Test
  void eachAssetHasItsOwnDelta() {
    String model =
        "{type: factor, loadings: [[1, 0], [0, 1]], factors:"
            + " [{type: black-scholes, sigma: 0.2}, {type: black-scholes, sigma: 0.15}]}";
    String market = "{rate: 0.05, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}";
    String exchange = "{type: spread, option: call, strike: 0, maturity: 1, long: A, short: B}";
    Result result = Jobs.price(Jobs.of(model, market, exchange, SOBOL) + "greeks: [delta]");
    List<Estimate> deltas = List.copyOf(result.greeks().values());
    assertCovers(result.estimate(), 9.9476450);
    assertCovers(deltas.get(0), 0.54973822);
    assertCovers(deltas.get(1), -0.45026178);
  }

  @Test
  void onlyTheTableKeepsThePowerTailOfVarianceGammaFinite() {
    String job =
        Jobs.of(VG, MARKET, "{type: european, option: call, strike: 98, maturity: 0.025}", RANDOM);
    Result tabulated = Jobs.price(job);
    assertCovers(tabulated.estimate(), 2.359842);
    assertThat(tabulated.warnings()).isEmpty();
    Result power = Jobs.price(job, "method.density=exponential-power", "method.paths=4096");
    assertThat(power.estimate().numericalError()).isEmpty();
    assertThat(power.warnings()).anyMatch(warning -> warning.contains("variance is infinite"));
  }

  /** The price is from Merton's series. */
  @Test
  void followsATransformThatDiesAwayAndComesBack() {
    String model = "{type: merton, sigma: 0.01, lambda: 30, jumpMean: -0.1, jumpStd: 0.001}";
    Result result = Jobs.price(Jobs.of(model, MARKET, CALL, SOBOL), "method.paths=131072");
    assertCovers(result.estimate(), 23.109724865);
    assertThat(result.standardError()).isLessThan(1e-3);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "call, dates: 1, lower: 105",
        "call, dates: 2, lower: 90",
        "put, dates: 3, lower: 80, upper: 115, rebate: 2",
        "call, dates: 4, lower: 80, upper: 130",
        "call, dates: 4, lower: 90",
        "put, dates: [0.4, 0.8], upper: 105, knock: in, rebate: 1"
      })
  void barriersAgreeWithPaths(String terms) {
    assertAgreesWithPaths(
        NIG, MARKET, "{type: barrier, strike: 100, maturity: 1, option: " + terms + "}");
  }

  @ParameterizedTest
  @CsvSource({
    "2, worst-of, call", "2, worst-of, put", "2, best-of, call", "2, best-of, put",
    "2, basket, call", "5, worst-of, put", "5, basket, put", "10, worst-of, call",
    "10, basket, put"
  })
  void optionsOnSeveralAssetsAgreeWithPaths(int assets, String type, String option) {
    String factors = String.join(", ", Collections.nCopies(assets + 1, NIG));
    List<List<Double>> loadings = new ArrayList<>();
    List<String> spots = new ArrayList<>();
    for (int asset = 0; asset < assets; asset++) {
      List<Double> row = new ArrayList<>(Collections.nCopies(assets + 1, 0.0));
      row.set(asset, 0.8);
      row.set(assets, 0.7);
      loadings.add(row);
      spots.add("{name: A" + asset + ", spot: " + (100 + asset % 3) + "}");
    }
    assertAgreesWithPaths(
        "{type: factor, factors: [" + factors + "], loadings: " + loadings + "}",
        "{rate: 0.05, assets: " + spots + "}",
        "{type: " + type + ", option: " + option + ", strike: 95, maturity: 1}");
  }

  @ParameterizedTest
  @ValueSource(strings = {"call, strike: 5", "put, strike: 5", "call, strike: -10"})
  void spreadsAgreeWithPaths(String terms) {
    assertAgreesWithPaths(
        "{type: factor, factors: [" + NIG + ", " + VG + "], loadings: [[1, 0.5], [-0.3, 1]]}",
        "{rate: 0.05, assets: [{name: A, spot: 100}, {name: B, spot: 96, dividend: 0.03}]}",
        "{type: spread, long: A, short: B, maturity: 1, option: " + terms + "}");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "method.damping=6 | damping must be in (1, 5), got 6",
        "method.damping=0.5 | damping must be in (1, 5), got 0.5",
        "method.damping=[2, 3] | damping must be one number",
        "method={type: fourier-sampling, density: tabulated, theta: 1} | density must be",
        "contract={type: lookback, option: call, strike: 1, maturity: 1, dates: 2} | no known Fourier",
        "contract={type: barrier, option: call, strike: 1, maturity: 1, dates: 52, lower: 9} | limit is 10"
      })
  void refusesWhatItCannotHonour(String setting, String message) {
    assertThatThrownBy(() -> Jobs.price(CGMY_CALL, setting))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void refusesADigitalOnALawWithAnAtom() {
    String model = "{type: merton, sigma: 0, lambda: 1, jumpMean: -0.1, jumpStd: 0.1}";
    assertThatThrownBy(
            () -> Jobs.price(Jobs.of(model, MARKET, CALL, SOBOL), "contract.type=digital"))
        .hasMessageContaining("decays too slowly");
  }

  /** Pays (S² − K)⁺, whose transform is 2 K^(1 − z/2) / (z(z − 2)). */
  private record PowerCall(double strike) implements PathPayoff {
    @Override
    public Schedule schedule() {
      return Schedule.at(1);
    }

    @Override
    public double value(Paths paths, int path) {
      return Math.max(Math.pow(paths.prices(0, 0)[path], 2) - strike, 0);
    }

    @Override
    public List<Trait> traits() {
      return List.of(
          PayoffTransform.of(
              Range.above(2),
              z ->
                  z.multiply(-Math.log(strike) / 2)
                      .add(Math.log(2 * strike))
                      .subtract(z.multiply(z.subtract(2)).log())));
    }
  }

  /** The square of the price is lognormal, with twice the volatility and a forward of exp(0.04). */
  @Test
  void pricesAPluginPayoffFromItsTransform() {
    Job job =
        Job.of(new BlackScholes(0.2), Market.of(1, 0), new PowerCall(Math.exp(0.04)))
            .withMethod(Method.fourierSampling().withPaths(16384));
    assertCovers(Jobs.SALTUS.price(job).estimate(), Math.exp(0.04) * 0.1585194189);
  }

  @Test
  void anotherMachineRebuildsTheSameWork() {
    List<BlockRequest> sent = new ArrayList<>();
    BlockExecutor recording =
        request -> {
          sent.add(request);
          return BlockExecutor.SEQUENTIAL.run(request);
        };
    Job job = Jobs.job(CGMY_CALL, "method.paths=256");
    Saltus.builder().executor(recording).build().price(job);
    BlockWork work = sent.get(0).work();
    Block block = sent.get(0).blocks().get(0);
    assertThat(Jobs.SALTUS.restore(job, work.plan()).orElseThrow().newWorker().apply(block))
        .containsExactly(work.newWorker().apply(block));
  }

  @Test
  void givesASecondOpinion() {
    Job job = Jobs.job(Jobs.of(NIG, MARKET, CALL, "fourier"));
    CrossCheck check = Jobs.SALTUS.check(job, Jobs.SALTUS.price(job));
    assertThat(check.agrees()).isTrue();
    assertThat(check.opinions())
        .anyMatch(opinion -> opinion.result().method().type().equals("fourier-sampling"));
  }

  @Test
  void isCheaperThanPathsInOneDimensionAtATightToleranceAndNotInFour() {
    String barrier = "{type: barrier, option: call, strike: 100, maturity: 1, dates: 4, lower: 90}";
    assertThat(cost(CALL, "fourier-sampling")).isLessThan(cost(CALL, "monte-carlo"));
    assertThat(cost(barrier, "fourier-sampling")).isGreaterThan(cost(barrier, "monte-carlo"));
  }

  private static double cost(String contract, String type) {
    String method = "{type: " + type + ", tolerance: 1e-5}";
    return Jobs.SALTUS.support(Jobs.job(Jobs.of(NIG, MARKET, contract, method))).cost();
  }

  /**
   * The price is a small remainder of the spot, and comes from frequencies that few samples reach.
   */
  @Test
  void theIntervalHoldsADayFromExpiry() {
    String job =
        Jobs.of(
            "{type: black-scholes, sigma: 0.12}",
            "{spot: 100, rate: 0}",
            "{type: european, option: call, strike: 99.8, maturity: 1/365}",
            "{type: fourier-sampling}");
    double exact = Black.price(OptionType.CALL, 100, 99.8, 0.12, 1 / 365.0);
    long covered =
        IntStream.rangeClosed(1, 150)
            .mapToObj(seed -> Jobs.price(job, "seed=" + seed).estimate())
            .filter(
                estimate ->
                    Math.abs(estimate.value() - exact)
                        <= Math.min(estimate.halfWidth(), 0.1 * exact))
            .count();
    // At a true 95%, fewer than 134 of 150 has a chance of 0.1%.
    assertThat(covered).isGreaterThanOrEqualTo(134);
  }

  @Nested
  final class Laws extends PricerContract {
    @Override
    protected Pricer pricer() {
      Spec method = Method.fourierSampling().withPaths(8192).spec();
      return Jobs.SALTUS.catalog().create(Pricer.class, method).instance();
    }
  }
}

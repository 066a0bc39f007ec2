package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.models.GeneralizedHyperbolic;
import dev.saltus.models.VarianceGamma;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Parameters at which pricing libraries are known to hang, overflow or jump. */
class ModelEdgeCasesTest {
  private static final String VARIANCE_GAMMA =
      "{type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}";
  private static final String FOURIER = "{type: fourier, tolerance: 1e-8}";
  private static final double BLACK_SCHOLES_CALL = 10.4505836;

  private static String call(String model, String method) {
    return Jobs.of(
        model,
        "{spot: 100, rate: 0.05}",
        "{type: european, option: call, strike: 100, maturity: 1}",
        method);
  }

  private static double price(String model, String... settings) {
    return Jobs.price(call(model, FOURIER), settings).price();
  }

  /** The second value is Black's formula integrated over the gamma clock, in mpmath. */
  @Test
  void varianceGammaPricesCloseToExpiry() {
    assertThat(price(VARIANCE_GAMMA, "contract.strike=98", "contract.maturity=0.025"))
        .isCloseTo(2.359842, within(5e-7));
    assertThat(price(VARIANCE_GAMMA, "contract.strike=98", "contract.maturity=1e-4"))
        .isCloseTo(2.001546932, within(2e-8));
  }

  /** The kurtosis is 3.8, so the sample variance of n paths has a relative error of √(2.8/n). */
  @ParameterizedTest
  @CsvSource({"inversion, 1", "inversion, 100", "inversion, 1000", "subordination, 1000"})
  void varianceGammaKeepsItsVarianceOverManySteps(String sampler, int steps) {
    StepSampler step =
        Jobs.SALTUS
            .catalog()
            .create(IncrementSampler.class, Spec.of(sampler))
            .instance()
            .prepare(StepRequest.of(new VarianceGamma(0.12, 0.2, -0.14), 1.0 / steps, 1e-9));
    RandomDraws draws = new RandomDraws(step, 10_000);
    double[] returns = new double[draws.count()];
    for (int k = 0; k < steps; k++) {
      double[] increments = draws.next().increments();
      Arrays.setAll(returns, i -> returns[i] + increments[i]);
    }
    double variance =
        Arrays.stream(returns).map(x -> Math.pow(x + 0.14, 2)).average().orElseThrow();
    assertThat(variance / 0.01832).isCloseTo(1, within(4 * Math.sqrt(2.8 / draws.count())));
  }

  @ParameterizedTest
  @CsvSource({"0.9999, 28.59562, 5e-6", "1, 28.5981, 5e-5", "1.0001, 28.60065, 5e-6"})
  void cgmyIsContinuousThroughOne(double y, double expected, double rounding) {
    assertThat(cgmy(y)).isCloseTo(expected, within(rounding));
  }

  @Test
  void cgmyIsContinuousThroughZero() {
    double limit =
        price(
            "{type: variance-gamma, sigma: 0.282842712474619, nu: 1, theta: 0}", "market.rate=0.1");
    assertThat(cgmy(0)).isCloseTo(limit, within(2e-8));
    assertThat((cgmy(-1e-4) + cgmy(1e-4)) / 2).isCloseTo(limit, within(1e-7));
    assertThat(cgmy(-1e-12)).isCloseTo(limit, within(2e-8));
  }

  private static double cgmy(double y) {
    return price("{type: cgmy, C: 1, G: 5, M: 5, Y: " + y + "}", "market.rate=0.1");
  }

  @Test
  void cgmyNeedsOnlyAForward() {
    String model = "{type: cgmy, C: 1, G: 5, M: 1.05, Y: 0.5}";
    Result sampled = Jobs.price(call(model, "{type: monte-carlo, tolerance: 0.01}"));
    assertThat(price(model))
        .isStrictlyBetween(0.0, 100.0)
        .isCloseTo(
            sampled.price(),
            within(Math.min(4 * sampled.standardError() + 1e-3, 0.02 * sampled.price() + 1e-3)));
    assertThatThrownBy(() -> price(model, "model.M=0.9"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("M must be above 1 for a forward to exist, got 0.9");
  }

  @Test
  void missingEsscherParameterSuggestsMeanCorrection() {
    assertThatThrownBy(() -> price("{type: nig, alpha: 2, beta: 0, delta: 0.01, measure: esscher}"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContainingAll("no Esscher parameter", "mean-correcting");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "nig",
        "generalized-hyperbolic, lambda: 1",
        "generalized-hyperbolic, lambda: -7.3"
      })
  void hugeAlphaAndDeltaTendToBlackScholes(String type) {
    assertThat(price("{type: " + type + ", alpha: 1e9, beta: -3, delta: 4e7}"))
        .isCloseTo(BLACK_SCHOLES_CALL, within(1e-7));
  }

  @Test
  void hyperbolicCdfRisesToOneFarOut() {
    CharacteristicFunction law = new GeneralizedHyperbolic(1, 3, 2, 1).logReturn(1);
    Cdf cdf =
        Jobs.SALTUS
            .catalog()
            .create(CdfInverter.class, Spec.of("auto"))
            .instance()
            .invert(InversionRequest.of(law, 1e-12));
    assertThat(List.of(1 - 1e-12, cdf.below(80), cdf.below(85), cdf.below(1000), 1.0)).isSorted();
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-8"})
  void vanishingVolatilityLeavesTheDiscountedForward(String sigma) {
    String job = call("{type: black-scholes, sigma: " + sigma + "}", "auto");
    Result result = Jobs.price(job + "greeks: [delta, gamma]", "contract.strike=90");
    assertThat(result.price()).isCloseTo(14.389352, within(5e-7));
    assertThat(result.greeks())
        .hasEntrySatisfying("delta", delta -> assertThat(delta.value()).isCloseTo(1, within(1e-7)))
        .hasEntrySatisfying("gamma", gamma -> assertThat(gamma.value()).isCloseTo(0, within(1e-7)));
  }

  /** Merton's series, whose first term is the atom, gives the expected value. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        FOURIER,
        "{type: monte-carlo, tolerance: 1e-3}",
        "{type: monte-carlo, tolerance: 1e-2, sampler: compound-poisson}"
      })
  void mertonWithoutDiffusionKeepsItsAtom(String method) {
    Result result =
        Jobs.price(
            call("{type: merton, sigma: 0, lambda: 1, jumpMean: -0.1, jumpStd: 0.2}", method));
    assertThat(result.price())
        .isCloseTo(10.785089958, within(Math.min(4 * result.standardError() + 2e-8, 0.05)));
  }
}

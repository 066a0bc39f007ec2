package dev.saltus.assembly;

import static dev.saltus.assembly.Texts.CALL;
import static dev.saltus.assembly.Texts.job;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.Strip;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.models.Cgmy;
import dev.saltus.pricers.payoff.European;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SensitivitiesTest {
  private static final String VARIANCE_GAMMA =
      "model={type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}";
  private static final String SPREAD =
      """
      model:
        type: factor
        factors: [{type: black-scholes, sigma: 0.2}, {type: nig, alpha: 15, beta: -5, delta: 0.5}]
        loadings: [[1, 0.5], [0.3, -1]]
      market: {rate: 0.05, assets: [{name: A, spot: 100}, {name: B.L, spot: 90}]}
      contract: {type: spread, option: call, long: a, short: B.L, strike: 5, maturity: 1}
      """;

  private static LevyModel moved(Job job, double shift) {
    return (LevyModel) Sensitivities.of(job).get(0).at(shift).model();
  }

  @Test
  void theMarketsGreeksKeepTheirNames() {
    Job job = job(CALL, VARIANCE_GAMMA, "greeks=Theta,MODEL.theta,nu,rho,theta");
    assertThat(Sensitivities.of(job))
        .extracting(sensitivity -> sensitivity.name() + " " + sensitivity.kind())
        .containsExactly("theta TIME", "model.theta PARAMETER", "nu PARAMETER", "rho RATE");
  }

  @Test
  void aListOfParametersIsWarnedAboutTheta() {
    Job job = job(CALL, VARIANCE_GAMMA, "greeks=sigma,nu,theta");
    assertThat(Sensitivities.warnings(job, Sensitivities.of(job)))
        .singleElement()
        .asString()
        .contains("model.theta");
  }

  @Test
  void assetsAndFactorsAreNamedByPath() {
    assertThat(
            job(SPREAD, "greeks=[delta, gamma.b.l, factors.1.delta, alpha, 'loadings[1][0]']")
                .greekNames())
        .containsExactly(
            "delta.A", "delta.B.L", "gamma.B.L", "factors[1].delta", "alpha", "loadings[1][0]");
  }

  @Test
  void aKeyThatAFactorCannotHonourIsRefused() {
    assertThatThrownBy(() -> job(SPREAD, "model.factors[0].measure=esscher"))
        .hasMessageContaining("applies only to a job's own model");
    assertThatThrownBy(() -> job(SPREAD, "model.measure=esscher"))
        .hasMessageContaining("setting model.measure: measure must be mean-correcting");
    assertThatThrownBy(() -> job(SPREAD, "model.horizon=0.5"))
        .hasMessageContaining("give it to each factor");
  }

  @Test
  void aFitsAssetsMayNotChangePlaces() {
    assertThatThrownBy(() -> job(SPREAD, "provenance={assets: [B.L, A]}"))
        .hasMessageContaining("job.yaml:5: assets must be in the order of the fitted model");
  }

  @Test
  void correlationsFollowTheLoadings() {
    double normal = 0.04;
    double nig = 0.5 * 225 / Math.pow(200, 1.5);
    double expected =
        (0.3 * normal - 0.5 * nig) / Math.sqrt((normal + 0.25 * nig) * (0.09 * normal + nig));
    Saltus saltus = Saltus.builder().plugin(new ScriptedPlugin()).build();
    Result result = saltus.price(job(SPREAD).withMethod(Method.of(Spec.of("exact"))));
    List<?> rows = (List<?>) result.details().get("correlations");
    assertThat((Double) ((List<?>) rows.get(0)).get(1)).isCloseTo(expected, within(1e-12));
  }

  /** Under Esscher's measure the model's own growth is the carry, so a move must solve it again. */
  @ParameterizedTest
  @CsvSource({"rho, 0.06", "nu, 0.05"})
  void eachMoveChangesTheMeasureAgain(String greek, double carry) {
    LevyModel model =
        moved(
            job(
                CALL,
                VARIANCE_GAMMA,
                "model.measure=esscher",
                "model.horizon=2",
                "greeks=" + greek),
            0.01);
    assertThat(model.drift() + model.logMgf(1)).isCloseTo(carry, within(1e-12));
  }

  @Test
  void aModelBuiltInJavaMovesByItsComponents() {
    Job job =
        Job.of(new Cgmy(4, 50, 60, 0.7).withHorizon(2), Market.of(100, 0.05), European.call(100, 1))
            .withGreeks(Greek.parameter("M"));
    assertThat(job.greekNames()).containsExactly("M");
    assertThat(moved(job, 1)).isEqualTo(new Cgmy(4, 50, 61, 0.7).withHorizon(2));
  }

  private record Normalised(double sigma, double scale) implements LevyModel {
    @Override
    public Complex exponent(Complex u) {
      return u.multiply(u).multiply(-sigma * sigma / 2).add(sigma - scale);
    }

    @Override
    public Strip strip() {
      return Strip.ALL;
    }
  }

  @Test
  void componentsThatDependOnEachOtherAreNotMoved() {
    Job job =
        Job.of(new Normalised(0.2, 0.2), Market.of(100, 0.05), European.call(100, 1))
            .withGreeks(Greek.parameter("sigma"));
    assertThatThrownBy(() -> moved(job, 0.01)).hasMessageContaining("independent parameters");
  }
}

package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.model.AdditiveModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.parameter.ModelParameters;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.Job;
import dev.saltus.models.BlackScholes;
import dev.saltus.numerics.Black;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Models whose law changes with time, through every engine. */
class AdditivePricesTest {
  private static final String MARKET = "{spot: 100, rate: 0.03, dividend: 0.01}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";
  private static final String ASIAN =
      "{type: asian, option: call, strike: 100, maturity: 1, dates: 4}";
  private static final String BARRIER =
      "{type: barrier, option: put, strike: 100, maturity: 1, dates: 4, lower: 75}";
  private static final String NIG = "{type: nig, alpha: 25, beta: -14, delta: 0.8}";
  private static final String KOU =
      "{type: kou, sigma: 0.14, lambda: 2.5, pUp: 0.25, etaUp: 20, etaDown: 7}";
  private static final String PIECES =
      pieces(0.1, NIG, 0.45, KOU, "{type: nig, alpha: 6, beta: -4, delta: 0.16}");
  private static final String SATO_NIG =
      "{type: sato, base: {type: nig, alpha: 4, beta: -2.5, delta: 0.17}, exponent: 0.58}";
  private static final String SATO_GAMMA =
      "{type: sato, base: {type: variance-gamma, sigma: 0.2, nu: 0.8, theta: -0.2}, exponent: 0.6}";
  private static final String SAMPLED = "{type: monte-carlo, paths: 8192}";

  private static String pieces(
      double firstEnd, String first, double secondEnd, String second, String last) {
    return "{type: piecewise, pieces: [{until: %s, model: %s}, {until: %s, model: %s}, {model: %s}]}"
        .formatted(firstEnd, first, secondEnd, second, last);
  }

  private static String normal(double sigma) {
    return "{type: black-scholes, sigma: " + sigma + "}";
  }

  private static Result price(String model, String contract, String method, String... settings) {
    return Jobs.price(Jobs.of(model, MARKET, contract, method), settings);
  }

  private static void assertHolds(@Nullable Estimate found, double expected, double slack) {
    assertThat(Objects.requireNonNull(found).value())
        .isCloseTo(expected, within(2 * found.halfWidth() + slack));
  }

  /** From code that shares nothing with Saltus: contour integrals, FFT recursions and lattices. */
  static Stream<Arguments> references() {
    return Stream.of(
        Arguments.of(
            SATO_NIG,
            "{type: european, option: put, strike: 90, maturity: 0.25}",
            1.5444160132,
            1e-9),
        Arguments.of(
            SATO_GAMMA,
            "{type: cliquet, maturity: 1, dates: 12, localFloor: -0.04, localCap: 0.04, globalFloor: 0, notional: 100}",
            10.653627,
            3e-6),
        Arguments.of(PIECES, ASIAN.replace("4}", "12, average: geometric}"), 6.3508672982, 1e-9),
        Arguments.of(PIECES, BARRIER.replace("dates: 4", "dates: 26"), 2.2750651, 1e-6));
  }

  @ParameterizedTest
  @MethodSource("references")
  void meetsIndependentValues(String model, String contract, double value, double uncertainty) {
    Result exact = price(model, contract, "fourier");
    assertThat(exact.reachedTolerance()).isTrue();
    assertHolds(exact.estimate(), value, uncertainty);
    assertHolds(price(model, contract, SAMPLED).estimate(), value, uncertainty);
  }

  @ParameterizedTest
  @ValueSource(strings = {"fourier", SAMPLED, "{type: fourier-sampling, paths: 4096}"})
  void equalPiecesGiveTheLevyPrice(String method) {
    String contract = method.contains("sampling") ? CALL : BARRIER;
    assertThat(price(pieces(0.1, KOU, 0.5, KOU, KOU), contract, method).price())
        .isCloseTo(price(KOU, contract, method).price(), within(1e-9));
  }

  @Test
  void equalPiecesGiveTheLevyPriceUnderEsscher() {
    assertThat(
            price(pieces(0.1, NIG, 0.5, NIG, NIG), ASIAN, "fourier", "model.measure=esscher")
                .price())
        .isCloseTo(price(NIG, ASIAN, "fourier", "model.measure=esscher").price(), within(1e-7));
  }

  /** A wrong mean would be dropped with a warning, or else move the price. */
  @ParameterizedTest
  @CsvSource({
    "asian, controls, lower-bound",
    "asian, controls, geometric-asian",
    "asian, controls, levy-basket",
    "asian, controls, brownian-twin",
    "asian, tilt, 2",
    "barrier, smoothing, survival",
    "barrier, controls, vanilla",
    "barrier, importance, stratified-tails",
    "lookback, controls, levy-extreme",
    "lookback, controls, brownian-basket"
  })
  void eachReductionOfVarianceServes(String type, String key, String value) {
    String contract = type.equals("barrier") ? BARRIER : ASIAN.replace("asian", type);
    Result sampled = price(PIECES, contract, SAMPLED, "method." + key + "=" + value);
    assertThat(sampled.warnings()).isEmpty();
    assertHolds(sampled.estimate(), price(PIECES, contract, "fourier").price(), 1e-6);
  }

  /** Without a second step drawn from the falls, the factor is near 1e4. */
  @Test
  void theLowerBoundFollowsCrashes() {
    String crashes = "{type: kou, sigma: 0.15, lambda: 0.3, pUp: 0.2, etaUp: 20, etaDown: 2.5}";
    String model = pieces(0.1, normal(0.15), 0.2, normal(0), crashes);
    String monthly = ASIAN.replace("dates: 4", "dates: 12");
    Result sampled =
        price(model, monthly, SAMPLED, "method.controls=lower-bound", "method.source=random");
    assertHolds(sampled.estimate(), price(model, monthly, "fourier").price(), 1e-6);
    assertThat(sampled.varianceReductionFactor().orElseThrow()).isGreaterThan(1e5);
  }

  /**
   * With no carry the price is Black's at the total variance v, and its slope in v is 100 φ(√v/2) /
   * (2√v). A passing day takes the first piece's variance away, since the knots come nearer, but
   * the last day's from a Sato process.
   */
  @ParameterizedTest
  @ValueSource(strings = {"fourier", SAMPLED, "{type: fourier-sampling, paths: 4096}"})
  void greeksAreThoseOfTheTotalVariance(String method) {
    double variance = 0.01 * 0.25 + 0.49 * 0.09 + 0.5 * 0.01;
    double slope = 100 * Math.exp(-variance / 8) / Math.sqrt(8 * Math.PI * variance);
    String market = "{spot: 100, rate: 0}";
    Map<String, Estimate> greeks =
        Jobs.price(
                Jobs.of(
                        pieces(0.01, normal(0.5), 0.5, normal(0.3), normal(0.1)),
                        market,
                        CALL,
                        method)
                    + "greeks: [theta, vega, 'pieces[1].model.sigma']")
            .greeks();
    assertHolds(greeks.get("theta"), -0.25 * slope, 1e-7);
    assertHolds(greeks.get("vega"), 2 * Math.sqrt(variance) * slope, 1e-7);
    assertHolds(greeks.get("pieces[1].model.sigma"), 2 * 0.3 * 0.49 * slope, 1e-7);
    String sato = "{type: sato, base: " + normal(Math.sqrt(variance)) + ", exponent: 0.7}";
    assertHolds(
        Jobs.price(Jobs.of(sato, market, CALL, method) + "greeks: [theta]").greeks().get("theta"),
        -1.4 * variance * slope,
        1e-7);
  }

  /** Margrabe's formula: the log of the ratio has the variance 0.5² × 0.052 + 0.2². */
  @Test
  void anAdditiveSumIsAFactor() {
    String common =
        "{type: sum, models: [%s, {type: sato, base: %s, exponent: 0.7}]}"
            .formatted(
                pieces(0.2, normal(0.4), 0.5, normal(0), normal(0)), normal(Math.sqrt(0.02)));
    String model =
        "{type: factor, factors: [%s, %s], loadings: [[1, 0], [0.5, 1]]}"
            .formatted(common, normal(0.2));
    String market = "{rate: 0, assets: [{name: A, spot: 100}, {name: B, spot: 100}]}";
    double exact = Black.price(OptionType.CALL, 100, 100, Math.sqrt(0.053), 1);
    for (String method : List.of("fourier", SAMPLED)) {
      assertHolds(
          Jobs.price(
                  Jobs.of(
                      model,
                      market,
                      "{type: spread, long: A, short: B, option: call, strike: 0, maturity: 1}",
                      method))
              .estimate(),
          exact,
          1e-9);
    }
  }

  @Test
  void aKnotMayBeADateAndIsNoParameter() {
    String dated = PIECES.replace("until: 0.1,", "until: 2027-03-15,");
    Job job = Jobs.job(Jobs.of(dated, MARKET, CALL, "fourier"), "market.valuationDate=2027-01-01");
    assertThat(job.model())
        .isEqualTo(
            Jobs.job(Jobs.of(PIECES, MARKET, CALL, "fourier"), "model.pieces[0].until=0.2")
                .model());
    assertThat(Jobs.SALTUS.reader().job(job.definition().orElseThrow()).model())
        .as("as a cluster reads it")
        .isEqualTo(job.model());
    assertThat(ModelParameters.of(job.model()).values())
        .containsEntry("pieces[1].model.etaUp", 20.0)
        .doesNotContainKey("pieces[0].until");
    assertThatThrownBy(() -> price(PIECES, CALL, "auto", "greeks=until"))
        .hasMessageContaining("unknown Greek");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "until: 0.45 | until: 0.05 | pieces[1].until must lie after the piece before",
        "until: 0.45, | '' | pieces[1] needs until",
        "until: 0.45 | untill: 0.45 | untill",
        NIG + "|" + SATO_NIG + "| model must be a Levy model of one asset, got sato"
      })
  void faultyPiecesAreRefused(String right, String wrong, String reason) {
    assertThatThrownBy(() -> price(PIECES.replace(right, wrong), CALL, "auto"))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining(reason);
  }

  @Test
  void satoRefusesAMaturityWithNoForwardAndAChangeOfMeasure() {
    assertThatThrownBy(() -> price(SATO_NIG, CALL, "auto", "contract.maturity=30"))
        .hasMessageContaining("by the last date, so its alpha must be above");
    assertThatThrownBy(() -> price(SATO_NIG, CALL, "auto", "model.measure=esscher"))
        .hasMessageContaining("measure must be mean-correcting");
  }

  /** It takes each step's variance rate at the step's end. */
  private record Unsummed() implements AdditiveModel {
    @Override
    public StepLaw increment(double from, double to) {
      return new StepLaw(new BlackScholes(0.2 + 0.1 * to), to - from);
    }
  }

  @Test
  void stepsThatDoNotAddUpAreRefused() {
    Job job = Jobs.job(Jobs.of(NIG, MARKET, CALL, "auto"));
    assertThatThrownBy(() -> Jobs.SALTUS.price(Job.of(new Unsummed(), job.market(), job.payoff())))
        .hasMessageContaining("do not add up");
  }

  @Test
  void codeThatAssumesLevyStepsIsNotOfferedTheJob() {
    Valuation changing = Jobs.SALTUS.valuation(Jobs.job(Jobs.of(PIECES, MARKET, ASIAN, "auto")));
    Valuation levy = Jobs.SALTUS.valuation(Jobs.job(Jobs.of(NIG, MARKET, ASIAN, "auto")));
    ControlBasket unaware = request -> Optional.empty();

    assertThat(Stream.of(JobFeature.values()).filter(changing::has))
        .containsExactly(JobFeature.CHANGING_LAW);
    assertThat(changing.featureUnhandledBy(unaware)).contains(JobFeature.CHANGING_LAW);
    assertThat(changing.dynamics()).isEmpty();
    assertThat(levy.featureUnhandledBy(unaware)).isEmpty();
    assertThat(levy.dynamics()).isPresent();
  }
}

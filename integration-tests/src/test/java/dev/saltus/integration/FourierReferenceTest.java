package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.market.Market;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.Job;
import dev.saltus.assembly.Method;
import dev.saltus.models.affine.Heston;
import dev.saltus.pricers.payoff.European;
import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The deterministic pricer against published and independently recomputed prices. */
class FourierReferenceTest {
  private static final String FLAT = "{spot: 100, rate: 0.05}";
  private static final String BLACK_SCHOLES = "{type: black-scholes, sigma: 0.2}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";

  /** Each price must be within its own error of the reference, which is known to {@code known}. */
  private static void assertPrices(String example, double known, double... expected)
      throws IOException {
    List<Result> results = Jobs.priceAll(Files.readString(Cli.example(example)));
    assertThat(results).hasSize(expected.length);
    for (int i = 0; i < expected.length; i++) {
      assertPrice(results.get(i), known, expected[i]);
    }
  }

  private static void assertPrice(Result result, double known, double expected) {
    assertThat(result.reachedTolerance()).isTrue();
    assertThat(result.estimate().halfWidth()).isLessThan(1.3e-6);
    assertThat(result.price())
        .as(result.name())
        .isCloseTo(expected, within(Math.min(result.estimate().halfWidth() + known, 1e-6)));
  }

  private static Result price(String model, String market, String contract, String... settings) {
    return Jobs.price(Jobs.of(model, market, contract, "{type: fourier}"), settings);
  }

  @Test
  void ballottaAndKyriakouTableTwo() throws IOException {
    assertPrices(
        "papers/ballotta-kyriakou-exact.yaml",
        1e-10,
        6.3037217214,
        9.6597298279,
        14.0691075681,
        19.5655063375,
        26.0513071833,
        23.0533413766,
        15.5249094697,
        9.6433979058,
        5.8405199494,
        3.6888018523,
        8.8650104569,
        5.2601098630,
        2.6325293907,
        0.9893848285,
        0.1959467890,
        7.0254395681,
        10.9516635203,
        15.8165235391,
        21.5315268683,
        27.9847103283,
        23.1589596961,
        16.2348438484,
        10.9196711833,
        7.1342009065,
        4.5865594868,
        4.9206505773,
        2.7330648816,
        1.2982516982,
        0.4734522087,
        0.0944078557);
  }

  @Test
  void ballottaAndKyriakouSpreads() throws IOException {
    assertPrices(
        "papers/ballotta-kyriakou-spreads.yaml",
        1e-10,
        31.4700210069,
        21.9408431263,
        13.1688697088,
        6.4435412753);
  }

  @Test
  void chenFengAndLinAsians() throws IOException {
    assertPrices(
        "papers/chen-feng-lin-exact.yaml",
        5e-11,
        3.6045616445898,
        3.6985737927167,
        3.7193379844,
        3.8016777526);
  }

  @Test
  void dingecAndHormannOnDailyDates() throws IOException {
    assertPrices(
        "papers/dingec-hormann-exact.yaml",
        1e-9,
        12.235511057,
        4.907282326,
        1.237644225,
        7.511781328,
        3.278648604,
        1.267744942);
  }

  @Test
  void bermudanPuts() throws IOException {
    assertPrices("bermudans.yaml", 5e-7, 10.479520, 28.829782);
  }

  /**
   * The one-year rows are Alan Lewis's, as QuantLib's test suite quotes them. The ten-year row,
   * which breaks Feller's condition, is the reference value of Fang and Oosterlee.
   */
  @ParameterizedTest
  @CsvSource({
    "0.04, 4, 0.25, 1, -0.5, 0.01, 0.02, 1, 80, 26.774758743998854, 1e-14",
    "0.04, 4, 0.25, 1, -0.5, 0.01, 0.02, 1, 100, 16.070154917028834, 1e-14",
    "0.04, 4, 0.25, 1, -0.5, 0.01, 0.02, 1, 120, 9.024913483457836, 1e-14",
    "0.0175, 1.5768, 0.0398, 0.5751, -0.5711, 0, 0, 10, 100, 22.318945791, 5e-10",
    "0.04, 1, 0.04, 0, 0, 0.05, 0, 1, 100, 10.450583572185565, 1e-14",
    "0.04, 1, 0.04, 1e-10, 0, 0.05, 0, 1, 100, 10.450583572185565, 1e-14"
  })
  void heston(
      double v0,
      double kappa,
      double theta,
      double xi,
      double rho,
      double rate,
      double dividend,
      double maturity,
      double strike,
      double expected,
      double known) {
    Job job =
        Job.of(
            new Heston(v0, kappa, theta, xi, rho),
            Market.of(100, rate, dividend),
            European.call(strike, maturity));
    for (String scheme : List.of("contour", "cos")) {
      Method method = Method.fourier().with("scheme", scheme).withTolerance(5e-9);
      Result result = Jobs.SALTUS.price(job.withMethod(method));
      assertPrice(result, known, expected);
    }
  }

  @ParameterizedTest
  @CsvSource({"0.9999, 28.59562, 5e-6", "1, 28.5981, 5e-5", "1.0001, 28.60065, 5e-6"})
  void cgmyIsContinuousAtItsPole(double y, double expected, double known) {
    Result result =
        price("{type: cgmy, C: 1, G: 5, M: 5, Y: " + y + "}", "{spot: 100, rate: 0.1}", CALL);
    assertThat(result.price()).isCloseTo(expected, within(known));
  }

  @Test
  void varianceGammaCloseToExpiry() {
    String model = "{type: variance-gamma, sigma: 0.12, nu: 0.2, theta: -0.14}";
    assertPrice(
        price(model, FLAT, CALL, "contract.strike=98", "contract.maturity=0.025"), 5e-7, 2.359842);
  }

  @Test
  void asianWhenTheRateIsTheDividend() {
    String asian = "{type: asian, option: call, strike: 100, maturity: 1, dates: 12}";
    assertThat(price(BLACK_SCHOLES, "{spot: 100, rate: 0.03, dividend: 0.03}", asian).price())
        .isCloseTo(4.7443, within(5e-5));
    assertPrice(price(BLACK_SCHOLES, FLAT, asian, "contract.average=geometric"), 5e-7, 5.940200);
  }

  /** The references are Black and Scholes's formulas. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        CALL,
        "{type: barrier, option: call, strike: 100, maturity: 1, dates: 12, lower: 1}",
        "{type: bermudan, option: call, strike: 100, maturity: 1, dates: 12}",
        "{type: lookback, option: call, strike: 100, maturity: 1, dates: 1, includeSpot: false}"
      })
  void greeksOfWhatIsInEffectACall(String contract) {
    Result result =
        price(BLACK_SCHOLES, FLAT, contract, "greeks=[delta, gamma, sigma, theta, rho]");
    Map.of(
            "delta",
            0.6368306511756191,
            "gamma",
            0.018762017345846895,
            "sigma",
            37.52403469169379,
            "theta",
            -6.414027546438197,
            "rho",
            53.232481545376345)
        .forEach(
            (name, expected) -> {
              Estimate greek = Objects.requireNonNull(result.greeks().get(name));
              assertThat(greek.value()).as(name).isCloseTo(expected, within(greek.halfWidth()));
              assertThat(greek.value() / expected).as(name).isCloseTo(1, within(1e-6));
              assertThat(greek.halfWidth()).as(name).isLessThan(1e-3 * Math.abs(expected));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "1e-8"})
  void greeksWithoutVolatility(String sigma) {
    Result result =
        price(
            BLACK_SCHOLES,
            FLAT,
            CALL,
            "model.sigma=" + sigma,
            "contract.strike=90",
            "greeks=[delta, gamma, sigma]");
    assertPrice(result, 1e-13, 100 - 90 * Math.exp(-0.05));
    Map.of("delta", 1.0, "gamma", 0.0, "sigma", 0.0)
        .forEach(
            (name, expected) -> {
              Estimate greek = Objects.requireNonNull(result.greeks().get(name));
              assertThat(greek.value())
                  .as(name)
                  .isCloseTo(expected, within(Math.min(greek.halfWidth(), 1e-6)));
            });
  }

  @ParameterizedTest
  @ValueSource(strings = {CALL, "{type: asian, option: put, strike: 100, maturity: 1, dates: 12}"})
  void autoChoosesItAndItsMethodCanBePastedBack(String contract) {
    Job job = Jobs.job(Jobs.of(BLACK_SCHOLES, FLAT, contract, "auto"));
    Result first = Jobs.SALTUS.price(job);
    Result again = Jobs.SALTUS.price(job.withMethod(Method.of(first.method())));
    assertThat(first.method().type()).isEqualTo("fourier");
    assertThat(again.estimate()).isEqualTo(first.estimate());
    assertThat(again.method()).isEqualTo(first.method());
  }
}

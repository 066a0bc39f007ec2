package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.pricing.Result;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The samplers on the puts of Ballotta and Kyriakou's Table II, and where they must refuse. */
class CgmySamplersTest {
  private static final String SET_I = "{type: cgmy, C: 0.5, G: 2, M: 3.5, Y: 0.5}";
  private static final String SET_II = "{type: cgmy, C: 0.1, G: 2, M: 3.5, Y: 1.5}";

  /** The reference prices for the strikes 80 to 120, which are good to 1e-4. */
  private static final double[] PUTS_I = {6.3037, 9.6597, 14.0691, 19.5655, 26.0513};

  private static final double[] PUTS_II = {7.0254, 10.9517, 15.8165, 21.5315, 27.9847};

  private static final Pattern LOST_VARIANCE =
      Pattern.compile("variance of (?:up to )?(\\S+) a year");

  private static String put(String model, String sampler, int paths) {
    return Jobs.of(
        model,
        "{spot: 100, rate: 0.04}",
        "{type: european, option: put, strike: 100, maturity: 1}",
        "{type: monte-carlo, controls: none, sampler: %s, paths: %d}".formatted(sampler, paths));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "I  | inversion | 65536",
        "II | inversion | 65536",
        "I  | subordination | 65536",
        "II | subordination | 65536",
        "I  | poirot-tankov | 65536",
        "II | poirot-tankov | 65536",
        "I  | acceptance-rejection | 16384",
        "II | acceptance-rejection | 4096",
        "I  | {type: madan-yor, threshold: 1e-4} | 16384",
        "II | {type: madan-yor, threshold: 1e-4} | 4096",
        "I  | {type: rosinski, terms: 50} | 16384",
        "II | {type: rosinski, terms: 300} | 4096"
      })
  void reproducesThePuts(String set, String sampler, int paths) {
    double[] puts = set.equals("I") ? PUTS_I : PUTS_II;
    String job = put(set.equals("I") ? SET_I : SET_II, sampler, paths);
    for (int k = 0; k < puts.length; k++) {
      int strike = 80 + 10 * k;
      Result result = Jobs.price(job, "contract.strike=" + strike);
      assertThat(result.price())
          .as("the put at %d", strike)
          .isCloseTo(
              puts[k], within(4 * result.standardError() + statedBias(result, strike) + 1e-4));
    }
  }

  /**
   * A lost variance v moves a put by at most v K max(1, density) / 2; the densities are below 2.
   */
  private static double statedBias(Result result, double strike) {
    OptionalDouble bound = result.estimate().numericalError();
    if (bound.isPresent()) {
      return bound.getAsDouble();
    }
    Matcher stated = LOST_VARIANCE.matcher(String.join(" ", result.warnings()));
    assertThat(stated.find()).as("whether %s states a bias", result.warnings()).isTrue();
    return strike * Double.parseDouble(stated.group(1));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "compound-poisson | C: 1, Y: 0.5 | finitely many jumps",
        "subordination | C: 1, Y: -2 | on a clock",
        "rosinski | C: 1, Y: 0 | Y must be above 0, got 0",
        "acceptance-rejection | C: 1, Y: 1 | Y must differ from 1",
        "poirot-tankov | C: 40, Y: 0.5 | no error bar would hold",
        "compound-poisson | C: 1, Y: -1e-9 | one draw would take"
      })
  void refusalNamesASamplerThatServes(String sampler, String parameters, String reason) {
    String job = put("{type: cgmy, G: 5, M: 5, " + parameters + "}", sampler, 1024);
    assertThatThrownBy(() -> Jobs.price(job)).hasMessageContainingAll(sampler, reason, "inversion");
  }

  @Test
  void truncationThatCannotBeHonouredIsRefused() {
    String job = put(SET_I, "{type: acceptance-rejection, truncation: 2}", 1024);
    assertThatThrownBy(() -> Jobs.price(job))
        .hasMessageContaining("truncation must be left out unless Y is above 1");
  }

  @Test
  void weightedDrawsServeOneDateOnly() {
    String job = put(SET_I, "poirot-tankov", 1024);
    assertThatThrownBy(() -> Jobs.price(job, "contract.type=asian", "contract.dates=12"))
        .hasMessageContainingAll("whole paths", "inversion");
  }
}

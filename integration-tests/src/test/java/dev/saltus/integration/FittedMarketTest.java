package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.numerics.Black;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The file that {@code calibrate} saves, as a job's model and market. */
final class FittedMarketTest {
  private static final LocalDate TODAY = LocalDate.of(2025, 3, 14);
  private static final double VOLATILITY = 0.25;
  private static final List<Terms> TERMS =
      List.of(new Terms(40, 100.9, 0.996), new Terms(200, 99.2, 0.985), new Terms(500, 104, 0.93));

  private record Terms(int days, double forward, double discount) {
    double price(OptionType type, double strike) {
      return discount * Black.price(type, forward, strike, VOLATILITY, days / 365.0);
    }
  }

  @TempDir Path folder;

  private Cli calibrate(String name, String... flags) throws IOException {
    StringBuilder text = new StringBuilder("days,strike,call,put\n");
    for (Terms terms : TERMS) {
      for (int strike = 85; strike <= 115; strike += 5) {
        text.append(terms.days + "," + strike + "," + terms.price(OptionType.CALL, strike));
        text.append("," + terms.price(OptionType.PUT, strike) + "\n");
      }
    }
    Path chain = Files.writeString(folder.resolve("chain.csv"), text);
    Stream<Object> fixed =
        Stream.of("calibrate", chain, "--model", "black-scholes", "--output", folder.resolve(name));
    Cli run = Cli.run(Stream.concat(fixed, Arrays.stream(flags)).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run;
  }

  private Cli price(String contract, String... settings) throws IOException {
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), "model: a.yaml\nmarket: a.yaml\ncontract: " + contract);
    Stream<String> flags = Arrays.stream(settings).flatMap(each -> Stream.of("--set", each));
    return Cli.run(Stream.concat(Stream.of("price", job, "--format", "json"), flags).toArray());
  }

  private static String call(double strike, Object maturity) {
    return "{type: european, option: call, strike: " + strike + ", maturity: " + maturity + "}";
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void givesBackEveryExpiry(boolean datedWithSpot) throws IOException {
    Cli fit =
        datedWithSpot
            ? calibrate("a.yaml", "--date", TODAY.toString(), "--spot", "100")
            : calibrate("a.yaml");
    assertThat(fit.err().contains("no spot price")).isEqualTo(!datedWithSpot);
    for (Terms terms : TERMS) {
      Object maturity = datedWithSpot ? TODAY.plusDays(terms.days) : terms.days / 365.0;
      JsonNode result = price(call(115, maturity)).json().get(0);
      assertThat(result.get("price").asDouble())
          .isCloseTo(terms.price(OptionType.CALL, 115), within(1e-5));
      assertThat(result.path("warnings")).isEmpty();
    }
  }

  /** The quotes' smiles differ in shape, so that only a model with pieces meets them. */
  @Test
  void repricesEveryQuoteOfAPiecewiseFit() throws IOException {
    StringBuilder chain = new StringBuilder("days,strike,call,put\n");
    List<String> contracts = new ArrayList<>();
    for (Terms terms : TERMS) {
      for (int strike = 85; strike <= 115; strike += 5) {
        double volatility = VOLATILITY - Math.log(strike / terms.forward) / Math.sqrt(terms.days);
        chain.append(terms.days + "," + strike);
        for (OptionType type : List.of(OptionType.CALL, OptionType.PUT)) {
          double price = Black.price(type, terms.forward, strike, volatility, terms.days / 365.0);
          chain.append("," + terms.discount * price);
        }
        chain.append("\n");
        contracts.add(call(strike, TODAY.plusDays(terms.days)));
      }
    }
    Path quotes = Files.writeString(folder.resolve("chain.csv"), chain);
    Cli fit =
        Cli.run(
            "calibrate",
            quotes,
            "--date",
            TODAY,
            "--spot",
            100,
            "--output",
            folder.resolve("a.yaml"),
            "--format",
            "json");
    Path job =
        Files.writeString(
            folder.resolve("job.yaml"), "model: a.yaml\nmarket: a.yaml\ncontracts: " + contracts);
    Iterator<JsonNode> results = Cli.run("price", job, "--format", "json").json().iterator();
    for (int i = 0; i < TERMS.size(); i++) {
      Terms terms = TERMS.get(i);
      double squares = 0;
      for (int strike = 85; strike <= 115; strike += 5) {
        double price = results.next().get("price").asDouble() / terms.discount;
        double quoted = VOLATILITY - Math.log(strike / terms.forward) / Math.sqrt(terms.days);
        double repriced =
            Black.impliedVolatility(
                    OptionType.CALL, terms.forward, strike, terms.days / 365.0, price)
                .orElseThrow();
        squares += Math.pow(repriced - quoted, 2);
      }
      assertThat(Math.sqrt(squares / 7))
          .isLessThan(0.002)
          .isCloseTo(
              fit.json().get("expiries").get(i).get("volatilityRmse").asDouble(), within(1e-6));
    }
  }

  @Test
  void settingsReachIntoTheMarketAndRangeOverModels() throws IOException {
    calibrate("a.yaml", "--spot", "100");
    calibrate("b.yaml", "--fix", "sigma=0.3");
    String models = "model=" + folder.resolve("a.yaml") + "," + folder.resolve("b.yaml");
    JsonNode results = price(call(220, 200 / 365.0), "market.spot=200", models).json();
    for (int i = 0; i < 2; i++) {
      double volatility = i == 0 ? VOLATILITY : 0.3;
      assertThat(results.get(i).get("price").asDouble())
          .isCloseTo(
              0.985 * Black.price(OptionType.CALL, 198.4, 220, volatility, 200 / 365.0),
              within(1e-5));
      assertThat(results.get(i).path("warnings")).isEmpty();
    }
  }

  @Test
  void warnsOfWhatTheQuotesDoNotReach() throws IOException {
    calibrate("a.yaml", "--date", TODAY.toString(), "--spot", "100");
    assertThat(price(call(100, 2)).out()).containsOnlyOnce("beyond the last expiry");
    assertThat(price(call(130, 1)).out()).contains("The level 130 lies beyond");
    String barrier = "{type: barrier, option: call, strike: 100, maturity: 1, dates: 2, lower: 70}";
    assertThat(price(barrier).out()).contains("The level 70 lies beyond");
    String asian = "{type: asian, option: call, strike: 60, maturity: 1, dates: 2}";
    assertThat(price(asian).out()).contains("The level 60 lies beyond");
    assertThat(price(call(100, 1), "market.dayCount=actual/360").out())
        .contains("do not give back the forwards");
    assertThat(price(call(130, 1), "market={spot: 130, rate: 0}").out()).doesNotContain("beyond");
    assertThat(price(call(130, 2), "market={spot: 130, rate: 0}").out())
        .contains("beyond the last");
  }

  @Test
  void aFitFarFromTheQuotesSaysSoFirst() throws IOException {
    Path page = folder.resolve("fit.html");
    assertThat(calibrate("a.yaml").err()).doesNotContain("The fit is far");
    Cli fit = calibrate("b.yaml", "--fix", "sigma=0.3", "--report", page.toString());
    assertThat(fit.err().lines().findFirst().orElseThrow())
        .contains("The fit is far", "by 5 volatility");
    assertThat(Files.readString(page))
        .containsSubsequence(
            "The fit is far", "Expiry 0.11", "Over strike and expiry", "<h2>Parameters");
  }

  @Test
  void aFileWithNoMarketIsRefusedAsOne() throws IOException {
    Files.writeString(folder.resolve("a.yaml"), "model: {type: black-scholes, sigma: 0.2}");
    assertThat(price(call(100, 1)).err()).contains("job.yaml:2", "has no key market");
  }
}

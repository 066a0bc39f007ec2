package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.history.History;
import dev.saltus.calibration.history.HistoryHints;
import dev.saltus.numerics.Black;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The commands {@code calibrate} and {@code fit}, from a file to a price. */
final class FittingCommandsTest {
  private static final Path CHAIN = Cli.example("calibration/chain.csv");

  @TempDir Path folder;

  private Path file(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** Writes 600 days of three assets that share one heavy-tailed factor. */
  private Path prices() throws IOException {
    SplittableRandom random = new SplittableRandom(5);
    StringBuilder text = new StringBuilder("Date,AAA,BBB,<b>C\n");
    double[] prices = {50, 100, 150};
    for (LocalDate day : LocalDate.of(2020, 1, 6).datesUntil(LocalDate.of(2022, 4, 23)).toList()) {
      if (day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0) {
        double common = shock(random);
        Arrays.setAll(prices, j -> prices[j] * Math.exp(0.0005 + common + shock(random)));
        text.append(day + "," + prices[0] + "," + prices[1] + "," + prices[2] + "\n");
      }
    }
    return file("prices.csv", text.toString());
  }

  private static double shock(SplittableRandom random) {
    return 0.01 * Math.sqrt(0.2 + random.nextExponential()) * random.nextGaussian();
  }

  private static JsonNode done(Object... args) {
    Cli run = Cli.run(Stream.concat(Arrays.stream(args), Stream.of("--format", "json")).toArray());
    assertThat(run.exitCode()).as(run.err()).isZero();
    return run.json();
  }

  @Test
  void theExampleChainLeadsToItsModelAndAPrice() throws IOException {
    Path report = folder.resolve("fit.html");
    JsonNode fit =
        done(
            "calibrate",
            CHAIN,
            "--model",
            "CGMY",
            "--output",
            folder.resolve("fitted.yaml"),
            "--report",
            report);
    assertThat(fit.get("quotes").asInt()).isEqualTo(33);
    assertThat(fit.get("volatilityRmse").asDouble()).isLessThan(3e-4);
    assertThat(fit.get("insideSpread").asDouble()).isEqualTo(1);
    assertThat(fit.at("/model/G").asDouble())
        .isCloseTo(5, within(3 * fit.at("/parameters/1/standardError").asDouble()));
    assertThat(fit.at("/expiries/2/dividend").asDouble()).isCloseTo(0.01, within(5e-4));
    assertThat(Files.readString(report)).contains("Expiry 2026-03-20", "bid to ask");
    Path job = Files.copy(Cli.example("calibration/barrier.yaml"), folder.resolve("barrier.yaml"));
    double truth =
        done("price", job, "--set", "model={type: cgmy, C: 0.6, G: 5, M: 14, Y: 0.6}")
            .at("/0/price")
            .asDouble();
    assertThat(done("price", job).at("/0/price").asDouble()).isCloseTo(truth, within(0.02));
  }

  @Test
  void selectsQuotesAndHoldsParameters() {
    Cli run =
        Cli.run(
            "calibrate",
            CHAIN,
            "--model",
            "cgmy",
            "--expiry",
            "2025-09-19",
            "--moneyness",
            "80%:1.2",
            "--fix",
            "Y=3/5",
            "--format",
            "csv");
    assertThat(run.csv()).hasSize(4).allMatch(row -> row.get("quotes").equals("8"));
    assertThat(run.csv().get(3).toMap())
        .containsEntry("value", "0.6")
        .containsEntry("status", "fixed");
  }

  @Test
  void flagsGiveTheUnitsOfAChain() throws IOException {
    Path calm = file("calm.csv", "days,strike,iv\n73,990,4\n73,1000,4\n73,1010,4\n");
    assertThat(Cli.run("calibrate", calm, "--model", "black-scholes", "--forward", "1000").err())
        .contains("read as fractions", "--volatility-unit percent");
    JsonNode fit =
        done(
            "calibrate",
            calm,
            "--model",
            "black-scholes",
            "--volatility-unit",
            "percent",
            "--strike-scale",
            "10",
            "--forward",
            "100");
    assertThat(fit.at("/model/sigma").asDouble()).isCloseTo(0.04, within(1e-6));
    assertThat(fit.at("/expiries/0/rateDetermined").asBoolean(true)).isFalse();
    // At the money, a call is worth 2 Φ(σ √T / 2) − 1 of the forward: 0.0796557 for σ √T = 0.2.
    Path coins =
        file("coins.csv", "days,strike,type,price\n365,500,call,0.0796557\n365,5000,call,0\n");
    fit =
        done(
            "calibrate",
            coins,
            "--model",
            "black-scholes",
            "--price-unit",
            "underlying",
            "--forward",
            "500",
            "--rate",
            "0.03");
    assertThat(fit.at("/model/sigma").asDouble()).isCloseTo(0.2, within(1e-5));
  }

  @Test
  void aFittedHistoryPricesUnderTheEsscherMeasure() throws IOException {
    Path report = folder.resolve("fit.html");
    JsonNode fit =
        done(
            "fit",
            prices(),
            "--column",
            "<b>C",
            "--model",
            "black-scholes,variance-gamma",
            "--output",
            folder.resolve("m.yaml"),
            "--report",
            report);
    assertThat(fit.get("observations").asInt()).isEqualTo(599);
    assertThat(fit.at("/model/type").asText()).isEqualTo("variance-gamma");
    assertThat(fit.at("/model/horizon").asDouble()).isEqualTo(0.004);
    assertThat(fit.at("/model/measure").asText()).isEqualTo("esscher");
    assertThat(Files.readString(report)).contains("QQ plot of &lt;b&gt;C").doesNotContain("<b>C");
    double volatility = fit.at("/ranking/1/model/sigma").asDouble() * Math.sqrt(250);
    Path job =
        file(
            "job.yaml",
            Jobs.of(
                "m.yaml",
                "{spot: 100, rate: 0}",
                "{type: european, option: call, strike: 100, maturity: 1}",
                "auto"));
    assertThat(done("price", job).at("/0/price").asDouble())
        .isCloseTo(Black.price(OptionType.CALL, 100, 100, volatility, 1), withinPercentage(3));
  }

  @Test
  void theSavedModelHasTheReportedLikelihood() throws IOException {
    Path prices = prices();
    Path model = folder.resolve("m.yaml");
    JsonNode fit =
        done(
            "fit",
            prices,
            "--column",
            "AAA",
            "--model",
            "kou",
            "--to",
            "2020-06-30",
            "--output",
            model);
    double[] returns =
        History.read(prices, HistoryHints.of(HistoryHints.Content.PRICES, "AAA"))
            .series()
            .get(0)
            .values();
    String points =
        Arrays.stream(returns)
            .limit(fit.get("observations").asInt())
            .mapToObj(Double::toString)
            .collect(Collectors.joining(","));
    double logLikelihood = 0;
    for (JsonNode density :
        done("distribution", model, "--time", "1/250", "--density=" + points).get("density")) {
      logLikelihood += Math.log(density.asDouble());
    }
    assertThat(fit.get("logLikelihood").asDouble()).isCloseTo(logLikelihood, within(1e-4));
  }

  @Test
  void threeColumnsLeadToAnAsianBasket() throws IOException {
    JsonNode fit =
        done(
            "fit",
            prices(),
            "--column",
            "AAA,BBB",
            "--column",
            "4",
            "--model",
            "nig",
            "--output",
            folder.resolve("m.yaml"));
    assertThat(fit.get("correlationError").asDouble()).isLessThan(0.01);
    assertThat(fit.at("/correlations/0/1").asDouble()).isCloseTo(0.5, within(0.1));
    Path job =
        file(
            "job.yaml",
            Jobs.of(
                "m.yaml",
                "{rate: 0, assets: [{name: AAA, spot: 100}, {name: BBB, spot: 100}, {name: <b>C, spot: 100}]}",
                "{type: asian-basket, option: call, strike: 100, maturity: 1, dates: 4}",
                "{tolerance: 0.005}"));
    // A basket's variance is 2/3 of an asset's, and that of its mean on four dates 15/32 of that.
    double volatility = Math.sqrt(250 * 2.4e-4 * 2 / 3 * 15 / 32);
    assertThat(done("price", job).at("/0/price").asDouble())
        .isCloseTo(Black.price(OptionType.CALL, 100, 100, volatility, 1), withinPercentage(8));
  }

  @Test
  void marginsAreMatchedToATriangleOfCorrelationsByName() throws IOException {
    Path first = file("X.yaml", "model: {type: nig, alpha: 15, beta: -5, delta: 0.5}");
    Path second =
        file(
            "second.yaml",
            "{type: nig, alpha: 90, beta: -5, delta: 0.01, horizon: 1/250, measure: esscher}");
    Path matrix = file("c.csv", ";Y;Z;X\nY;100%\nZ;10%;100%\nX;-42,5%;20%;100%\n");
    JsonNode fit =
        done("fit", "--margin", first, "--margin", "Y=" + second, "--correlation", matrix);
    assertThat(fit.at("/correlations/0/1").asDouble()).isCloseTo(-0.425, within(1e-9));
    assertThat(fit.at("/model/factors/1/horizon").asDouble()).isEqualTo(0.004);
    assertThat(Cli.run("fit", "--margin", first, "--margin", second, "--correlation", matrix).err())
        .contains("must name the asset \"second\"");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "--model cgmi | --model must be one of",
        "--model factor | model of one asset",
        "--model cgmy --expiry 2025-09-20 | it has 2025-06-20, 2025-09-19, 2026-03-20",
        "--model cgmy --expiry 09/19/2025 | a date such as",
        "--model cgmy --moneyness 1.3:0.7 | from a lower ratio to a higher one",
        "--model cgmy --moneyness 0.99:1.01 | widen --moneyness",
        "--model cgmy --fix Y=2 | Y must be below 2, got 2",
        "--model cgmy --fix nu=1 | cgmy has no parameter",
        "--model cgmy --fix M=0.5 | strip that ends above 1",
        "--model cgmy --forward 100 | describe one expiry",
        "--model cgmy --columns bid=none | has no column"
      })
  void refusesBadFlagsAndWritesNothing(String flags, String message) {
    Path output = folder.resolve("m.yaml");
    Cli run =
        Cli.run(
            Stream.concat(
                    Stream.of("calibrate", CHAIN, "--output", output),
                    Arrays.stream(flags.split(" ")))
                .toArray());
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains(message);
    assertThat(run.out()).isEmpty();
    assertThat(output).doesNotExist();
  }

  @Test
  void refusesAFitThatItCannotMake() throws IOException {
    Path prices = prices();
    assertThat(Cli.run("fit", prices, "--model", "nig").err()).contains("--column", "\"AAA\"");
    assertThat(Cli.run("fit", prices, "--model", "heston", "--column", "AAA").err())
        .contains("calibrate it to option quotes");
    assertThat(
            Cli.run("fit", prices, "--model", "nig", "--column", "AAA", "--from", "2030-01-01")
                .err())
        .contains("runs from 2020-01-06 to 2022-04-22");
    assertThat(
            Cli.run("fit", prices, "--model", "nig", "--column", "AAA", "--output", prices).err())
        .contains("would be lost");
  }
}

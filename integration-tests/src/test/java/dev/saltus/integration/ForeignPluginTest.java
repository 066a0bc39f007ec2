package dev.saltus.integration;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.api.plugin.Plugin;
import dev.saltus.api.pricing.Result;
import dev.saltus.numerics.Black;
import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.net.URISyntaxException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntFunction;
import java.util.spi.ToolProvider;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.integration.SimpsonIntegrator;
import org.apache.commons.numbers.complex.Complex;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Builds the jar of {@code examples/plugin} against the api alone, and uses it as a stranger would.
 */
final class ForeignPluginTest {
  private static final Path PROJECT = Cli.example("plugin");
  private static final String MODEL =
      "{type: normal-tempered-stable, alpha: 15, beta: -5, delta: 0.15, index: 1.3}";
  private static final String NIG = "{type: nig, alpha: 15, beta: -5, delta: 0.5}";
  private static final String SHOCK =
      "{type: volatility-shock, calm: 0.15, stressed: 0.4, rate: 0.8}";
  private static final String FADING = "{type: fading-falls, sigma: 0.15, rate: 1.5, eta: 12}";
  private static final String MARKET = "{spot: 100, rate: 0.05}";
  private static final String CALL = "{type: european, option: call, strike: 100, maturity: 1}";
  private static final String ASIAN =
      "{type: asian, option: call, strike: 100, maturity: 1, dates: 12}";

  @TempDir static Path work;
  private static Path jar;

  @BeforeAll
  static void buildTheJar() throws IOException, URISyntaxException {
    Path classes = Files.createDirectory(work.resolve("classes"));
    StringJoiner classPath = new StringJoiner(File.pathSeparator);
    for (Class<?> type : List.of(Plugin.class, Complex.class, Nullable.class)) {
      classPath.add(
          Path.of(type.getProtectionDomain().getCodeSource().getLocation().toURI()).toString());
    }
    List<Object> javac =
        new ArrayList<>(
            List.of("-encoding", "UTF-8", "-proc:none", "-cp", classPath, "-d", classes));
    try (Stream<Path> files = Files.walk(PROJECT.resolve("src/main/java"))) {
      files.filter(Files::isRegularFile).forEach(javac::add);
    }
    runTool("javac", javac);
    jar = Files.createDirectory(work.resolve("my plugins")).resolve("tempered.jar");
    runTool(
        "jar",
        List.of("cf", jar, "-C", classes, ".", "-C", PROJECT.resolve("src/main/resources"), "."));
  }

  private static void runTool(String name, List<Object> arguments) {
    StringWriter output = new StringWriter();
    PrintWriter writer = new PrintWriter(output, true);
    String[] words = arguments.stream().map(Object::toString).toArray(String[]::new);
    int code = ToolProvider.findFirst(name).orElseThrow().run(writer, writer, words);
    assertThat(code).as("%s", output).isZero();
  }

  private static JsonNode run(String command, String input, String... options) throws IOException {
    Path file = Files.createTempFile(work, "input", command.equals("calibrate") ? ".csv" : ".yaml");
    Files.writeString(file, input);
    List<Object> words =
        new ArrayList<>(List.of(command, file, "--plugins", jar.getParent(), "--format", "json"));
    words.addAll(List.of(options));
    Cli run = Cli.run(words.toArray());
    assertThat(run.exitCode()).as("%s", run).isZero();
    return run.json();
  }

  private static JsonNode price(String model, String contract, String method) throws IOException {
    return run("price", Jobs.of(model, MARKET, contract, method)).get(0);
  }

  private static double number(JsonNode node, String pointer) {
    assertThat(node.at(pointer).isNumber()).as("%s in %s", pointer, node).isTrue();
    return node.at(pointer).asDouble();
  }

  private static void assertPrice(JsonNode result, double expected) {
    double slack = 4 * number(result, "/standardError") + number(result, "/numericalError");
    assertThat(number(result, "/price")).isCloseTo(expected, within(slack + 1e-7));
  }

  /** The expected values are integrals of the exponent, taken to 20 digits by quadrature. */
  @Test
  void itsModelGetsACdfFourierPricesAndGreeks() throws IOException {
    String job = Jobs.of(MODEL, MARKET, CALL, "{type: fourier, tolerance: 1e-9}");
    JsonNode result = run("price", job + "greeks: [delta, index]").get(0);
    assertThat(number(result, "/price")).isCloseTo(9.681226077581, within(1e-9));
    assertThat(number(result, "/greeks/delta/value")).isCloseTo(0.660957655281, within(1e-6));
    double above = number(run("price", job, "--set", "model.index=1.3001"), "/0/price");
    double below = number(run("price", job, "--set", "model.index=1.2999"), "/0/price");
    assertThat(number(result, "/greeks/index/value"))
        .isCloseTo((above - below) / 2e-4, within(1e-3));
    assertThat(number(run("distribution", job, "--time", "1", "--cdf=0"), "/cdf/0"))
        .isCloseTo(0.406930252602, within(1e-9));
  }

  /** On a clock that keeps calendar time the model is itself, whose price has a transform. */
  @Test
  void itsModelRunsOnAClock() throws IOException {
    String model =
        "{type: time-changed, model: "
            + MODEL
            + ", clock: {type: cir, kappa: 2, theta: 1, xi: %s}}";
    String plain = "{type: monte-carlo, paths: 16384, controls: none}";
    assertPrice(
        price(model.formatted(0), ASIAN, plain), number(price(MODEL, ASIAN, "fourier"), "/price"));
    assertPrice(
        price(model.formatted(1.5), CALL, plain),
        number(price(model.formatted(1.5), CALL, "fourier"), "/price"));
  }

  @Test
  void itsModelGetsTablesAndTheAutomaticControls() throws IOException {
    double exact = number(price(MODEL, ASIAN, "{type: fourier, tolerance: 1e-7}"), "/price");
    assertPrice(price(MODEL, ASIAN, "{type: monte-carlo, paths: 65536, controls: none}"), exact);
    JsonNode automatic = price(MODEL, ASIAN, "{type: monte-carlo, paths: 65536}");
    assertPrice(automatic, exact);
    assertThat(number(automatic, "/varianceReductionFactor")).isGreaterThan(1e4);
  }

  /**
   * Its basket does not say that it handles cash dividends; its contract need know nothing of them.
   */
  @Test
  void underCashDividendsItsControlsDeclineAndItsContractTakesARule() throws IOException {
    String market =
        "{spot: 100, rate: 0.05, valuationDate: 2025-01-06, cashDividends: [[2025-05-01, 4]]}";
    String terms = "strike: 100, maturity: 2026-01-06, dates: {every: 3m, calendar: NYSE}}";
    String method = "{type: monte-carlo, paths: 8192}";
    String job = Jobs.of(NIG, market, "{type: capped-asian, cap: 1e9, " + terms, method);
    JsonNode result = run("price", job).get(0);
    Result builtIn =
        Jobs.price(Jobs.of(NIG, market, "{type: asian, option: call, " + terms, method));
    assertThat(number(result, "/price"))
        .isCloseTo(
            builtIn.price(),
            within(4 * (number(result, "/standardError") + builtIn.standardError())));
    assertThat(result.get("dates")).hasSize(4);
    Path file = Files.writeString(work.resolve("cash.yaml"), job);
    Cli named =
        Cli.run(
            "price",
            file,
            "--plugins",
            jar.getParent(),
            "--set",
            "method.controls=squared-returns");
    assertThat(named.exitCode()).isNotZero();
    assertThat(named.err()).contains("squared-returns", "cash dividends");
  }

  /** The share itself is worth its spot less the dividend's present value. */
  @Test
  void itsOwnPathsTakeCashDividends() throws IOException {
    String market = "{spot: 100, rate: 0.05, cashDividends: [[0.3, 3]]}";
    String job = Jobs.of(SHOCK, market, CALL, "{type: monte-carlo, paths: 16384}");
    JsonNode share = run("price", job, "--set", "contract.strike=0").get(0);
    assertPrice(share, 100 - 3 * Math.exp(-0.05 * 0.3));
    assertThat(number(share, "/standardError")).isLessThan(0.1);
  }

  /** At an index of 1 it is the built-in normal inverse Gaussian, which makes the quotes. */
  @Test
  void itsModelGetsCalibration() throws IOException {
    JsonNode fit = calibrate("normal-tempered-stable", days -> NIG);
    assertThat(number(fit, "/volatilityRmse")).isLessThan(1e-5);
    assertThat(number(fit, "/model/index")).isCloseTo(1, within(0.01));
    assertThat(number(fit, "/model/beta")).isCloseTo(-5, within(0.05));
  }

  private static JsonNode calibrate(String model, IntFunction<String> quotedByDays)
      throws IOException {
    StringBuilder quotes = new StringBuilder("expiry,strike,type,bid,ask\n");
    for (int days : new int[] {73, 365}) {
      for (int strike = 80; strike <= 120; strike += 5) {
        String type = strike < 100 ? "put" : "call";
        String option =
            "{type: european, option: %s, strike: %s, maturity: %s/365}"
                .formatted(type, strike, days);
        double price =
            Jobs.price(Jobs.of(quotedByDays.apply(days), MARKET, option, "{type: fourier}"))
                .price();
        LocalDate expiry = LocalDate.of(2025, 1, 2).plusDays(days);
        quotes.append(
            "%s,%s,%s,%s,%s\n".formatted(expiry, strike, type, 0.999 * price, 1.001 * price));
      }
    }
    return run(
        "calibrate",
        quotes.toString(),
        "--model=" + model,
        "--date=2025-01-02",
        "--spot=100",
        "--rate=0.05",
        "--dividend=0");
  }

  @Test
  void itsAdditiveModelIsCalibratedAndGetsTheLowerBound() throws IOException {
    String job = Files.readString(PROJECT.resolve("fading-falls.yaml"));
    JsonNode sampled = run("price", job).get(0);
    assertThat(sampled.at("/method/controls").toString()).contains("lower-bound");
    assertThat(number(sampled, "/varianceReductionFactor")).isGreaterThan(1e4);
    assertPrice(
        sampled, number(price(FADING, ASIAN, "{type: fourier, tolerance: 1e-7}"), "/price"));
    // By each expiry, it has the law of a built-in model with the same number of falls.
    JsonNode fit =
        calibrate(
            "fading-falls",
            days ->
                "{type: kou, sigma: 0.15, lambda: %s, pUp: 0, etaUp: 9, etaDown: 12}"
                    .formatted(1.5 / Math.sqrt(days / 365.0)));
    assertThat(number(fit, "/volatilityRmse")).isLessThan(1e-5);
    assertThat(number(fit, "/model/rate")).isCloseTo(1.5, within(0.01));
    assertThat(number(fit, "/model/eta")).isCloseTo(12, within(0.05));
  }

  @Test
  void itsPayoffGetsTheBuiltInControls() throws IOException {
    String job = Files.readString(PROJECT.resolve("capped-asian.yaml"));
    JsonNode capped = run("price", job).get(0);
    assertThat(capped.at("/method/controls").toString())
        .containsAnyOf("lower-bound", "geometric-asian");
    assertThat(number(capped, "/varianceReductionFactor")).isGreaterThan(100);
    double plainAsian = number(price(MODEL, ASIAN, "{type: fourier, tolerance: 1e-7}"), "/price");
    assertPrice(run("price", job, "--set", "contract.cap=1e4").get(0), plainAsian);
  }

  /** A step's squared log-return has the mean of its variance plus its squared mean. */
  @Test
  void itsControlIsPickedForABuiltInPayoff() throws IOException {
    JsonNode result =
        price(
            "{type: black-scholes, sigma: 0.2}",
            "{type: variance-swap, volatilityStrike: 0.1, maturity: 1, dates: 52}",
            "{type: monte-carlo, paths: 65536}");
    assertThat(result.at("/method/controls").toString()).contains("squared-returns");
    assertPrice(result, Math.exp(-0.05) * (0.04 + 0.03 * 0.03 / 52 - 0.01));
    assertThat(number(result, "/varianceReductionFactor")).isGreaterThan(100);
  }

  /** Given the time of the shock, the price is Black's on the variance to the maturity. */
  private static double shockedCall(double spot, double stressed) {
    double forward = spot * Math.exp(0.05);
    DoubleUnaryOperator given =
        shock ->
            Black.price(
                OptionType.CALL,
                forward,
                100,
                Math.sqrt(0.15 * 0.15 * shock + stressed * stressed * (1 - shock)),
                1);
    double early =
        new SimpsonIntegrator(1e-12, 1e-12, 3, 20)
            .integrate(
                1 << 20, shock -> 0.8 * Math.exp(-0.8 * shock) * given.applyAsDouble(shock), 0, 1);
    return Math.exp(-0.05) * (early + Math.exp(-0.8) * given.applyAsDouble(1));
  }

  private static void assertGreek(JsonNode result, String name, double expected) {
    String greek = "/greeks/" + name;
    double slack =
        4 * number(result, greek + "/standardError") + number(result, greek + "/numericalError");
    assertThat(number(result, greek + "/value")).as(name).isCloseTo(expected, within(slack));
    assertThat(slack).as(name).isLessThan(0.01 * Math.abs(expected));
  }

  @Test
  void itsModelWithAStateGetsSobolPointsStoppingAndGreeks() throws IOException {
    JsonNode result =
        run(
                "price",
                Jobs.of(SHOCK, MARKET, CALL, "{tolerance: 1e-3}") + "greeks: [delta, stressed]")
            .get(0);
    assertPrice(result, shockedCall(100, 0.4));
    assertThat(number(result, "/standardError")).isLessThanOrEqualTo(1e-3);
    assertThat(number(result, "/varianceReductionFactor")).isGreaterThan(50);
    assertGreek(result, "delta", (shockedCall(100.01, 0.4) - shockedCall(99.99, 0.4)) / 0.02);
    assertGreek(result, "stressed", (shockedCall(100, 0.4001) - shockedCall(100, 0.3999)) / 2e-4);
  }

  /** With one volatility the state plays no part, and the paths are Black-Scholes ones. */
  @Test
  void itsModelWithAStatePricesWhatDependsOnThePath() throws IOException {
    double exact =
        number(price("{type: black-scholes, sigma: 0.15}", ASIAN, "{type: fourier}"), "/price");
    JsonNode result =
        price(
            SHOCK.replace("0.4", "0.15"),
            ASIAN,
            "{tolerance: 2e-3, importance: {type: leaning, lean: 2}}");
    assertPrice(result, exact);
    assertThat(number(result, "/standardError")).isLessThanOrEqualTo(2e-3);
  }

  @Test
  void itsImportanceSamplerCombinesWithTheBuiltInControls() throws IOException {
    String far = ASIAN.replace("strike: 100", "strike: 130");
    JsonNode exact =
        run(
                "price",
                Jobs.of(MODEL, MARKET, far, "{type: fourier, tolerance: 1e-8}") + "greeks: [delta]")
            .get(0);
    String method = "{type: monte-carlo, paths: 1048576, controls: %s, importance: %s}";
    String leaning = "{type: leaning, lean: 6}";
    JsonNode both =
        run(
                "price",
                Jobs.of(MODEL, MARKET, far, method.formatted("geometric-asian", leaning))
                    + "greeks: [delta]")
            .get(0);
    assertPrice(both, number(exact, "/price"));
    assertGreek(both, "delta", number(exact, "/greeks/delta/value"));
    assertThat(both.at("/method/importance/type").asText()).isEqualTo("leaning");
    // Independent points measure a variance closely; a few scrambles do not.
    String random = method.replace("{", "{source: random, ").replace("1048576", "131072");
    assertThat(
            1.5
                * number(
                    price(MODEL, far, random.formatted("geometric-asian", leaning)),
                    "/standardError"))
        .isLessThan(number(price(MODEL, far, random.formatted("none", leaning)), "/standardError"))
        .isLessThan(
            number(
                price(MODEL, far, random.formatted("geometric-asian", "none")), "/standardError"));
    assertPrice(price(MODEL, far, method.formatted("auto", leaning)), number(exact, "/price"));
  }

  @Test
  void aClashOfNamesNamesBothJars(@TempDir Path folder) throws IOException {
    Files.copy(jar, folder.resolve("one.jar"));
    Files.copy(jar, folder.resolve("two.jar"));
    Cli run = Cli.run("list", "--plugins", folder);
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err())
        .contains("normal-tempered-stable", "one.jar", "two.jar")
        .doesNotContain("\tat ");
  }

  @Test
  void aBrokenJarIsNamed(@TempDir Path truncated, @TempDir Path hollow) throws IOException {
    Files.write(truncated.resolve("broken.jar"), Arrays.copyOf(Files.readAllBytes(jar), 1000));
    runTool(
        "jar",
        List.of(
            "cf", hollow.resolve("broken.jar"), "-C", PROJECT.resolve("src/main/resources"), "."));
    for (Path folder : List.of(truncated, hollow)) {
      Cli run = Cli.run("list", "--plugins", folder);
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.err()).contains("broken.jar").doesNotContain("\tat ").hasLineCount(1);
    }
  }
}

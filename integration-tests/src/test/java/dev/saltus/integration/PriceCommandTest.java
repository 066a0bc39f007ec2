package dev.saltus.integration;

import static dev.saltus.integration.JobFiles.BOOK;
import static dev.saltus.integration.JobFiles.CALL;
import static dev.saltus.integration.JobFiles.CALL_DELTA;
import static dev.saltus.integration.JobFiles.CALL_PRICE;
import static dev.saltus.integration.JobFiles.PUT_PRICE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PriceCommandTest {
  private static final String SAMPLED =
      "method: {type: monte-carlo, paths: 4096, controls: none}\n";

  @TempDir Path folder;

  private Cli price(String job, Object... options) {
    Stream<Object> command = Stream.of("price", JobFiles.write(folder, "job.yaml", job));
    return Cli.run(Stream.concat(command, Stream.of(options)).toArray());
  }

  @Test
  void jsonHasEveryDocumentedField() {
    Cli run = price(CALL + "greeks: [delta]\nseed: 7", "--format", "json");
    assertThat(run.exitCode()).isZero();
    assertThat(run.err()).isEmpty();
    assertThat(run.json()).hasSize(1);
    JsonNode result = run.json().get(0);
    assertThat(result.fieldNames())
        .toIterable()
        .contains("name", "numericalError", "paths", "varianceReductionFactor", "seconds")
        .doesNotContain("error");
    assertThat(result.get("price").asDouble()).isCloseTo(CALL_PRICE, within(1e-9));
    assertThat(CALL_PRICE)
        .isBetween(
            result.at("/confidenceInterval/0").asDouble(),
            result.at("/confidenceInterval/1").asDouble());
    assertThat(result.get("standardError").asDouble(-1)).isZero();
    assertThat(result.get("seed").asLong()).isEqualTo(7);
    assertThat(result.at("/method/type").asText()).isEqualTo("fourier");
    assertThat(result.at("/greeks/delta/value").asDouble()).isCloseTo(CALL_DELTA, within(1e-6));
    assertThat(result.get("impliedVolatility").asDouble()).isCloseTo(0.2, within(1e-9));
    assertThat(result.get("warnings")).isEmpty();
  }

  @Test
  void theResolvedMethodCanBePastedBack() {
    JsonNode first = price(CALL + SAMPLED, "--format", "json").json().get(0);
    Cli again = price(CALL + "method: " + first.get("method"), "--format=JSON", "--threads=3");
    assertThat(again.json().at("/0/price")).isEqualTo(first.get("price"));
  }

  @Test
  void outputIgnoresTheLocale() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(price(CALL).out()).contains("10.45058357", "implied volatility  0.2");
      assertThat(price(CALL, "--format", "csv").csv().get(0).get("price")).startsWith("10.450583");
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aLadderGivesARowForEachValueInOrder() {
    List<CSVRecord> rows =
        price(CALL, "--set", "contract.strike=90:110:10", "--format", "csv").csv();
    assertThat(rows)
        .map(row -> row.get("name").replaceAll("\\D", ""))
        .containsExactly("90", "100", "110");
    assertThat(Double.parseDouble(rows.get(1).get("price"))).isCloseTo(CALL_PRICE, within(1e-9));
  }

  @Test
  void aBadRowFailsAloneAndTheTotalSaysSo() {
    Cli run = price(BOOK, "--format", "json");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json()).map(result -> result.has("price")).containsExactly(true, false, true);
    assertThat(run.json().at("/1/error").asText()).contains("job.yaml:6", "strik");
    assertThat(run.err()).contains("error: bad: ", "2 trades, WITHOUT the 1 that failed");
  }

  @Test
  void totalsAreWeightedByQuantity() {
    double value = 2 * CALL_PRICE - 3 * PUT_PRICE;
    JsonNode total = price(BOOK, "--format", "json", "--totals").json().get(3);
    assertThat(total.get("value").asDouble()).isCloseTo(value, within(1e-8));
    assertThat(total.at("/greeks/delta/value").asDouble()).isCloseTo(3 - CALL_DELTA, within(1e-5));
    CSVRecord row = price(BOOK, "--format", "csv", "--totals").csv().get(3);
    assertThat(Double.parseDouble(row.get("value"))).isCloseTo(value, within(1e-8));
    assertThat(price(BOOK).out()).containsPattern("\ntotal .* 4\\.180589");
  }

  @Test
  void namesStayText() throws IOException {
    Path page = folder.resolve("book.html");
    Cli run = price(BOOK, "--format", "csv", "--report", page);
    assertThat(run.csv())
        .map(row -> row.get("name"))
        .containsExactly("'=1+1", "bad", "<script>\\u001b");
    assertThat(Files.readString(page)).doesNotContain("<script").contains("&lt;script&gt;");
    assertThat(price(BOOK).out()).doesNotContain(Character.toString(0x1b));
  }

  @Test
  void anUnreadableFileFailsInItsPlace() {
    Path good = JobFiles.write(folder, "good.yaml", CALL);
    Cli run = Cli.run("price", "missing.yaml", good, "absent.yaml", "--format", "json");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json())
        .map(result -> result.get("name").asText())
        .containsExactly("missing.yaml", "good", "absent.yaml");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sigma: 0.2  | sigma: -0.2            | job.yaml:1 | -0.2
          sigma: 0.2  | sigma: .nan            | job.yaml:1 | sigma
          strike: 100 | strik: 100             | job.yaml:3 | strike
          rate: 0.05  | rate: 0.05, rate: 0.04 | job.yaml:2 | rate
          rate: 0.05} | rate: [0.05}           | job.yaml:2 | error
          """)
  void badInputGetsALineAndNoResult(String good, String bad, String place, String word) {
    Cli run = price(CALL.replace(good, bad), "--format", "json");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
    assertThat(run.err()).contains(place, word).hasLineCount(1);
  }

  @Test
  void oneMistakeInALadderIsToldOnce() {
    Cli run = price(CALL + "sed: 1", "--set", "contract.strike=1:50:1");
    assertThat(run.exitCode()).isEqualTo(2);
    assertThat(run.err()).contains("seed", "49 more jobs").hasLineCount(2);
  }

  @Test
  void aMissedToleranceIsReportedWithItsEstimate() {
    String method =
        "method: {type: monte-carlo, controls: none, tolerance: 1e-9, maxSeconds: 0.05}";
    Cli run = price(CALL + method, "--format", "json");
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.json().at("/0/reachedTolerance").asBoolean(true)).isFalse();
    assertThat(run.json().at("/0/price").asDouble()).isCloseTo(CALL_PRICE, within(1.0));
    assertThat(run.err()).startsWith("warning: ");
  }

  @Test
  void checkShowsTheOtherMethods() {
    Cli run = price(CALL, "--check", "--format", "json");
    assertThat(run.exitCode()).isZero();
    assertThat(run.json().at("/0/check/agrees").asBoolean()).isTrue();
    assertThat(run.json().at("/0/check/opinions"))
        .map(opinion -> opinion.at("/method/type").asText())
        .contains("monte-carlo");
  }

  @ParameterizedTest
  @CsvSource({"table, DISAGREES", "json, '\"agrees\": false'", "csv, ',false,'"})
  void checkExitsWithThreeOnADisagreement(String format, String verdict) {
    Cli run = priceWith("wrong", "--check", "--format", format);
    assertThat(run.exitCode()).isEqualTo(3);
    assertThat(run.out()).contains(verdict);
    assertThat(run.err()).contains("disagree");
  }

  private Cli priceWith(String method, String... options) {
    Path job = JobFiles.write(folder, "job.yaml", CALL + "method: " + method);
    return Cli.runWith(
        builder -> builder.plugin(() -> List.of(WrongPricer.class)),
        Stream.concat(Stream.of("price", job), Stream.of(options)).toArray());
  }

  @Test
  void theReportIsOnePageWithEveryPicture() throws IOException {
    Path page = folder.resolve("asian.html");
    Cli run = Cli.run("price", Cli.example("asian-cgmy.yaml"), "--check", "--report", page);
    assertThat(run.exitCode()).isZero();
    assertThat(Files.readString(page))
        .contains("Convergence", "Variance reduction", "Law of the log-return", "Sample paths")
        .contains("Cross-check", "model: {type: cgmy", "on Java", "3.801")
        .doesNotContain("http:", "https:", "src=", "href=", "NaN", "cannot be drawn");
  }

  @Test
  void aReportThatCannotBeWrittenIsRefusedBeforeThePricing() {
    for (String page : List.of("job.yaml", "no/such/folder.html")) {
      Cli run = price(CALL, "--report", folder.resolve(page));
      assertThat(run.exitCode()).isEqualTo(2);
      assertThat(run.out()).isEmpty();
      assertThat(folder.resolve("job.yaml")).hasContent(CALL);
    }
  }

  /** A method that is sure of a wrong price. */
  public static final class WrongPricer extends Factory<Pricer> implements Pricer {
    public WrongPricer() {
      super(Pricer.class, "wrong", "always 11");
    }

    @Override
    public Pricer create(Arguments arguments) {
      return this;
    }

    @Override
    public Support support(PricingRequest request) {
      return Support.at(1);
    }

    @Override
    public Result price(PricingRequest request) {
      return Result.builder(Estimate.of(11, 1e-6), Spec.of(name())).build();
    }
  }
}

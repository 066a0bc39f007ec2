package dev.saltus.assembly;

import static dev.saltus.assembly.Texts.CALL;
import static dev.saltus.assembly.Texts.SALTUS;
import static dev.saltus.assembly.Texts.job;
import static dev.saltus.assembly.Texts.section;
import static dev.saltus.assembly.Texts.trades;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.market.Market;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Result;
import dev.saltus.formats.document.DocumentWriter;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.apache.commons.numbers.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class JobReaderTest {
  private static final String BLOCK_STYLE =
      """
      model:
        type: cgmy
        C: 4
        G: 50
        M: 60
        Y: 0.7
      market:
        spot: 100
        rate: 0.05
      contract:
        type: asian
        option: call
        strike: 100
        maturity: 0.5
        dates: 26
      seed: 7
      """;

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          M: 60 | M: 0.9 | 5 | M must
          Y: 0.7 | Y: 2 | 6 | Y must be below 2, got 2
          Y: 0.7 | Y: .nan | 6 | Y must be a number
          Y: 0.7 | y: 0,7 | 6 | write decimals with a point
          Y: 0.7 | Y: | 2 | cgmy needs Y
          G: 50 | c: 50 | 4 | is repeated, first on line 3
          type: cgmy | type: cmgy | 2 | unknown model "cmgy"; did you mean cgmy?
          strike: 100 | stirke: 100 | 13 | in contract asian; did you mean strike?
          spot: 100 | spot: -1 | 8 | spot must be above 0, got -1
          rate: 0.05 | rate: 5000 | 9 | that a double can hold
          rate: 0.05 | rate: [[2, 1%], [1, 2%]] | 9 | must increase without repeats
          option: call | option: cal | 12 | option must be call or put, got "cal"
          maturity: 0.5 | maturity: 2030-01-31 | 14 | market needs valuationDate
          maturity: 0.5 | maturity: 47837 | 14 | a time of at most 1000 years
          maturity: 0.5 | maturity: 20/06/2025 | 14 | a time in years, or an ISO date
          dates: 26 | dates: 0.5 | 15 | must be a count, a list of times
          dates: 26 | dates: 1e9 | 15 | dates must be in [0, 100000]
          dates: 26 | dates: [0.2, 0.75] | 15 | not lie after the maturity, got "0.75"
          seed: 7 | seed: 7.5 | 16 | seed must be a whole number
          seed: 7 | strike: 1 | 16 | did you mean contract.strike?
          seed: 7 | method: {paths:1} | 16 | put a space after the colon in "paths:1"
          seed: 7 | version: 2 | 16 | version must be 1
          seed: 7 | greeks: [delat] | 16 | did you mean delta?
          seed: 7 | contracts: [european] | 16 | not both
          """)
  void badInputNamesItsLineAndRule(String good, String bad, int line, String problem) {
    assertThatThrownBy(() -> job(BLOCK_STYLE.replace(good, bad)))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("job.yaml:" + line + ": ")
        .hasMessageContaining(problem)
        .hasMessageNotContaining("\n");
  }

  @Test
  void caseAndTheSpellingOfNumbersDoNotMatter() {
    String typed =
        """
        {"MODEL": {"Type": "Black-Scholes", "SIGMA": "20%"}, "Market": {"spot": 1e2, "rate": "1/20"},
         "contract": {"type": "EUROPEAN", "option": "Call", "strike": "100", "maturity": 1.0}}
        """;
    assertThat(job(typed).definition()).isEqualTo(job(CALL).definition());
  }

  @Test
  void oneBadJobFailsAlone() {
    List<Trade> trades = trades(CALL + "---\n" + CALL + "market: 1\n---\nnonsense\n---\n" + CALL);
    assertThat(trades)
        .extracting(Trade::name)
        .containsExactly("job #1", "job #2", "job #3", "job #4");
    assertThatThrownBy(trades.get(1)::job).hasMessageContaining("job.yaml:8: the key \"market\"");
    assertThatThrownBy(trades.get(2)::job).hasMessageContaining("job.yaml:10: a job must be a map");
    assertThat(trades.get(3).job().name()).isEqualTo("job #4");
  }

  /** From 30 November 2023 to 31 May 2024 are 183 days, 32 of them in 2023. */
  @ParameterizedTest
  @CsvSource({
    "Actual/365 Fixed, 0.5013698630136987",
    "ACT/360, 0.5083333333333333",
    "act/act, 0.5002395388876413",
    "30/360, 0.5",
    "30E/360, 0.5"
  })
  void datesFollowTheDayCount(String dayCount, double years) {
    Job job =
        job(
            CALL,
            "market.valuationDate=2023-11-30",
            "market.dayCount=" + dayCount,
            "contract.maturity=2024-05-31");
    assertThat(job.payoff().schedule().maturity()).isCloseTo(years, within(1e-15));
  }

  @Test
  void aPastDateIsNamed() {
    assertThatThrownBy(
            () ->
                job(BLOCK_STYLE, "market.valuationDate=2024-01-02", "contract.dates=[2023-12-29]"))
        .hasMessageContaining("not lie before the valuation date 2024-01-02, got \"2023-12-29\"");
  }

  @Test
  void curvesAndDividendsGiveTheForward() {
    Market market =
        job(CALL, "market.rate=[[0.5, 3%], [2, 4%]]", "market.dividends=[[0.25, 2%], [3, 9%]]")
            .market();
    assertThat(market.forward(0, 2)).isCloseTo(98 * Math.exp(0.08), within(1e-12));
  }

  @Test
  void aDefinitionGivesTheSameJobBack() {
    Job job =
        job(
            BLOCK_STYLE,
            "market.valuationDate=2024-01-02",
            "market.rate=[[2024-06-03, 3%], [2, 4%]]",
            "contract.dates=[2024-02-01, 2024-03-01]",
            "model.horizon=1/3",
            "model.measure=esscher",
            "greeks=delta,M");
    Spec definition = job.definition().orElseThrow();
    for (Job copy :
        List.of(SALTUS.reader().job(definition), job(DocumentWriter.yaml(definition)))) {
      assertThat(copy.definition()).contains(definition);
      assertThat(copy.market()).isEqualTo(job.market());
      assertThat(copy.payoff().schedule()).isEqualTo(job.payoff().schedule());
      assertThat(SALTUS.valuation(copy).model()).isEqualTo(SALTUS.valuation(job).model());
    }
  }

  @Test
  void laddersGiveEveryCombination() {
    assertThat(trades(CALL, "model.sigma=0.1:0.3:0.1", "seed=3", "contract.option=call,put"))
        .extracting(Trade::name)
        .hasSize(6)
        .endsWith(
            "job [model.sigma=0.3, contract.option=call]",
            "job [model.sigma=0.3, contract.option=put]");
  }

  @ParameterizedTest
  @ValueSource(strings = {"market.rate=0,05", "contract.strike=1,000", "market.spot=4,050.25"})
  void aNumberWithACommaIsNoLadder(String setting) {
    assertThatThrownBy(() -> SALTUS.reader().withSetting(setting))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageContaining("a comma separates the rungs");
  }

  @Test
  void rungsMayStartWithZero() {
    assertThat(trades(CALL, "market.rate=0.05,0,0.01")).hasSize(3);
  }

  @ParameterizedTest
  @ValueSource(strings = {"strike", "=1", "a..b=1", "a=1:2:0", "a=2:1:1", "a=0:1:1e-9", "a=1,,2"})
  void aMalformedSettingIsRefusedAtOnce(String setting) {
    assertThatThrownBy(() -> SALTUS.reader().withSetting(setting))
        .isInstanceOf(InvalidInputException.class)
        .hasMessageStartingWith("setting");
  }

  @Test
  void aSettingIsBlamedForItsOwnValue() {
    assertThatThrownBy(() -> job(CALL, "market.spot=0"))
        .hasMessage("setting market.spot: spot must be above 0, got 0");
  }

  @Test
  void aModelFileIsFoundBesideTheJobAndTakesSettings() throws IOException {
    Files.writeString(
        folder.resolve("fit.yaml"),
        "version: 1\nmodel: {type: black-scholes, sigma: 0.01, horizon: 1/250}\nprovenance: {a: b}");
    Path file = folder.resolve("job.yaml");
    Files.writeString(file, CALL.replace("{type: black-scholes, sigma: 0.2}", "fit.yaml"));
    Job job = Texts.reader(SALTUS, "model.sigma=0.02").read(file).get(0).job();
    assertThat(section(job, "model"))
        .isEqualTo("{type: black-scholes, sigma: 0.02, horizon: 0.004}");
    assertThat(((LevyModel) job.model()).exponent(Complex.ONE).getReal())
        .isCloseTo(-0.02 * 0.02 * 250 / 2, within(1e-15));
  }

  @Test
  void aGuessedEncodingIsSaid() throws IOException {
    Path file = folder.resolve("job.yaml");
    Files.writeString(file, CALL + "name: café", StandardCharsets.ISO_8859_1);
    Result result = SALTUS.price(SALTUS.reader().read(file).get(0).job());
    assertThat(result.name()).isEqualTo("café");
    assertThat(result.warnings()).singleElement().asString().contains("Windows-1252");
  }

  @Test
  void aLawIsRiskNeutralOnlyWithAMarket() throws IOException {
    Path file = folder.resolve("law.yaml");
    Files.writeString(file, "model: {type: black-scholes, sigma: 0.1, drift: 0.03, horizon: 0.25}");
    assertThat(SALTUS.reader().readLaw(file, "1/2").law().shift()).isCloseTo(0.06, within(1e-15));
    LogReturn neutral = Texts.reader(SALTUS, "market={spot: 1, rate: 5%}").readLaw(file, "0.5");
    assertThat(neutral.riskNeutral()).isTrue();
    assertThat(neutral.law().shift()).isCloseTo((0.05 - 0.04 / 2) * 0.5, within(1e-15));
  }
}

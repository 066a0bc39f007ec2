package dev.saltus.assembly;

import static org.assertj.core.api.Assertions.assertThat;

import dev.saltus.api.InvalidInputException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Whatever is done to a job's text, reading it ends in a job or in a short, placed refusal. */
class JobFuzzTest {
  private static final int ROUNDS = Integer.getInteger("saltus.fuzz.rounds", 3000);
  private static final List<String> JOBS =
      List.of(
          """
          version: 1
          name: live
          model: {type: cgmy, C: 4, G: 50, M: 60, Y: 0.7, horizon: 1/2, measure: esscher}
          market:
            valuationDate: 2024-01-02
            dayCount: act/360
            spot: 100
            rate: [[0.5, 3%], [2026-01-02, 0.04]]
            dividends: [[0.25, 0.01]]
          contracts:
            - &a {id: x, quantity: -2, type: asian, option: call, strike: 100, maturity: 1, dates: 12}
            - {<<: *a , dates: [2024-03-01, 0.5], pastFixings: [99, 101], average: geometric}
            - {type: barrier, option: put, strike: 90, maturity: 2, dates: 4, lower: 80, rebate: 1}
          method: {type: auto, tolerance: 1e-3, source: {type: sobol, replicates: 16}, controls: none}
          greeks: [delta, theta, M]
          seed: 7
          """,
          """
          [{"model": {"type": "factor", "loadings": [[1, 0.5], [0.3, -1]], "factors": [
              {"type": "black-scholes", "sigma": 0.2}, {"type": "nig", "alpha": 9, "beta": 1, "delta": 1}]},
            "market": {"rate": 0.05, "assets": [{"name": "A", "spot": 9}, {"name": "B", "spot": 8}]},
            "contract": {"type": "basket", "option": "call", "weights": [0.5, 0.5], "strike": 5, "maturity": 1},
            "greeks": ["delta.A", "factors[1].beta"]}]
          """);
  private static final String TABLE =
      """
      id,quantity,type,option,strike,maturity,dates,lower,Desk
      a,10,european,call,100,1,,,03/04/2029
      "b, c",-5,barrier,put,95.5,0.5,"[0.25, 0.5]",80,north
      """;
  private static final List<String> SPLINTERS =
      List.of(
          "",
          "0",
          "-1",
          "1e308",
          "-1e308",
          "1e-320",
          "1e999",
          "NaN",
          "1/0",
          "9223372036854775808",
          "100001",
          "null",
          "auto",
          "none",
          "true",
          "[]",
          "{}",
          "[[]]",
          "[1, [2]]",
          "{type: nig}",
          "2024-02-30",
          "0001-01-01",
          "*a",
          "&a",
          "!!x",
          "<<",
          "? ",
          "- ",
          ": ",
          "\n",
          "\t",
          "\n---\n",
          "\"",
          "'",
          "\"\\U99999999\"",
          "%",
          "%s",
          "#",
          ",",
          ";",
          "|",
          "é",
          ".",
          "a.yaml",
          "\"\\0/\"");
  private static final Pattern TOKEN = Pattern.compile("[\\w.%/-]+|\\S");

  @TempDir Path folder;

  @Test
  void jobFiles() {
    SplittableRandom random = new SplittableRandom(1);
    int valid = 0;
    for (int round = 0; round < ROUNDS; round++) {
      String text = mutate(JOBS.get(round % JOBS.size()), random);
      valid += survivors(text, () -> Texts.trades(text), "job.yaml");
    }
    assertThat(valid).as("mutants that are still jobs").isGreaterThan(ROUNDS / 20);
  }

  @Test
  void tablesOfTrades() throws IOException {
    SplittableRandom random = new SplittableRandom(2);
    Path job = folder.resolve("job.yaml");
    Files.writeString(job, Texts.CALL.replaceFirst("contract: .*", "contracts: book.csv"));
    int valid = 0;
    for (int round = 0; round < ROUNDS / 5; round++) {
      String text = mutate(TABLE, random);
      Files.writeString(folder.resolve("book.csv"), text);
      valid += survivors(text, () -> Texts.SALTUS.reader().read(job), folder.toString());
    }
    assertThat(valid).as("rows that are still trades").isGreaterThan(ROUNDS / 20);
  }

  @Test
  void settings() {
    List<String> settings =
        List.of(
            "contract.strike=90:110:10",
            "model.sigma=0.1,20%",
            "greeks=delta,gamma",
            "market.rate=[[0.5, 3%], [1, 0.04]]",
            "method={type: monte-carlo, paths: 1e4}",
            "model.factors[0].sigma=0.3",
            "sheet=Trades");
    SplittableRandom random = new SplittableRandom(3);
    int valid = 0;
    for (int round = 0; round < ROUNDS / 2; round++) {
      String setting = mutate(settings.get(round % settings.size()), random);
      String job = round % 3 == 0 ? JOBS.get(1) : Texts.CALL;
      valid += survivors(setting, () -> Texts.trades(job, setting).stream().limit(3).toList(), "");
    }
    assertThat(valid).as("settings that still give jobs").isGreaterThan(ROUNDS / 100);
  }

  private static String mutate(String original, SplittableRandom random) {
    String text = original;
    for (int edits = 1 + random.nextInt(3); edits > 0 && !text.isBlank(); edits--) {
      List<MatchResult> tokens = TOKEN.matcher(text).results().toList();
      MatchResult victim = tokens.get(random.nextInt(tokens.size()));
      String splinter =
          random.nextInt(4) == 0
              ? tokens.get(random.nextInt(tokens.size())).group()
              : SPLINTERS.get(random.nextInt(SPLINTERS.size()));
      int end = random.nextInt(5) == 0 ? victim.start() : victim.end();
      text = text.substring(0, victim.start()) + splinter + text.substring(end);
    }
    return text;
  }

  private static int survivors(String text, Supplier<List<Trade>> reading, String place) {
    int valid = 0;
    for (Trade trade : attempt(text, place, reading).orElse(List.of())) {
      valid += attempt(text, place, trade::job).isPresent() ? 1 : 0;
    }
    return valid;
  }

  private static <T> Optional<T> attempt(String text, String place, Supplier<T> action) {
    try {
      return Optional.of(action.get());
    } catch (InvalidInputException e) {
      assertThat(e.getMessage())
          .as(text)
          .startsWith(place)
          .doesNotContain("\n")
          .hasSizeLessThan(600);
      return Optional.empty();
    } catch (RuntimeException e) {
      throw new AssertionError("no clear error for:\n" + text, e);
    }
  }
}

package dev.saltus.calibration.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.HistoryHints.Unit;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.text.TextFile;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.Period;
import java.util.List;
import java.util.SplittableRandom;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

final class HistoryTest {
  private static final List<LocalDate> DAYS =
      LocalDate.of(2024, 1, 8)
          .datesUntil(LocalDate.of(2024, 2, 3))
          .filter(day -> day.getDayOfWeek().compareTo(DayOfWeek.SATURDAY) < 0)
          .toList();
  private static final HistoryHints PRICES = HistoryHints.of(Content.PRICES);

  private static double price(int i) {
    return 100 + (i * 7) % 5;
  }

  private static double logReturn(int i) {
    return Math.log(price(i + 1) / price(i));
  }

  private static String rows(IntFunction<String> row) {
    return IntStream.range(0, DAYS.size())
        .mapToObj(row)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static String rows(String template) {
    return rows(
        i -> template.replace("{date}", DAYS.get(i).toString()).replace("{price}", "" + price(i)));
  }

  private static History read(String text, HistoryHints hints) {
    return History.read(TextFile.of("p.csv", text), hints);
  }

  private static void assertHasTheReturns(Returns returns, int count) {
    assertThat(returns.values())
        .containsExactly(
            IntStream.range(0, count).mapToDouble(HistoryTest::logReturn).toArray(), within(1e-15));
    assertThat(returns.horizon()).isEqualTo(0.004);
  }

  static Stream<String> layouts() {
    int last = DAYS.size() - 1;
    return Stream.of(
        "Date,Open,High,Low,Close,Adj Close,Volume\n"
            + rows("{date},1,1,1,1,{price},0")
            + "2024-02-05,null,null,null,null,null,null\n",
        "Price,Close,High,Volume\nTicker,ABC,ABC,ABC\nDate,,,\n"
            + rows("{date} 00:00:00-05:00,{price},1,0"),
        "Date,Close/Last,Volume\n" + rows(i -> DAYS.get(last - i) + ",$" + price(last - i) + ",0"),
        "Date\tOpen\tClose*\tAdj Close**\nJan 9, 2024\t0.24 Dividend\n"
            + rows("{date}\t1\t1\t{price}")
            + "*Close price adjusted for splits.",
        ",SP500\n,USD\n" + rows("{date},{price}") + "Total,1\n",
        rows("{date};{price}").replace('.', ','),
        rows("{price}"));
  }

  @ParameterizedTest
  @MethodSource("layouts")
  void everyLayoutGivesTheSameReturns(String text) {
    assertHasTheReturns(read(text, PRICES).series().get(0), DAYS.size() - 1);
  }

  @Test
  void findsATickerUnderTheNamesOfFields() {
    String text =
        "Price,Close,Close,Open,Open\nTicker,AB,XY,AB,XY\nDate,,,,\n"
            + rows("{date},1,{price},2,3");
    assertThatThrownBy(() -> read(text, PRICES))
        .hasMessageContaining("HistoryHints.columns (its tickers are AB, XY)");
    Returns returns = read(text, HistoryHints.of(Content.PRICES, "xy")).series().get(0);
    assertThat(returns.name()).isEqualTo("XY");
    assertHasTheReturns(returns, DAYS.size() - 1);
  }

  @Test
  void keepsTheRowsBetweenTwoDates() {
    HistoryHints hints =
        new HistoryHints(
            Conventions.DETECT,
            List.of(),
            null,
            Content.PRICES,
            Unit.AUTO,
            DAYS.get(5),
            DAYS.get(16),
            null);
    History history = read("Date,Close\n" + rows("{date},{price}"), hints);
    assertHasTheReturns(history.series().get(0), 11);
    assertThat(history.first()).contains(DAYS.get(5));
  }

  @Test
  void readsReturnsOfEitherKindAndUnit() {
    String simple =
        "Date,r\n" + rows(i -> DAYS.get(i) + "," + 100 * Math.expm1(logReturn(i)) + "%");
    assertHasTheReturns(
        read(simple, HistoryHints.of(Content.SIMPLE_RETURNS)).series().get(0), DAYS.size());
    String bare = "Date,r\n" + rows(i -> DAYS.get(i) + "," + 100 * logReturn(i));
    HistoryHints percent =
        new HistoryHints(
            Conventions.DETECT,
            List.of(),
            null,
            Content.LOG_RETURNS,
            Unit.PERCENT,
            null,
            null,
            null);
    assertHasTheReturns(read(bare, percent).series().get(0), DAYS.size());
    assertThatThrownBy(() -> read(bare, HistoryHints.of(Content.LOG_RETURNS)))
        .hasMessageContaining("HistoryHints.unit percent");
    assertThatThrownBy(() -> read(bare, PRICES)).hasMessageContaining("give Content.LOG_RETURNS");
    assertThatThrownBy(() -> read(rows("{price}"), HistoryHints.of(Content.LOG_RETURNS)))
        .hasMessageContaining("leave out Content.LOG_RETURNS");
  }

  @ParameterizedTest
  @CsvSource({"P1D, 365", "P7D, 52", "P1M, 12", "P3M, 4"})
  void takesTheHorizonFromTheDates(Period step, double stepsAYear) {
    String text = rows(i -> DAYS.get(0).plus(step.multipliedBy(i)) + "," + price(i));
    assertThat(read(text, PRICES).series().get(0).horizon()).isEqualTo(1 / stepsAYear);
  }

  @Test
  void namesTheLineOfABadRow() {
    String good = "Date,Close\n" + rows("{date},{price}");
    assertThatThrownBy(() -> read(good.replace("2024-01-10", "2024-01-32"), PRICES))
        .hasMessageStartingWith("p.csv:4: Date \"2024-01-32\" is not a date");
    assertThatThrownBy(() -> read(good.replace("2024-01-10", "2024-01-09"), PRICES))
        .hasMessageContaining("also the date of line 3");
    assertThatThrownBy(() -> read(good + "2024-02-05,about 3\n", PRICES))
        .hasMessageStartingWith("p.csv:22: Close \"about 3\"");
  }

  @Test
  void warnsOfGapsAndSplits() {
    History history = read("Date,Close\n" + rows("{date},{price}") + "2024-03-01,1\n", PRICES);
    assertThat(history.warnings())
        .anyMatch(warning -> warning.contains("2024-02-02 and 2024-03-01"))
        .anyMatch(warning -> warning.contains("split"));
  }

  @Test
  void damagedHistoriesGiveReturnsOrARefusal() {
    SplittableRandom random = new SplittableRandom(4);
    List<String> layouts = layouts().toList();
    List<String> pieces =
        List.of(",", "\n", "\"", "0", "-", "e300", "e-300", "99999999999", "/", ".", "");
    int read = 0;
    for (int run = 0; run < 900; run++) {
      StringBuilder text = new StringBuilder(layouts.get(run % layouts.size()));
      for (int edit = 0; edit < 2; edit++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        assertThat(read(text.toString(), PRICES).series().get(0).size())
            .isBetween(10, DAYS.size() + 2);
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).startsWith("p.csv:");
      }
    }
    assertThat(read).isBetween(90, 810);
  }
}

package dev.saltus.calibration.history;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.HistoryHints.Unit;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.text.TextFile;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Period;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.TreeMap;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Histories with splits, times of day and months, written from returns that the test knows. */
final class HistoryLayoutsTest {
  private static final HistoryHints PRICES = HistoryHints.of(Content.PRICES);
  private static final LocalDateTime MONDAY = LocalDateTime.of(2024, 1, 15, 0, 0);
  private static final HistoryHints MARKET_IN_PERCENT =
      new HistoryHints(
          Conventions.DETECT,
          List.of("Mkt-RF"),
          null,
          Content.SIMPLE_RETURNS,
          Unit.PERCENT,
          null,
          null,
          null);

  private final SplittableRandom random = new SplittableRandom(19);

  private static History read(String text, HistoryHints hints) {
    return History.read(TextFile.of("p.csv", text), hints);
  }

  private double[] returns(int count, double sigma) {
    return DoubleStream.generate(() -> sigma * random.nextGaussian()).limit(count).toArray();
  }

  private static double price(double[] returns, int row) {
    return 100 * Math.exp(Arrays.stream(returns, 0, row).sum());
  }

  private static String table(
      String header, int rows, boolean newestFirst, IntFunction<String> row) {
    return IntStream.range(0, rows)
        .map(i -> newestFirst ? rows - 1 - i : i)
        .mapToObj(row)
        .collect(Collectors.joining("\n", header + "\n", "\n"));
  }

  private static LocalDate weekday(int i) {
    return MONDAY.toLocalDate().plusDays(i / 5 * 7L + i % 5);
  }

  private static String spelled(LocalDateTime time, String spelling) {
    long seconds = time.toEpochSecond(ZoneOffset.UTC);
    if (spelling.startsWith("unix")) {
      return seconds + spelling.substring("unix".length());
    }
    return spelling.equals("serial")
        ? String.format(Locale.ROOT, "%.8f", 25_569 + seconds / 86_400.0)
        : DateTimeFormatter.ofPattern(spelling, Locale.US).format(time);
  }

  private static void assertGives(History history, double[] returns, double stepsAYear) {
    assertThat(history.series().get(0).values()).containsExactly(returns, within(1e-12));
    assertThat(1 / history.series().get(0).horizon()).isCloseTo(stepsAYear, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Datetime       | yyyy-MM-dd HH:mm:ss'+00:00'
          timestamp      | yyyy-MM-dd'T'HH:mm:ss.SSS'Z'
          Date           | M/d/yyyy h:mm a
          Date           | yyyyMMdd HH:mm:ss
          stamp          | yyyyMMdd'T'HHmmss
          Date           | yyyyMMddHHmm
          Date,Time      | yyyy.MM.dd,HH:mm
          <DATE>,<TIME>  | yyyyMMdd,Hmmss
          Date           | serial
          unix           | unix
          time           | unix.000
          open_time      | unix000
          t              | unix000000
          ts             | unix000000000
          """)
  void timesInAnySpellingGiveTheStepOfAMarketThatNeverCloses(String header, String spelling) {
    for (int minutes : new int[] {5, 60, 240}) {
      double[] returns = returns(random.nextInt(12, 200), 0.01);
      String text =
          table(
              header + ",Close",
              returns.length + 1,
              random.nextBoolean(),
              i ->
                  spelled(MONDAY.plusHours(9).plusMinutes((long) minutes * i), spelling)
                      + ","
                      + price(returns, i));
      assertGives(read(text, PRICES), returns, 365 * 24 * 60.0 / minutes);
    }
  }

  @Test
  void aMarketThatClosesHasAsManyStepsInAYearAsRows() {
    double[] returns = returns(13 * 12, 0.003);
    String text =
        table(
            "Date,Close",
            returns.length + 1,
            false,
            i ->
                weekday(i / 13).atTime(9, 30).plusMinutes(30L * (i % 13))
                    + ","
                    + price(returns, i));
    History history = read(text, PRICES);
    assertGives(history, returns, 250 * 13);
    assertThat(history.warnings()).singleElement().asString().contains("250 days of 13 rows");
  }

  @Test
  void theHourThatRepeatsInAutumnIsTwoRows() {
    double[] returns = returns(40, 0.01);
    ZonedDateTime start = ZonedDateTime.of(2024, 11, 2, 12, 0, 0, 0, ZoneId.of("America/New_York"));
    String text =
        table(
            "Date,Close",
            41,
            false,
            i -> start.plusHours(i).toOffsetDateTime() + "," + price(returns, i));
    assertGives(read(text, PRICES), returns, 8760);
  }

  @ParameterizedTest
  @CsvSource({
    "'', yyyyMM, P1M, 12",
    "Month, yyyy-MM, P1M, 12",
    "Date, MMM yyyy, P1M, 12",
    "Period, yyyy'M'MM, P1M, 12",
    "Date, MM/yyyy, P1M, 12",
    "Quarter, yyyy'Q'Q, P3M, 4",
    "Year, yyyy, P1Y, 1",
    "'', yyyyMMdd, P7D, 52"
  })
  void longerStepsInAnySpelling(String header, String spelling, Period step, int stepsAYear) {
    double[] returns = returns(random.nextInt(12, 90), 0.04);
    LocalDateTime start = LocalDateTime.of(1926, 7, 1, 0, 0);
    String text =
        table(
            header + ",Index",
            returns.length + 1,
            random.nextBoolean(),
            i -> spelled(start.plus(step.multipliedBy(i)), spelling) + "," + price(returns, i));
    assertGives(read(text, PRICES), returns, stepsAYear);
  }

  private static String months(double[] returns, boolean newestFirst) {
    return table(
        ",Mkt-RF,SMB",
        returns.length,
        newestFirst,
        i ->
            spelled(MONDAY.plusMonths(i), "yyyyMM")
                + ", "
                + 100 * Math.expm1(returns[i])
                + ", 0.10");
  }

  @Test
  void blocksOfYearsAndFurtherTablesAreLeftOut() {
    double[] returns = returns(300, 0.045);
    String years =
        "\nAnnual Factors: January-December\n"
            + table(",Mkt-RF,SMB", 25, false, i -> (2024 + i) + ", " + i + ".25, 1.20")
            + "\n";
    String other = "\nEqual Weighted\n" + months(returns(300, 0.06), false);
    String own = months(returns, false);
    for (String text :
        List.of(
            "Made up, for a test.\n\n" + own + years + "Copyright nobody\n",
            years + months(returns, true),
            own + other + years)) {
      History history = read(text, MARKET_IN_PERCENT);
      assertGives(history, returns, 12);
      assertThat(history.warnings())
          .anyMatch(warning -> warning.matches(".*(longer period|dates start again).*"))
          .noneMatch(warning -> warning.contains("fewer cells"));
    }
    assertGives(read(own + "204901, -99.99, 0.10\n", MARKET_IN_PERCENT), returns, 12);
  }

  /** Returns the returns as unadjusted prices show them, with a ratio for the step to some rows. */
  private static double[] split(double[] returns, Map<Integer, Double> ratios) {
    return IntStream.range(0, returns.length)
        .mapToDouble(i -> returns[i] - Math.log(ratios.getOrDefault(i + 1, 1.0)))
        .toArray();
  }

  private Map<Integer, Double> someSplits(int rows) {
    List<Double> ratios = List.of(1.25, 4 / 3.0, 1.5, 2.0, 7.0, 0.1);
    Map<Integer, Double> splits = new TreeMap<>();
    for (int k = 0; k < 3; k++) {
      splits.put(
          k * rows / 3 + random.nextInt(1, rows / 3), ratios.get(random.nextInt(ratios.size())));
    }
    return splits;
  }

  @Test
  void aColumnOfSplitsIsAppliedWhereThePricesBearItOut() {
    List<DoubleFunction<String>> spellings =
        List.of(
            ratio -> "" + ratio,
            ratio -> ratio == 1 ? "0.0" : "" + 1 / ratio,
            ratio -> ratio == 1 ? "" : Math.round(ratio * 60) + ":60");
    for (int run = 0; run < 30; run++) {
      double[] returns = returns(random.nextInt(40, 200), 0.015);
      Map<Integer, Double> splits = someSplits(returns.length);
      boolean adjusted = run % 5 == 0;
      double[] shown = adjusted ? returns : split(returns, splits);
      DoubleFunction<String> spelling = spellings.get(run % spellings.size());
      History history =
          read(
              table(
                  "Date,Stock Splits,Close",
                  returns.length + 1,
                  random.nextBoolean(),
                  i ->
                      weekday(i)
                          + ","
                          + spelling.apply(splits.getOrDefault(i, 1.0))
                          + ","
                          + price(shown, i)),
              PRICES);
      assertGives(history, returns, 250);
      assertThat(history.warnings()).hasSize(adjusted ? 0 : splits.size());
    }
  }

  @Test
  void aSplitTooSmallToShowFollowsTheOthersOrIsNamed() {
    double[] returns = returns(60, 0.02);
    Function<Map<Integer, Double>, History> reading =
        splits ->
            read(
                table(
                    "Date,Close,Split",
                    61,
                    false,
                    i ->
                        weekday(i)
                            + ","
                            + price(split(returns, splits), i)
                            + ","
                            + splits.getOrDefault(i, 1.0)),
                PRICES);
    assertGives(reading.apply(Map.of(10, 1.01, 40, 2.0)), returns, 250);
    assertThat(reading.apply(Map.of(10, 1.01)).warnings())
        .singleElement()
        .asString()
        .contains("p.csv:12:", "too small to tell");
  }

  @Test
  void everyLikelySplitIsNamedAndNoOtherLine() {
    for (int run = 0; run < 30; run++) {
      double[] returns = returns(random.nextInt(40, 200), 0.01);
      Map<Integer, Double> splits = someSplits(returns.length);
      double[] shown = split(returns, splits);
      History history =
          read(
              table("Date,Close", shown.length + 1, false, i -> weekday(i) + "," + price(shown, i)),
              PRICES);
      assertGives(history, shown, 250);
      assertThat(
              history.warnings().stream()
                  .map(warning -> warning.substring(0, warning.indexOf(' '))))
          .containsExactlyElementsOf(
              splits.keySet().stream().map(row -> "p.csv:" + (row + 2) + ":").toList());
    }
  }

  @Test
  void aSmallSplitIsNamedInAWildSeries() {
    double[] returns =
        IntStream.range(0, 80)
            .mapToDouble(i -> i == 30 ? -Math.log(1.25) : i % 2 == 0 ? 0.03 : -0.03)
            .toArray();
    assertThat(
            read(table("Date,Close", 81, false, i -> weekday(i) + "," + price(returns, i)), PRICES)
                .warnings())
        .singleElement()
        .asString()
        .contains("p.csv:33:", "split");
  }

  @Test
  void unixTimesAreFoundUnderAnyHeadingThatSpeaksOfTime() {
    double[] returns = returns(100, 0.01);
    for (String heading : List.of("t", "start_time", "timestamp_ms")) {
      String text =
          table(
              "close," + heading,
              101,
              true,
              i -> price(returns, i) + "," + (1_700_000_000_000L + 3_600_000L * i));
      assertGives(read(text, PRICES), returns, 8760);
    }
  }

  @Test
  void aCrashAmongOtherLargeMovesIsNoSplit() {
    double[] returns = returns(200, 0.008);
    System.arraycopy(
        new double[] {-0.03, 0.03, -0.04, -0.05, -0.225, 0.05, 0.09, -0.04, -0.08},
        0,
        returns,
        100,
        9);
    assertThat(
            read(table("Date,Close", 201, false, i -> weekday(i) + "," + price(returns, i)), PRICES)
                .warnings())
        .isEmpty();
  }

  @Test
  void aNegativePriceIsAnsweredWithTheDatesAroundIt() {
    double[] returns = returns(40, 0.01);
    String text =
        table("Date,Oil", 41, false, i -> weekday(i) + "," + (i == 17 ? -5 : price(returns, i)));
    assertThatThrownBy(() -> read(text, PRICES))
        .hasMessageContainingAll(
            "p.csv:19:", "HistoryHints.to " + weekday(16), "HistoryHints.from " + weekday(18))
        .hasMessageNotContaining("RETURNS");
    Function<LocalDate, HistoryHints> from =
        date ->
            new HistoryHints(
                Conventions.DETECT, List.of(), null, Content.PRICES, Unit.AUTO, date, null, null);
    assertThatThrownBy(() -> read(text, from.apply(weekday(1))))
        .hasMessageContaining("starting on " + weekday(18))
        .hasMessageNotContaining("HistoryHints.from");
    assertGives(read(text, from.apply(weekday(18))), Arrays.copyOfRange(returns, 18, 40), 250);
  }

  @Test
  void damageGivesReturnsOrARefusal() {
    double[] returns = returns(24, 0.01);
    List<String> layouts =
        List.of(
            table(
                "open_time,close",
                25,
                false,
                i -> spelled(MONDAY.plusHours(i), "unix000000") + "," + price(returns, i)),
            table(
                "Date,Time,Close",
                25,
                true,
                i -> weekday(i / 5) + "," + (930 + 100 * (i % 5)) + "," + price(returns, i)),
            table(
                "Date,Close", 25, false, i -> MONDAY.plusHours(i) + "-05:00," + price(returns, i)),
            table(
                "Date,Close,Split",
                25,
                false,
                i -> weekday(i) + "," + price(returns, i) + (i == 9 ? ",2:1" : ",1")),
            months(returns, false) + "Annual Factors\n2024, 1.5, 1\n");
    List<String> pieces =
        List.of(
            ",", "\n", ":", "0", "-", "99", "e300", "9999999999", "/", ".", " pm", "+25:00", "");
    int read = 0;
    int runs = 1000;
    for (int run = 0; run < runs; run++) {
      StringBuilder text = new StringBuilder(layouts.get(run % layouts.size()));
      for (int edit = 0; edit < 2; edit++) {
        int at = random.nextInt(text.length());
        text.replace(at, at + random.nextInt(4), pieces.get(random.nextInt(pieces.size())));
      }
      try {
        Returns found =
            read(text.toString(), run % layouts.size() == 4 ? MARKET_IN_PERCENT : PRICES)
                .series()
                .get(0);
        assertThat(found.size()).as("%s", text).isBetween(10, 27);
        read++;
      } catch (InvalidInputException e) {
        assertThat(e.getMessage()).as("%s", text).startsWith("p.csv:");
      }
    }
    assertThat(read).isBetween(runs / 10, runs - runs / 10);
  }
}

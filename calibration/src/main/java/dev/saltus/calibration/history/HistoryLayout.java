package dev.saltus.calibration.history;

import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.NameMatcher;
import dev.saltus.formats.text.TextFile;
import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** Which columns of a table hold the dates and the series, and where its data begin. */
final class HistoryLayout {
  private static final List<String> DATES =
      List.of(
          "date",
          "datetime",
          "timestamp",
          "trade date",
          "trading date",
          "observation date",
          "datum",
          "fecha",
          "time");
  private static final List<String> CLOSES =
      List.of(
          "adj close",
          "adjusted close",
          "close",
          "close/last",
          "closing price",
          "close price",
          "last",
          "last price",
          "px last",
          "settle",
          "nav",
          "price");
  private static final List<String> RETURNS =
      List.of("log return", "log returns", "return", "returns", "ret");

  /** Neither assets nor closing prices. They help to tell the header from a title. */
  private static final List<String> OTHERS = List.of("open", "high", "low", "volume");

  /** These hold the dates only if their cells agree. */
  private static final List<String> MAYBE_DATES =
      List.of(
          "open time",
          "unix",
          "ts",
          "epoch",
          "close time",
          "yyyymmdd",
          "yyyymm",
          "caldt",
          "day",
          "month",
          "period",
          "quarter",
          "year");

  private static final List<String> SPLITS =
      List.of(
          "split ratio",
          "stock splits",
          "stock split",
          "split coefficient",
          "split factor",
          "splits",
          "split");

  /** Fewer digits may as well be a price or a row's number as a year or a serial date. */
  private static final int TELLING_DIGITS = 6;

  private static final int ROWS_SAMPLED = 20;

  /** So many of the sampled rows may be repeats or slips. */
  private static final int STRAY_ROWS = 2;

  /** Enough to pass a block of years. */
  private static final int ROWS_SEARCHED = 500;

  private final Table table;
  private final HistoryHints hints;
  private final Optional<Column> dates;

  /** A column, with the name of its asset. */
  record Series(String name, Column column) {
    /** Returns whether its heading says that splits are taken out already. */
    boolean isAdjusted() {
      return column.key().contains("adj") && !column.key().contains("unadj");
    }
  }

  HistoryLayout(TextFile file, HistoryHints hints) {
    List<String> known =
        Stream.of(
                DATES,
                CLOSES,
                RETURNS,
                OTHERS,
                hints.columns(),
                Stream.ofNullable(hints.dateColumn()).toList())
            .flatMap(List::stream)
            .filter(name -> !name.matches("\\d+"))
            .toList();
    this.table = Table.of(file, hints.conventions(), known);
    this.hints = hints;
    this.dates = findDates();
  }

  Table table() {
    return table;
  }

  Optional<Column> dates() {
    return dates;
  }

  /** Returns the column of times of day, if they stand apart from the dates. */
  Optional<Column> times() {
    List<Row> sample = sample();
    return table.columns().stream()
        .filter(column -> dates.isPresent() && !dates.get().equals(column))
        .filter(
            column ->
                sample.stream()
                    .anyMatch(
                        row ->
                            column.isTimeOfDay(row)
                                || (List.of("time", "hour").contains(column.key())
                                    && column.timeOn(LocalDate.EPOCH, row).isPresent())))
        .findFirst();
  }

  /** Returns the column that gives the splits of a series: the only one, or that of its ticker. */
  Optional<Column> splits(Series series) {
    List<Column> found =
        table.named(SPLITS).stream()
            .filter(column -> !column.equals(series.column()))
            .filter(
                column ->
                    tickers()
                        .map(
                            row ->
                                row.cell(column.index()).equals(row.cell(series.column().index())))
                        .orElse(true))
            .toList();
    return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
  }

  private List<Row> sample() {
    return table.rows().stream().filter(row -> !isHeading(row)).limit(ROWS_SAMPLED).toList();
  }

  /** Returns the rows below any further rows of the header, such as units or tickers. */
  List<Row> dataRows() {
    return table.rows().stream().dropWhile(this::isHeading).toList();
  }

  List<Series> series() {
    if (hints.columns().isEmpty()) {
      Column column = usual(table.columns()).orElseThrow(this::noChoice);
      return List.of(
          new Series(
              tickers().map(row -> row.cell(column.index())).orElse(column.label()), column));
    }
    List<Series> series = hints.columns().stream().map(this::named).toList();
    for (Series each : series) {
      if (dates.equals(Optional.of(each.column()))) {
        throw table.error(each.name() + " is its column of dates; " + table.describeColumns());
      }
      if (series.stream().filter(other -> other.column().equals(each.column())).count() > 1) {
        throw table.error("the column " + each.name() + " is named twice");
      }
    }
    return series;
  }

  private Series named(String reference) {
    Optional<Row> tickers = tickers();
    List<Column> ofTicker =
        table.columns().stream()
            .filter(
                column ->
                    tickers
                        .filter(row -> row.cell(column.index()).equalsIgnoreCase(reference))
                        .isPresent())
            .toList();
    if (!ofTicker.isEmpty()) {
      Column column =
          usual(ofTicker)
              .orElseThrow(
                  () ->
                      table.error(
                          "the ticker "
                              + Excerpts.quoted(reference)
                              + " has several columns; give the position of one instead: "
                              + NameMatcher.or(
                                  ofTicker.stream()
                                      .map(each -> "" + (each.index() + 1))
                                      .toList())));
      return new Series(tickers.orElseThrow().cell(column.index()), column);
    }
    Column column = table.column(reference);
    return new Series(column.label(), column);
  }

  /** Returns the one closing price or return among some columns, or else the one with numbers. */
  private Optional<Column> usual(List<Column> among) {
    List<Column> numeric =
        among.stream()
            .filter(
                column ->
                    !dates.equals(Optional.of(column))
                        && table.rows().stream().anyMatch(column::isNumber))
            .filter(
                column -> !OTHERS.contains(column.key()) && !table.named(SPLITS).contains(column))
            .toList();
    for (String name : hints.content() == Content.PRICES ? CLOSES : RETURNS) {
      List<Column> found =
          numeric.stream().filter(column -> column.key().equals(CellText.key(name))).toList();
      if (!found.isEmpty()) {
        numeric = found;
        break;
      }
    }
    return numeric.size() == 1 ? Optional.of(numeric.get(0)) : Optional.empty();
  }

  /** The yfinance package saves a row of tickers above or below the names of the fields. */
  private Optional<Row> tickers() {
    return Stream.concat(table.titles().stream(), table.rows().stream().takeWhile(this::isHeading))
        .filter(
            row ->
                CellText.key(row.cell(0)).equals("ticker")
                    && row.cells().size() == table.columns().size())
        .findFirst();
  }

  /** Returns whether a row holds words alone, as a title or a further row of the header does. */
  boolean isHeading(Row row) {
    return CellText.key(row.cell(0)).equals("ticker")
        || table.columns().stream().noneMatch(column -> column.isNumber(row) || column.isDate(row));
  }

  private Optional<Column> findDates() {
    String reference = hints.dateColumn();
    if (reference != null) {
      return Optional.of(table.column(reference));
    }
    List<Row> sample = sample();
    List<Column> spelled =
        table.columns().stream()
            .filter(column -> sample.stream().anyMatch(column::isDate))
            .toList();
    return table.named(DATES).stream()
        .filter(
            column ->
                !column.key().equals("time")
                    || sample.stream().anyMatch(row -> column.moment(row).isPresent()))
        .findFirst()
        .or(() -> spelled.stream().findFirst())
        .or(
            () ->
                MAYBE_DATES.stream()
                    .flatMap(name -> table.named(List.of(name)).stream())
                    .filter(column -> runsInTime(column, sample))
                    .findFirst())
        .or(
            () ->
                Optional.of(table.columns().get(0))
                    .filter(column -> isUnnamedDates(column, sample)))
        .or(
            () ->
                table.columns().stream().filter(column -> isUnixTime(column, sample)).findFirst());
  }

  /** A volume may have as many digits, so the heading must speak of time, as start_time does. */
  private static boolean isUnixTime(Column column, List<Row> sample) {
    return column.key().matches("t|.*(time|date|epoch|unix).*")
        && sample.stream().anyMatch(row -> row.cell(column.index()).matches("\\d{9,19}"))
        && runsInTime(column, sample);
  }

  /** The first of several columns may hold dates such as 19260701 or 201501 under any heading. */
  private boolean isUnnamedDates(Column first, List<Row> sample) {
    List<String> series =
        Stream.of(CLOSES, RETURNS, OTHERS, hints.columns())
            .flatMap(List::stream)
            .map(CellText::key)
            .toList();
    return table.columns().size() > 1
        && !series.contains(first.key())
        && !series.contains("1")
        && table.rows().stream()
            .limit(ROWS_SEARCHED)
            .anyMatch(
                row -> row.cell(0).length() >= TELLING_DIGITS && first.moment(row).isPresent())
        && runsInTime(first, sample);
  }

  /** Nearly all cells must be distinct moments, and none a fraction, as prices would be. */
  private static boolean runsInTime(Column column, List<Row> sample) {
    long moments =
        sample.stream()
            .filter(
                row ->
                    !row.cell(column.index()).matches("\\d{4,5}[.,]\\d+")
                        || column
                            .moment(row)
                            .filter(moment -> moment.precision() == ChronoUnit.MONTHS)
                            .isPresent())
            .flatMap(row -> column.moment(row).stream())
            .distinct()
            .count();
    return moments > 0 && moments >= sample.size() - STRAY_ROWS;
  }

  private InvalidInputException noChoice() {
    String choices =
        tickers()
            .map(
                row ->
                    "its tickers are "
                        + String.join(", ", row.filled().stream().skip(1).distinct().toList()))
            .orElseGet(table::describeColumns);
    return table.error(
        Message.of(
            "no single column holds the "
                + (hints.content() == Content.PRICES ? "closing prices" : "returns")
                + "; pick one or more with ",
            Hint.HISTORY_COLUMNS,
            " (" + choices + ")"));
  }
}

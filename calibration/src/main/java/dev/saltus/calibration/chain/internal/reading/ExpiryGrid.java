package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Excerpts;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * A table with a number for each strike and expiry: the strikes down and the expiries across, or
 * the other way round. An expiry is a date, or a tenor such as 3M.
 *
 * @param cells those that hold a number
 */
public record ExpiryGrid(Table table, List<Cell> cells) {
  /** The names by which the row of a grid's labels is told from its titles. */
  public static final List<String> CORNERS =
      Stream.of(
              ColumnRole.STRIKE.headers(),
              ColumnRole.EXPIRY.headers(),
              List.of("strikes", "K/T", "tenor", "strike/expiry", "expiry/strike"))
          .flatMap(List::stream)
          .toList();

  private static final Pattern CORNER =
      Pattern.compile("k|kt|exerciseprice|tenor|(strike|expir|maturity)[a-z]*");
  private static final Pattern NOT_STRIKES = Pattern.compile("(?i)moneyness|delta|%|k ?/ ?[sf]");
  private static final Pattern TENOR =
      Pattern.compile(
          "(?i)(\\d{1,4}(?:\\.\\d{1,9})?) ?(d|w|m|y)(?:ays?|eeks?|ks?|onths?|o|ears?|rs?)?");
  private static final Pattern OTHER_MEANING = Pattern.compile("(?i)call|put|bid|ask|delta|volume");
  private static final Pattern LIKE_EXPIRY =
      Pattern.compile("(\\p{L}{3}[- ]?)?\\d[\\d.,/ -]*(\\p{L}{3})?");

  /** A spreadsheet's serial number, or 20240621. */
  private static final Pattern COUNTED_DATE = Pattern.compile("\\d{5}|\\d{8}");

  private static final Pattern COMPACT_DATE = Pattern.compile("(19|20)\\d{6}");

  private static final int ROWS_SEARCHED = 60;
  private static final int MONTHS_A_YEAR = 12;
  private static final int DAYS_A_WEEK = 7;

  /**
   * One number of the grid.
   *
   * @param date of its expiry, unless a tenor gives that
   * @param years of that tenor
   */
  public record Cell(
      Row row,
      Optional<LocalDate> date,
      OptionalDouble years,
      double strike,
      double value,
      boolean percentSign) {}

  private record Entry(Row row, Column column, Row labelRow, String label, double strike) {}

  /** Returns the grid that a table holds, if it holds one. */
  public static Optional<ExpiryGrid> find(Table table) {
    List<Row> rows =
        Stream.of(table.titles(), List.of(table.header()), table.rows())
            .flatMap(List::stream)
            .filter(row -> !row.filled().isEmpty())
            .toList();
    for (int i = 0; i < Math.min(rows.size(), ROWS_SEARCHED); i++) {
      Row labels = rows.get(i);
      Optional<Column> corner =
          table.columns().stream()
              .filter(column -> CORNER.matcher(CellText.key(labels.cell(column.index()))).matches())
              .findFirst();
      Column side = corner.orElse(table.columns().get(0));
      List<Column> across =
          table.columns().stream()
              .filter(
                  column ->
                      !labels.cell(column.index()).isEmpty() && column.index() != side.index())
              .toList();
      List<Row> body = rows.subList(i + 1, rows.size());
      if (across.isEmpty() || body.isEmpty()) {
        continue;
      }
      if (across.size() > 1
          && !NOT_STRIKES.matcher(labels.cell(side.index())).find()
          && across.stream().allMatch(column -> isStrike(column, labels))
          && body.stream().allMatch(row -> isExpiry(row.cell(side.index())))) {
        return of(table, strikesAcross(labels, side, across, body));
      }
      // Under a corner that is named, labels with digits are meant for expiries, readable or not.
      boolean named = corner.isPresent();
      boolean blank = labels.cell(side.index()).isEmpty();
      if (side.isNumber(body.get(0))
          && across.stream()
              .map(column -> labels.cell(column.index()))
              .allMatch(
                  label ->
                      isExpiry(label)
                          || (named && LIKE_EXPIRY.matcher(label).matches())
                          || (blank && COMPACT_DATE.matcher(label).matches()))) {
        if (NOT_STRIKES.matcher(labels.cell(side.index())).find()) {
          throw table.error(
              labels,
              "a grid must list strikes, and not " + Excerpts.quoted(labels.cell(side.index())));
        }
        return of(table, strikesDown(labels, side, across, body));
      }
    }
    return Optional.empty();
  }

  private static List<Entry> strikesDown(
      Row labels, Column down, List<Column> across, List<Row> body) {
    List<Entry> entries = new ArrayList<>();
    for (Row row : body) {
      if (!row.cells().equals(labels.cells())) {
        double strike = strike(down, row);
        across.forEach(
            column ->
                entries.add(new Entry(row, column, labels, labels.cell(column.index()), strike)));
      }
    }
    return entries;
  }

  private static List<Entry> strikesAcross(
      Row labels, Column down, List<Column> across, List<Row> body) {
    return body.stream()
        .flatMap(
            row ->
                across.stream()
                    .map(
                        column ->
                            new Entry(row, column, row, down.text(row), strike(column, labels))))
        .toList();
  }

  private static Optional<ExpiryGrid> of(Table table, List<Entry> entries) {
    Map<String, Row> spelled = new LinkedHashMap<>();
    Map<String, Optional<String>> spellings = new HashMap<>();
    for (Entry entry : entries) {
      spellings
          .computeIfAbsent(entry.label, ExpiryGrid::spelledDate)
          .ifPresent(date -> spelled.putIfAbsent(date, entry.labelRow));
    }
    Map<String, LocalDate> dates = table.dates(spelled);
    List<Cell> cells = new ArrayList<>();
    for (Entry entry : entries) {
      Optional<LocalDate> date =
          spellings.getOrDefault(entry.label, Optional.empty()).map(dates::get);
      OptionalDouble years = tenor(entry.label);
      if (date.isEmpty() && years.isEmpty()) {
        throw table.error(
            entry.labelRow,
            Excerpts.quoted(entry.label)
                + " stands for an expiry in a grid, but is neither a day such as 2024-06-21 nor a tenor such as 90D, 3M or 0.5Y");
      }
      entry
          .column
          .number(entry.row)
          .ifPresent(
              value ->
                  cells.add(
                      new Cell(
                          entry.row,
                          date,
                          years,
                          entry.strike,
                          value,
                          entry.column.text(entry.row).contains("%"))));
    }
    return cells.isEmpty() ? Optional.empty() : Optional.of(new ExpiryGrid(table, cells));
  }

  private static double strike(Column column, Row row) {
    double strike = isStrike(column, row) ? column.number(row).orElse(0) : 0;
    if (strike <= 0) {
      throw column.error(row, "is not a strike above 0, in the currency of the underlying");
    }
    return strike;
  }

  private static boolean isStrike(Column column, Row row) {
    return column.isNumber(row) && !row.cell(column.index()).contains("%");
  }

  private static boolean isExpiry(String label) {
    return tenor(label).isPresent()
        || (CellText.dateSpelledIn(label).isPresent() && !OTHER_MEANING.matcher(label).find());
  }

  private static Optional<String> spelledDate(String label) {
    return COUNTED_DATE.matcher(label).matches()
        ? Optional.of(label)
        : CellText.dateSpelledIn(label);
  }

  private static OptionalDouble tenor(String label) {
    Matcher match = TENOR.matcher(label);
    if (!match.matches()) {
      return OptionalDouble.empty();
    }
    double count = Double.parseDouble(match.group(1));
    return OptionalDouble.of(
        switch (match.group(2).toLowerCase(Locale.ROOT)) {
          case "d" -> count / ChainCalendar.DAYS_A_YEAR;
          case "w" -> count * DAYS_A_WEEK / ChainCalendar.DAYS_A_YEAR;
          case "m" -> count / MONTHS_A_YEAR;
          default -> count;
        });
  }
}

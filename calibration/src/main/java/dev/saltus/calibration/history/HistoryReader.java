package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.HistoryHints.Unit;
import dev.saltus.calibration.history.HistoryLayout.Series;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the rows of one table into log-returns. */
final class HistoryReader {
  /** A yearly volatility above this suggests returns in percent, and twice this is refused. */
  private static final double WILD = 1.5;

  /**
   * A move of more than this, and of {@link #FREAK} usual ones, is as likely a split as a crash.
   */
  private static final double SPLIT = 0.35;

  private static final double FREAK = 15;

  private final Table table;
  private final HistoryLayout layout;
  private final HistoryHints hints;
  private final List<Series> series;
  private final List<Message> warnings;

  HistoryReader(HistoryLayout layout, HistoryHints hints) {
    this.table = layout.table();
    this.layout = layout;
    this.hints = hints;
    this.series = layout.series();
    this.warnings = new ArrayList<>(Warnings.messages(table.warnings()));
  }

  History read() {
    Optional<Column> dates = layout.dates();
    List<Row> rows = dates.isPresent() ? byDate(dates.get()) : undated();
    int count = rows.size() - (hints.content() == Content.PRICES ? 1 : 0);
    if (count < Returns.FEWEST) {
      throw table.error(
          "gives "
              + Math.max(0, count)
              + " returns"
              + dates.map(this::span).orElse("")
              + ", but a fit needs at least "
              + Returns.FEWEST);
    }
    List<LocalDate> days =
        rows.stream().flatMap(row -> dates.flatMap(column -> column.date(row)).stream()).toList();
    double horizon = horizon(days);
    List<Returns> returns = series.stream().map(each -> returns(each, rows, horizon)).toList();
    return new History(
        returns,
        days.stream().findFirst(),
        days.stream().max(Comparator.naturalOrder()),
        new Warnings(warnings));
  }

  private double horizon(List<LocalDate> days) {
    Double given = hints.horizon();
    if (days.isEmpty()) {
      warnings.add(
          Message.of(
              table.name() + " has no dates, so its rows are taken to run from oldest to newest",
              given == null
                  ? Message.of(", a trading day apart; ", Hint.HORIZON, " sets another step.")
                  : "."));
      return given == null ? DateSpacing.TRADING_DAY : given;
    }
    DateSpacing spacing = new DateSpacing(days);
    if (hints.content() == Content.PRICES) {
      spacing.gaps().map(Message::of).ifPresent(warnings::add);
    }
    return given == null ? spacing.horizon() : given;
  }

  private List<Row> undated() {
    if (hints.from() != null || hints.to() != null) {
      throw table.error(
          Message.of(
              "has no dates for ",
              Hint.FROM,
              " and ",
              Hint.TO,
              "; name their column with ",
              Hint.DATE_COLUMN));
    }
    return complete(layout.dataRows());
  }

  private List<Row> byDate(Column dates) {
    List<Row> inWindow = new ArrayList<>();
    for (Row row : layout.dataRows()) {
      Optional<LocalDate> date = dates.date(row);
      if (date.isEmpty()
          && series.stream().anyMatch(each -> !CellText.isMissing(each.column().text(row)))) {
        throw dates.error(
            row,
            "is not a date"
                + (hints.conventions().dateOrder() == null
                    ? ", or not in the order of the others"
                    : " in the given order"));
      }
      date.filter(this::isInWindow).ifPresent(day -> inWindow.add(row));
    }
    TreeMap<LocalDate, Row> sorted = new TreeMap<>();
    List<Row> complete = complete(inWindow);
    for (Row row : complete) {
      Row twin = sorted.putIfAbsent(dates.date(row).orElseThrow(), row);
      if (twin != null
          && series.stream()
              .anyMatch(each -> !each.column().number(row).equals(each.column().number(twin)))) {
        throw dates.error(
            row,
            "is also the date of line "
                + twin.line()
                + ", with another value; a history has one row a day, and one column an asset");
      }
    }
    List<Row> rows = List.copyOf(sorted.values());
    if (rows.size() < complete.size()) {
      warnings.add(
          Message.of(
              "Rows left out as repeats of another: " + (complete.size() - rows.size()) + "."));
    }
    long rises =
        IntStream.range(1, rows.size())
            .filter(i -> rows.get(i).line() > rows.get(i - 1).line())
            .count();
    if (rises > 0 && rises < rows.size() - 1) {
      warnings.add(
          Message.of(
              "The rows of "
                  + table.name()
                  + " are not in the order of their dates, and were sorted."));
    }
    return rows;
  }

  private boolean isInWindow(LocalDate date) {
    LocalDate from = hints.from();
    LocalDate to = hints.to();
    return (from == null || !date.isBefore(from)) && (to == null || !date.isAfter(to));
  }

  private List<Row> complete(List<Row> rows) {
    Map<Boolean, List<Row>> split =
        rows.stream()
            .collect(
                Collectors.partitioningBy(
                    row ->
                        series.stream().allMatch(each -> each.column().number(row).isPresent())));
    List<Row> incomplete = split.getOrDefault(false, List.of());
    if (!incomplete.isEmpty()) {
      warnings.add(
          Message.of(
              table.place(incomplete.get(0))
                  + "this row has no value and is left out"
                  + (incomplete.size() > 1
                      ? ", like " + (incomplete.size() - 1) + " more."
                      : ".")));
    }
    return split.getOrDefault(true, List.of());
  }

  private String span(Column dates) {
    TreeSet<LocalDate> all =
        table.rows().stream()
            .flatMap(row -> dates.date(row).stream())
            .collect(Collectors.toCollection(TreeSet::new));
    return all.isEmpty() || (hints.from() == null && hints.to() == null)
        ? ""
        : " on these dates (it runs from " + all.first() + " to " + all.last() + ")";
  }

  private Returns returns(Series each, List<Row> rows, double horizon) {
    Column column = each.column();
    double[] values =
        hints.content() == Content.PRICES
            ? ofPrices(column, rows)
            : ofReturns(column, rows, horizon);
    double usual = Arrays.stream(values).map(Math::abs).average().orElseThrow();
    List<Row> ends = rows.subList(rows.size() - values.length, rows.size());
    IntStream.range(0, values.length)
        .filter(i -> Math.abs(values[i]) > Math.max(SPLIT, FREAK * usual))
        .findFirst()
        .ifPresent(
            i ->
                warnings.add(
                    Message.of(
                        table.place(ends.get(i))
                            + each.name()
                            + " has a log-return of "
                            + Checks.rounded(values[i])
                            + ", which is fitted as it stands; check it for a split or a slip.")));
    try {
      return Returns.of(each.name(), values, horizon);
    } catch (InvalidInputException e) {
      throw table.error(Objects.requireNonNull(e.getMessage()));
    }
  }

  private static double[] ofPrices(Column column, List<Row> rows) {
    double[] prices = rows.stream().mapToDouble(row -> column.number(row).orElseThrow()).toArray();
    for (int i = 0; i < prices.length; i++) {
      if (prices[i] <= 0) {
        throw column.error(
            rows.get(i),
            "is not a price above 0; if the column holds returns, give ",
            Hint.RETURNS);
      }
    }
    return IntStream.range(1, prices.length)
        .mapToDouble(i -> Math.log(prices[i] / prices[i - 1]))
        .toArray();
  }

  private double[] ofReturns(Column column, List<Row> rows, double horizon) {
    double[] values = new double[rows.size()];
    for (int i = 0; i < values.length; i++) {
      Row row = rows.get(i);
      boolean barePercent = hints.unit() == Unit.PERCENT && !column.text(row).contains("%");
      values[i] = column.number(row).orElseThrow() / (barePercent ? 100 : 1);
    }
    if (hints.unit() == Unit.AUTO
        && rows.stream().noneMatch(row -> column.text(row).contains("%"))) {
      checkFractions(column, values, horizon);
    }
    for (int i = 0; hints.content() == Content.SIMPLE_RETURNS && i < values.length; i++) {
      if (values[i] <= -1) {
        throw column.error(rows.get(i), "is not a simple return, which must be above -100%");
      }
      values[i] = Math.log1p(values[i]);
    }
    return values;
  }

  private void checkFractions(Column column, double[] values, double horizon) {
    if (Arrays.stream(values).allMatch(value -> value > SPLIT)) {
      throw table.error(
          Message.of(column.label() + " looks like prices, not returns; leave out ", Hint.RETURNS));
    }
    double volatility =
        Arrays.stream(values).map(Math::abs).average().orElseThrow()
            * Math.sqrt(Math.PI / 2 / horizon);
    String finding =
        "as fractions, the returns of "
            + column.label()
            + " have a yearly volatility near "
            + Checks.rounded(100 * volatility)
            + "%";
    if (volatility > 2 * WILD || column.key().contains("%")) {
      throw table.error(
          Message.of(
              finding + "; give ",
              Hint.UNIT,
              " percent, or ",
              Hint.UNIT,
              " fraction if that is right"));
    }
    if (volatility > WILD) {
      warnings.add(
          Message.of(
              "Read " + finding + "; if they are percentages, give ", Hint.UNIT, " percent."));
    }
  }
}

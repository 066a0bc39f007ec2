package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.history.HistoryHints.Content;
import dev.saltus.calibration.history.HistoryHints.Unit;
import dev.saltus.calibration.history.HistoryLayout.Series;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Moment;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneOffset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Turns the rows of one table into log-returns. */
final class HistoryReader {
  /** A yearly volatility above this suggests returns in percent, and twice this is refused. */
  private static final double WILD = 1.5;

  /** How French's library and CRSP mark a missing return. */
  private static final Set<Double> NO_RETURN = Set.of(-99.99, -999.0);

  /** Returns change sign every other row or so; prices that do so once in this many are none. */
  private static final int ROWS_A_SIGN_CHANGE = 5;

  private final Table table;
  private final HistoryLayout layout;
  private final HistoryHints hints;
  private final List<Series> series;
  private final List<Message> warnings;
  private final Map<Integer, Moment> moments = new HashMap<>();
  private boolean intraday;

  HistoryReader(HistoryLayout layout, HistoryHints hints) {
    this.table = layout.table();
    this.layout = layout;
    this.hints = hints;
    this.series = layout.series();
    this.warnings =
        new ArrayList<>(Warnings.messages(table.warnings(footer -> false, layout::isHeading)));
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
              + span()
              + ", but a fit needs at least "
              + Returns.FEWEST);
    }
    List<Moment> times = dates.isPresent() ? rows.stream().map(this::moment).toList() : List.of();
    List<LocalDate> days = times.stream().map(Moment::date).toList();
    double horizon = intraday ? intradayHorizon(times) : horizon(days);
    List<Returns> returns = series.stream().map(each -> returns(each, rows, horizon)).toList();
    return new History(
        returns,
        days.stream().findFirst(),
        days.stream().max(Comparator.naturalOrder()),
        new Warnings(warnings));
  }

  private Moment moment(Row row) {
    return Objects.requireNonNull(moments.get(row.line()));
  }

  private double intradayHorizon(List<Moment> times) {
    Double given = hints.horizon();
    IntradaySpacing spacing = new IntradaySpacing(times);
    warnings.addAll(spacing.warnings(given != null));
    return given == null ? spacing.horizon() : given;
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
    List<Column> values = series.stream().map(Series::column).toList();
    for (DatedRows.DatedRow dated :
        new DatedRows(layout, hints, values, warnings).of(layout.dataRows())) {
      moments.put(dated.row().line(), dated.moment());
      if (isInWindow(dated.moment().date())) {
        inWindow.add(dated.row());
      }
    }
    List<Row> complete = complete(inWindow);
    intraday = IntradaySpacing.suits(complete.stream().map(this::moment).toList());
    TreeMap<Instant, Row> sorted = new TreeMap<>();
    for (Row row : complete) {
      Moment moment = moment(row);
      Row twin =
          sorted.putIfAbsent(
              intraday ? moment.instant() : moment.date().atStartOfDay().toInstant(ZoneOffset.UTC),
              row);
      if (twin != null
          && series.stream()
              .anyMatch(each -> !each.column().number(row).equals(each.column().number(twin)))) {
        throw dates.error(
            row,
            "is also the date of line "
                + twin.line()
                + ", with another value; a history has one row for each step, and one column an asset");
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
                    row -> series.stream().allMatch(each -> hasValue(each.column(), row))));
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

  private boolean hasValue(Column column, Row row) {
    OptionalDouble value = column.number(row);
    return value.isPresent()
        && (hints.content() == Content.PRICES || !NO_RETURN.contains(value.getAsDouble()));
  }

  private String span() {
    TreeSet<LocalDate> all =
        moments.values().stream().map(Moment::date).collect(Collectors.toCollection(TreeSet::new));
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
    List<Row> ends = rows.subList(rows.size() - values.length, rows.size());
    Splits splits = new Splits(table, each, ends, values, warnings);
    if (hints.content() == Content.PRICES) {
      layout.splits(each).ifPresent(declared -> splits.takeOut(declared, rows.get(0)));
    }
    splits.nameSuspects();
    try {
      return Returns.of(each.name(), values, horizon);
    } catch (InvalidInputException e) {
      throw table.error(Objects.requireNonNull(e.getMessage()));
    }
  }

  private double[] ofPrices(Column column, List<Row> rows) {
    double[] prices = rows.stream().mapToDouble(row -> column.number(row).orElseThrow()).toArray();
    for (int i = 0; i < prices.length; i++) {
      if (prices[i] <= 0) {
        throw column.error(rows.get(i), "is not a price above 0", adviceOnSigns(rows, prices, i));
      }
    }
    return IntStream.range(1, prices.length)
        .mapToDouble(i -> Math.log(prices[i] / prices[i - 1]))
        .toArray();
  }

  /** Tells a column of returns from prices that once fell to 0 or below, first at an index. */
  private Message adviceOnSigns(List<Row> rows, double[] prices, int first) {
    long changes =
        IntStream.range(1, prices.length).filter(i -> prices[i] > 0 != prices[i - 1] > 0).count();
    if (changes > 2 && ROWS_A_SIGN_CHANGE * changes > prices.length) {
      return Message.of(
          "; if the column holds returns, give ", Hint.RETURNS, " or ", Hint.SIMPLE_RETURNS);
    }
    int last =
        IntStream.range(first, prices.length).filter(i -> prices[i] <= 0).max().orElseThrow();
    List<Message> ways = new ArrayList<>();
    if (!moments.isEmpty() && first > Returns.FEWEST) {
      LocalDate end = moment(rows.get(first)).date().minusDays(1);
      ways.add(
          hints.to() == null
              ? Message.of("before it with ", Hint.TO, " " + end)
              : Message.of("before it, by ending on " + end));
    }
    if (!moments.isEmpty() && prices.length - 1 - last > Returns.FEWEST) {
      LocalDate start = moment(rows.get(last)).date().plusDays(1);
      String after = last == first ? "after it" : "after the last such price";
      ways.add(
          hints.from() == null
              ? Message.of(after + " with ", Hint.FROM, " " + start)
              : Message.of(after + ", by starting on " + start));
    }
    return Message.of(
        ", so it has no log-return; ",
        ways.stream()
            .reduce((one, other) -> Message.of(one, ", or ", other))
            .map(either -> Message.of("fit the rows ", either))
            .orElse(Message.of("mend or remove such rows")));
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
    if (Arrays.stream(values).allMatch(value -> value > Splits.LARGE_MOVE)) {
      throw table.error(
          Message.of(
              column.label() + " looks like prices, not returns; leave out ",
              hints.content() == Content.SIMPLE_RETURNS ? Hint.SIMPLE_RETURNS : Hint.RETURNS));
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

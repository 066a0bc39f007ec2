package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.calibration.internal.Attempt;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;

/** The date of a chain's quotes, and the expiry of each. */
public final class ChainCalendar {
  /** Times are Actual/365 Fixed. */
  public static final double DAYS_A_YEAR = 365;

  /** No listed option runs longer, so a larger number counts something else. */
  private static final double MAX_YEARS = 50;

  /** Whole numbers beyond this, under a header that names no unit, may count days or months. */
  private static final double FEW_YEARS = 5;

  private final Table table;
  private final boolean yearsNamed;
  private final Optional<LocalDate> onlyExpiry;
  private final Optional<Column> expiries;
  private final Optional<Column> years;
  private final Optional<Column> days;
  private final Optional<Column> dates;
  private final Function<Row, Optional<OptionSymbol>> symbols;
  private final boolean bySymbol;
  private final List<LocalDate> quoteDates;
  private final Optional<LocalDate> today;

  /** Takes the date of the quotes, and the expiry of all, if the user gave them. */
  public ChainCalendar(
      Table table,
      ChainLayout layout,
      Optional<LocalDate> givenDate,
      Optional<LocalDate> onlyExpiry,
      Function<Row, Optional<OptionSymbol>> symbols) {
    this.table = table;
    this.yearsNamed = layout.isNamed(ColumnRole.YEARS);
    this.onlyExpiry = onlyExpiry;
    this.symbols = symbols;
    Optional<Column> expiry = layout.find(ColumnRole.EXPIRY);
    Optional<Column> expiryInYears = expiry.filter(column -> holdsYears(table, column));
    boolean hasSymbols = table.rows().stream().anyMatch(row -> symbols.apply(row).isPresent());
    this.expiries =
        expiry.filter(
            column -> expiryInYears.isEmpty() && (!hasSymbols || isSettled(table, column)));
    this.years = layout.find(ColumnRole.YEARS).or(() -> expiryInYears);
    this.days = layout.find(ColumnRole.DAYS);
    this.dates = layout.find(ColumnRole.DATE);
    if (!yearsNamed && days.isEmpty()) {
      years.ifPresent(column -> checkUnit(table, column));
    }
    this.bySymbol = expiries.isEmpty() && hasSymbols;
    this.quoteDates =
        table.rows().stream()
            .flatMap(row -> dates.flatMap(column -> column.date(row)).stream())
            .distinct()
            .sorted()
            .toList();
    boolean timed = years.isPresent() || days.isPresent();
    if (!timed && expiries.isEmpty() && !bySymbol && onlyExpiry.isEmpty()) {
      throw layout.lacks(
          "the expiry",
          "name it with ",
          Hint.CHAIN_COLUMNS,
          " expiry=NAME, or give one ",
          Hint.ONLY_EXPIRY,
          " for all rows");
    }
    this.today =
        givenDate.or(this::dateOfColumn).or(this::dateOfCount).or(() -> ChainTitles.date(table));
    if (today.isEmpty() && !timed) {
      throw table.error(
          Message.of("does not say on which day its options were quoted; give ", Hint.QUOTE_DATE));
    }
  }

  public Optional<LocalDate> today() {
    return today;
  }

  public boolean isOtherDate(Row row) {
    return quoteDates.size() > 1
        && dates
            .flatMap(column -> column.date(row))
            .filter(date -> !today.equals(Optional.of(date)))
            .isPresent();
  }

  /** Returns the time to expiry that a row states, in years or in days. */
  public Optional<Double> statedYears(Row row) {
    boolean inDays = days.isPresent() && !yearsNamed;
    return inDays ? number(days, row).map(count -> count / DAYS_A_YEAR) : number(years, row);
  }

  public Optional<LocalDate> expiryDate(Row row) {
    if (bySymbol) {
      return symbols.apply(row).map(OptionSymbol::expiry);
    }
    if (expiries.isPresent()) {
      return expiries.get().date(row);
    }
    return years.isPresent() || days.isPresent() ? Optional.empty() : onlyExpiry;
  }

  private Optional<LocalDate> dateOfColumn() {
    if (quoteDates.size() > 1) {
      throw table.error(
          Message.of(
              "holds quotes of "
                  + quoteDates.size()
                  + " days, from "
                  + quoteDates.get(0)
                  + " to "
                  + quoteDates.get(quoteDates.size() - 1)
                  + "; pick one with ",
              Hint.QUOTE_DATE));
    }
    return quoteDates.stream().findFirst();
  }

  /** Counts back from each expiry by its number of days. */
  private Optional<LocalDate> dateOfCount() {
    TreeSet<LocalDate> found = new TreeSet<>();
    for (Row row : table.rows()) {
      number(days, row)
          .filter(count -> Math.abs(count) <= MAX_YEARS * DAYS_A_YEAR)
          .flatMap(count -> expiryDate(row).map(expiry -> expiry.minusDays(Math.round(count))))
          .ifPresent(found::add);
    }
    if (!found.isEmpty() && found.first().plusDays(1).isBefore(found.last())) {
      throw table.error(
          Message.of(
              "its days to expiry count from different dates, "
                  + found.first()
                  + " to "
                  + found.last()
                  + "; give ",
              Hint.QUOTE_DATE));
    }
    return found.stream().findFirst();
  }

  private static Optional<Double> number(Optional<Column> column, Row row) {
    return column.filter(each -> each.isNumber(row)).map(each -> each.number(row).orElseThrow());
  }

  private static void checkUnit(Table table, Column column) {
    List<Double> times =
        table.rows().stream().flatMap(row -> number(Optional.of(column), row).stream()).toList();
    double limit = times.stream().allMatch(time -> time == Math.rint(time)) ? FEW_YEARS : MAX_YEARS;
    if (times.stream().anyMatch(time -> time > limit)) {
      throw table.error(
          Message.of(
              "its column " + column.label() + " may not count years; give ",
              Hint.CHAIN_COLUMNS,
              " days=NAME or ",
              Hint.CHAIN_COLUMNS,
              " years=NAME"));
    }
  }

  private static boolean holdsYears(Table table, Column column) {
    return table.rows().stream().noneMatch(column::isDate)
        && table.rows().stream()
            .anyMatch(row -> column.isNumber(row) && column.date(row).isEmpty());
  }

  /** Symbols spell dates in one way only, so they stand in for a column that does not. */
  private static boolean isSettled(Table table, Column column) {
    return Attempt.of(() -> column.date(table.rows().get(0))).isPresent();
  }
}

package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.MonthDay;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.util.List;
import java.util.Locale;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;

/** The date of a chain's quotes, and the expiry of each. */
public final class ChainCalendar {
  /** Times are Actual/365 Fixed. */
  public static final double DAYS_A_YEAR = 365;

  /** No listed option runs longer, so a larger number counts something else. */
  public static final double MAX_YEARS = 50;

  /** An expiry without its year, as in "Jun 21" or "21-Jun". */
  private static final DateTimeFormatter DAY_OF_YEAR =
      new DateTimeFormatterBuilder()
          .parseCaseInsensitive()
          .appendPattern("[MMMM d][MMM d][d MMMM][d MMM]")
          .toFormatter(Locale.ENGLISH);

  private final Table table;
  private final boolean yearsNamed;
  private final Optional<LocalDate> onlyExpiry;
  private final Optional<Column> expiries;
  private final Optional<Column> years;
  private final Optional<Column> days;
  private final Optional<Column> dates;
  private final Function<Row, Optional<OptionSymbol>> symbols;
  private final RowGroups groups;
  private final List<LocalDate> titleDates;
  private final boolean hasSymbols;
  private final List<LocalDate> quoteDates;
  private final Optional<LocalDate> today;

  /** Takes the date of the quotes, and the expiry of all, if the user gave them. */
  public ChainCalendar(
      Table table,
      ChainLayout layout,
      RowGroups groups,
      Optional<LocalDate> givenDate,
      Optional<LocalDate> onlyExpiry,
      Function<Row, Optional<OptionSymbol>> symbols) {
    this.table = table;
    this.yearsNamed = layout.isNamed(ColumnRole.YEARS);
    this.onlyExpiry = onlyExpiry;
    this.symbols = symbols;
    this.groups = groups;
    this.titleDates =
        table.titles().stream()
            .map(row -> String.join(", ", row.filled()))
            .filter(line -> !ChainTitles.isStamp(line))
            .flatMap(line -> CellText.dateIn(line).stream())
            .toList();
    Optional<Column> expiry = layout.find(ColumnRole.EXPIRY);
    Optional<Column> expiryInYears = expiry.filter(column -> holdsYears(table, column));
    this.hasSymbols = table.rows().stream().anyMatch(row -> symbols.apply(row).isPresent());
    this.expiries =
        expiry.filter(
            column -> expiryInYears.isEmpty() && (!hasSymbols || isSettled(table, column)));
    this.years = layout.find(ColumnRole.YEARS).or(() -> expiryInYears);
    this.days = layout.find(ColumnRole.DAYS);
    this.dates = layout.find(ColumnRole.DATE);

    this.quoteDates =
        table.rows().stream()
            .filter(row -> !groups.isHeading(row))
            .flatMap(row -> dates.flatMap(column -> column.date(row)).stream())
            .distinct()
            .sorted()
            .toList();
    boolean timed = years.isPresent() || days.isPresent();
    if (!timed
        && expiries.isEmpty()
        && !hasSymbols
        && !groups.givesExpiries()
        && onlyExpiry.isEmpty()) {
      throw layout.lacks(
          "the expiry",
          "name it with ",
          Hint.CHAIN_COLUMNS,
          " expiry=NAME, or give one ",
          Hint.ONLY_EXPIRY,
          " for all rows");
    }
    this.today =
        givenDate
            .or(this::dateOfColumn)
            .or(this::dateOfCount)
            .or(() -> ChainTitles.date(table))
            .or(this::dateOfHeadings);
    if (today.isEmpty() && !timed) {
      throw undated(table);
    }
  }

  /** Returns the refusal of a table that has dates of expiry, but no date of its quotes. */
  public static InvalidInputException undated(Table table) {
    return table.error(
        Message.of("does not say on which day its options were quoted; give ", Hint.QUOTE_DATE));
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

  /** Returns the column of times to expiry, if they were taken for years without being named so. */
  public Optional<Column> presumedYears() {
    return yearsNamed || days.isPresent() ? Optional.empty() : years;
  }

  /** Returns a row's expiry by its column, else by its symbol, else by the heading above it. */
  public Optional<LocalDate> expiryDate(Row row) {
    return expiries
        .flatMap(column -> column.date(row))
        .or(() -> symbols.apply(row).map(OptionSymbol::expiry))
        .or(() -> expiryOfGroup(row));
  }

  /** Returns why a row has no expiry, to complete "no expiry can be read in this row". */
  public Message whyNoExpiry(Row row) {
    if (dayOfYear(row).isEmpty()) {
      return Message.of();
    }
    return Message.of(
        ", as its date lacks the year",
        onlyExpiry.isEmpty() && !groups.givesExpiries()
            ? Message.of(" (give it with ", Hint.ONLY_EXPIRY, ")")
            : "");
  }

  private Optional<LocalDate> expiryOfGroup(Row row) {
    Optional<MonthDay> day = dayOfYear(row);
    if (day.isPresent()) {
      // The row's own day and month hold, even if it was sorted away from its heading.
      Predicate<LocalDate> fits = date -> MonthDay.from(date).equals(day.get());
      List<LocalDate> fitting =
          (groups.givesExpiries() ? groups.expiries() : titleDates)
              .stream().filter(fits).distinct().toList();
      return groups
          .expiry(row)
          .filter(fits)
          .or(
              () ->
                  fitting.size() == 1
                      ? Optional.of(fitting.get(0))
                      : onlyExpiry.filter(date -> fitting.isEmpty() && fits.test(date)));
    }
    boolean damaged =
        expiries.filter(column -> !CellText.isMissing(row.cell(column.index()))).isPresent();
    if (damaged || hasSymbols) {
      return Optional.empty();
    }
    if (groups.givesExpiries()) {
      return groups.expiry(row);
    }
    return expiries.isPresent() || years.isPresent() || days.isPresent()
        ? Optional.empty()
        : onlyExpiry;
  }

  private Optional<MonthDay> dayOfYear(Row row) {
    try {
      return expiries
          .map(column -> row.cell(column.index()).replaceAll("[-./ ]+", " "))
          .map(cell -> MonthDay.parse(cell, DAY_OF_YEAR));
    } catch (DateTimeException e) {
      return Optional.empty();
    }
  }

  private Optional<LocalDate> dateOfHeadings() {
    return oneStart(groups.countedFrom().collect(Collectors.toCollection(TreeSet::new)));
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
    return oneStart(found);
  }

  private Optional<LocalDate> oneStart(NavigableSet<LocalDate> found) {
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

package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.ChainLayout;
import dev.saltus.calibration.chain.internal.reading.ChainLayout.Side;
import dev.saltus.calibration.chain.internal.reading.ChainTitles;
import dev.saltus.calibration.chain.internal.reading.ColumnRole;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one table into quotes. */
final class ChainReader {

  /** If most volatilities are above 500%, they were written in percent. */
  private static final double MAX_VOLATILITY = 5;

  private final Table table;
  private final ChainHints hints;
  private final ChainLayout layout;
  private final boolean inVolatility;
  private final List<Side> sides;
  private final Optional<Column> strikes;
  private final Optional<Column> roots;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private final List<String> warnings;
  private @Nullable String firstUnreadable;

  ChainReader(Table table, ChainHints hints) {
    this.table = table;
    this.hints = hints;
    this.layout =
        new ChainLayout(
            table,
            hints.columns().entrySet().stream()
                .collect(Collectors.toMap(named -> named.getKey().role(), Map.Entry::getValue)));
    List<Side> priced = layout.pricedSides();
    this.inVolatility = priced.isEmpty();
    this.sides = inVolatility ? layout.volatilitySides() : priced;
    this.strikes = layout.find(ColumnRole.STRIKE);
    this.roots =
        layout
            .find(ColumnRole.ROOT)
            .or(() -> layout.find(ColumnRole.SYMBOL).filter(column -> holdsTickers(table, column)));
    this.warnings = new ArrayList<>(table.warnings());
  }

  OptionChain read() {
    checkLayout();
    ChainCalendar calendar =
        new ChainCalendar(
            table,
            layout,
            Optional.ofNullable(hints.date()),
            Optional.ofNullable(hints.expiry()),
            this::anySymbol);
    List<Quote> quotes = new ArrayList<>();
    List<Row> used = new ArrayList<>();
    for (Row row : table.rows()) {
      if (calendar.isOtherDate(row)) {
        dropped.merge(DropReason.OTHER_DATE, sides.size(), Integer::sum);
      } else if (IntStream.range(0, row.cells().size())
          .anyMatch(i -> row.cell(i).chars().anyMatch(Character::isDigit))) {
        used.add(row);
        sides.forEach(side -> quote(side, row, calendar).ifPresent(quotes::add));
      }
    }
    if (quotes.isEmpty()) {
      throw firstUnreadable == null
          ? table.error("holds no quotes" + calendar.today().map(date -> " of " + date).orElse(""))
          : new InvalidInputException("", firstUnreadable + ", and no other row holds a quote");
    }
    if (firstUnreadable != null) {
      warnings.add(
          firstUnreadable
              + "; quotes left out as unreadable: "
              + dropped.get(DropReason.UNREADABLE)
              + ".");
    }
    checkQuotes(quotes);
    return new OptionChain(
        table.name(),
        quotes,
        inVolatility,
        calendar.today(),
        spot(used),
        isAmerican(used),
        dropped,
        warnings);
  }

  private void checkLayout() {
    if (sides.isEmpty()) {
      throw layout.lacks("prices", "name them with ", Hint.CHAIN_COLUMNS, " bid=NAME,ask=NAME");
    }
    Side side = sides.get(0);
    boolean symbols = table.rows().stream().anyMatch(row -> symbol(side, row).isPresent());
    if (strikes.isEmpty() && !symbols) {
      throw layout.lacks("the strike", "name it with ", Hint.CHAIN_COLUMNS, " strike=NAME");
    }
    boolean typed = side.type().isPresent() || side.typeColumn().isPresent() || symbols;
    if (!typed && hints.type() == null && !inVolatility) {
      throw layout.lacks(
          "call or put",
          "name it with ",
          Hint.CHAIN_COLUMNS,
          " type=NAME, or give one ",
          Hint.OPTION_TYPE,
          " for all rows");
    }
    if (typed && hints.type() != null) {
      throw table.error(
          Message.of(
              "says itself which options are calls and which are puts; leave out ",
              Hint.OPTION_TYPE));
    }
    if (side.bid().equals(side.ask())) {
      warnings.add(
          table.name()
              + " has no bid and ask, so the column "
              + side.bid().label()
              + " is fitted.");
    }
  }

  private Optional<Quote> quote(Side side, Row row, ChainCalendar calendar) {
    Optional<OptionSymbol> symbol = symbol(side, row);
    for (Column column :
        Stream.concat(strikes.stream(), Stream.of(side.bid(), side.ask())).toList()) {
      if (!CellText.isMissing(column.text(row)) && !column.isNumber(row)) {
        return unreadable(column.error(row, "is not a number"));
      }
    }
    double strike =
        strikes.isPresent()
            ? strikes.get().number(row).orElse(0)
            : symbol.map(OptionSymbol::strike).orElse(0.0);
    Optional<OptionType> type = type(side, row, symbol);
    Optional<Expiry> expiry = expiry(calendar, row);
    if (strike <= 0 || type.isEmpty() || expiry.isEmpty()) {
      String lacking =
          strike <= 0 ? "strike above 0" : type.isEmpty() ? "type, call or put," : "expiry";
      return unreadable(table.error(row, "no " + lacking + " can be read in this row"));
    }
    String root = roots.map(column -> column.text(row).toUpperCase(Locale.ROOT)).orElse("");
    return Optional.of(
        new Quote(
            symbol.or(() -> anySymbol(row)).map(OptionSymbol::root).orElse(root),
            expiry.get(),
            type.get(),
            strike,
            side.bid().number(row).orElse(0),
            side.ask().number(row).orElse(0)));
  }

  private static Optional<Expiry> expiry(ChainCalendar calendar, Row row) {
    Optional<LocalDate> date = calendar.expiryDate(row);
    return calendar
        .today()
        .flatMap(today -> date.map(day -> Expiry.between(today, day)))
        .or(() -> calendar.statedYears(row).map(years -> new Expiry(years, date)));
  }

  private Optional<OptionType> type(Side side, Row row, Optional<OptionSymbol> symbol) {
    if (side.typeColumn().isPresent()) {
      return ChainLayout.typeOf(side.typeColumn().get().text(row))
          .or(() -> symbol.map(OptionSymbol::type));
    }
    // A call and a put have the same implied volatility, so a table of those needs no type.
    return side.type()
        .or(() -> symbol.map(OptionSymbol::type))
        .or(() -> Optional.ofNullable(hints.type()))
        .or(() -> inVolatility ? Optional.of(OptionType.CALL) : Optional.empty());
  }

  private Optional<Quote> unreadable(InvalidInputException reason) {
    dropped.merge(DropReason.UNREADABLE, 1, Integer::sum);
    if (firstUnreadable == null) {
      firstUnreadable = reason.getMessage();
    }
    return Optional.empty();
  }

  private Optional<OptionSymbol> anySymbol(Row row) {
    return sides.stream().flatMap(side -> symbol(side, row).stream()).findFirst();
  }

  private static Optional<OptionSymbol> symbol(Side side, Row row) {
    return side.symbol().flatMap(column -> OptionSymbol.parse(row.cell(column.index())));
  }

  private static boolean holdsTickers(Table table, Column column) {
    return table.rows().stream()
        .allMatch(row -> row.cell(column.index()).matches("[\\^$]?[A-Za-z.-]{0,10}"));
  }

  private void checkQuotes(List<Quote> quotes) {
    if (inVolatility) {
      if (2 * quotes.stream().filter(quote -> quote.bid() > MAX_VOLATILITY).count()
          > quotes.size()) {
        throw table.error("its volatilities look like percentages; write 20% or 0.2, not 20");
      }
      return;
    }
    for (OptionType type : OptionType.values()) {
      List<Quote> sorted =
          quotes.stream()
              .filter(quote -> quote.type() == type && quote.isTwoSided())
              .sorted(
                  Comparator.comparingDouble((Quote quote) -> quote.expiry().time())
                      .thenComparing(Quote::root)
                      .thenComparingDouble(Quote::strike))
              .toList();
      double wrongWay =
          IntStream.range(1, sorted.size())
              .filter(i -> sorted.get(i).expiry().equals(sorted.get(i - 1).expiry()))
              .mapToDouble(
                  i -> type.sign() * Math.signum(sorted.get(i).mid() - sorted.get(i - 1).mid()))
              .sum();
      if (wrongWay > Math.max(1, sorted.size() / 2.0)) {
        throw table.error(
            Message.of(
                "what was read as the prices of "
                    + (type == OptionType.CALL ? "calls rises" : "puts falls")
                    + " with the strike; name the right columns with ",
                Hint.CHAIN_COLUMNS,
                " (" + table.describeColumns() + ")"));
      }
    }
  }

  private OptionalDouble spot(List<Row> rows) {
    OptionalDouble inColumn =
        layout.find(ColumnRole.SPOT).stream()
            .flatMapToDouble(
                column ->
                    rows.stream()
                        .filter(column::isNumber)
                        .flatMapToDouble(row -> column.number(row).stream()))
            .filter(value -> value > 0)
            .findFirst();
    return inColumn.isPresent() ? inColumn : ChainTitles.spot(table);
  }

  private boolean isAmerican(List<Row> rows) {
    Boolean given = hints.american();
    if (given != null) {
      return given;
    }
    Optional<Column> styles = layout.find(ColumnRole.STYLE);
    return styles.isPresent()
        ? rows.stream().anyMatch(row -> CellText.key(styles.get().text(row)).startsWith("a"))
        : rows.stream()
            .anyMatch(row -> anySymbol(row).filter(OptionSymbol::isAmerican).isPresent());
  }
}

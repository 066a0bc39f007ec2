package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.ChainLayout;
import dev.saltus.calibration.chain.internal.reading.ChainLayout.Side;
import dev.saltus.calibration.chain.internal.reading.ColumnRole;
import dev.saltus.calibration.chain.internal.reading.OptionSymbol;
import dev.saltus.calibration.chain.internal.reading.RowGroups;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Turns the rows of one table into quotes. */
final class ChainReader {

  private final Table table;
  private final ChainHints hints;
  private final ChainLayout layout;
  private final boolean inVolatility;
  private final List<Side> sides;
  private final List<Column> underlying;
  private final RowGroups groups;
  private final Optional<Column> roots;
  private final Map<DropReason, Integer> dropped = new EnumMap<>(DropReason.class);
  private final List<Message> warnings;
  private @Nullable Message firstUnreadable;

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
    this.underlying = layout.underlying();
    this.groups = new RowGroups(table, sides);
    this.roots =
        layout
            .find(ColumnRole.ROOT)
            .or(() -> layout.find(ColumnRole.SYMBOL).filter(column -> holdsTickers(table, column)));
    this.warnings =
        new ArrayList<>(Warnings.messages(table.warnings(footer -> false, groups::isHeading)));
  }

  /** Returns whether the table has an option in each row, which a grid has not. */
  boolean listsOptions() {
    return !sides.isEmpty() && (sides.get(0).strike().isPresent() || hasSymbols());
  }

  private boolean hasSymbols() {
    return table.rows().stream().anyMatch(row -> anySymbol(row).isPresent());
  }

  Listing read() {
    checkLayout();
    ChainCalendar calendar =
        new ChainCalendar(
            table,
            layout,
            groups,
            Optional.ofNullable(hints.date()),
            Optional.ofNullable(hints.expiry()),
            this::anySymbol);
    List<ListedQuote> quotes = new ArrayList<>();
    List<Row> used = new ArrayList<>();
    for (Row row : table.rows()) {
      if (groups.isHeading(row)) {
        continue;
      }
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
          : new HintedException("", firstUnreadable, ", and no other row holds a quote");
    }
    if (firstUnreadable != null) {
      warnings.add(
          Message.of(
              firstUnreadable,
              "; quotes left out as unreadable: " + dropped.get(DropReason.UNREADABLE) + "."));
    }
    boolean timed =
        quotes.stream()
            .anyMatch(each -> each.quote().expiry().date().isEmpty() || calendar.today().isEmpty());
    boolean assumed =
        sides.stream().allMatch(side -> side.assumed() && side.typeColumn().isEmpty());
    return new Listing(
        table,
        quotes,
        inVolatility,
        calendar.today(),
        calendar.presumedYears().filter(column -> timed),
        Optional.of(sides.get(0).bid()).filter(column -> inVolatility),
        assumed,
        style(used),
        dropped,
        warnings);
  }

  private void checkLayout() {
    if (sides.isEmpty()) {
      throw layout.lacks(
          "prices",
          "name them with ",
          Hint.CHAIN_COLUMNS,
          " bid=NAME,ask=NAME, or price=NAME, or volatility=NAME");
    }
    Side side = sides.get(0);
    boolean symbols = hasSymbols();
    if (!listsOptions()) {
      throw layout.lacks("the strike", "name it with ", Hint.CHAIN_COLUMNS, " strike=NAME");
    }
    boolean typed =
        side.type().isPresent() || side.typeColumn().isPresent() || symbols || groups.givesTypes();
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
          inVolatility
              ? Message.of(
                  table.name()
                      + " is fitted to the implied volatilities in its column "
                      + side.bid().label()
                      + ".")
              : layout.whyNoBids(side.bid()));
    }
  }

  private Optional<ListedQuote> quote(Side side, Row row, ChainCalendar calendar) {
    Optional<OptionSymbol> symbol = side.symbolIn(row);
    for (Column column :
        Stream.concat(side.strike().stream(), Stream.of(side.bid(), side.ask())).toList()) {
      if (!CellText.isMissing(column.text(row)) && !column.isNumber(row)) {
        return unreadable(String.valueOf(column.error(row, "is not a number").getMessage()));
      }
    }
    double strike =
        side.strike().isPresent()
            ? side.strike().get().number(row).orElse(0)
            : symbol.map(OptionSymbol::strike).orElse(0.0);
    Optional<OptionType> type = type(side, row, symbol);
    Optional<Expiry> expiry = expiry(calendar, row);
    if (strike <= 0 || type.isEmpty()) {
      return unreadable(
          table.place(row)
              + "no "
              + (strike <= 0 ? "strike above 0" : "type, call or put,")
              + " can be read in this row");
    }
    if (expiry.isEmpty()) {
      return unreadable(
          table.place(row) + "no expiry can be read in this row", calendar.whyNoExpiry(row));
    }
    String root = roots.map(column -> column.text(row).toUpperCase(Locale.ROOT)).orElse("");
    Quote quote =
        new Quote(
            symbol.or(() -> anySymbol(row)).map(OptionSymbol::root).orElse(root),
            expiry.get(),
            type.get(),
            strike,
            side.bid().number(row).orElse(0),
            side.ask().number(row).orElse(0));
    // Where two sides share one symbol, it belongs to one of them.
    boolean shared = sides.size() > 1 && sides.get(0).symbol().equals(sides.get(1).symbol());
    return Optional.of(
        new ListedQuote(
            row,
            quote,
            symbol.map(own -> shared ? own.withType(quote.type()) : own),
            table.number(side.volatility().map(column -> column.text(row)).orElse("")),
            underlying.stream()
                .filter(column -> column.isNumber(row))
                .flatMapToDouble(column -> column.number(row).stream())
                .filter(price -> price > 0)
                .average(),
            side.bid().text(row).contains("%")));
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
        .or(() -> groups.type(row))
        .or(() -> Optional.ofNullable(hints.type()))
        .or(() -> inVolatility ? Optional.of(OptionType.CALL) : Optional.empty());
  }

  private Optional<ListedQuote> unreadable(Object... reason) {
    dropped.merge(DropReason.UNREADABLE, 1, Integer::sum);
    if (firstUnreadable == null) {
      firstUnreadable = Message.of(reason);
    }
    return Optional.empty();
  }

  private Optional<OptionSymbol> anySymbol(Row row) {
    return sides.stream().flatMap(side -> side.symbolIn(row).stream()).findFirst();
  }

  private static boolean holdsTickers(Table table, Column column) {
    return table.rows().stream()
        .allMatch(row -> row.cell(column.index()).matches("[\\^$]?[A-Za-z.-]{0,10}"));
  }

  private ExerciseStyle style(List<Row> rows) {
    Boolean given = hints.american();
    if (given != null) {
      return ExerciseStyle.stated(given);
    }
    List<String> stated =
        layout.find(ColumnRole.STYLE).stream()
            .flatMap(column -> rows.stream().map(row -> CellText.key(column.text(row))))
            .filter(word -> word.startsWith("a") || word.startsWith("e"))
            .toList();
    if (!stated.isEmpty()) {
      return ExerciseStyle.stated(stated.stream().anyMatch(word -> word.startsWith("a")));
    }
    if (rows.stream().noneMatch(row -> anySymbol(row).isPresent())) {
      return ExerciseStyle.UNKNOWN;
    }
    return rows.stream()
            .anyMatch(row -> anySymbol(row).filter(OptionSymbol::isAmerican).isPresent())
        ? ExerciseStyle.LIKELY_AMERICAN
        : ExerciseStyle.EUROPEAN;
  }
}

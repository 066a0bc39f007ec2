package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a table hold what. A row has one option, or a call and a put side by side. */
public final class ChainLayout {

  /** Enough rows to meet a filled cell, where the first strikes have no quotes. */
  private static final int ROWS_SAMPLED = 50;

  /** Bids give way to single prices that are so many times as common, as before the open. */
  private static final int SCARCE_BIDS = 5;

  /**
   * A bid's header amid the words that a file of several snapshots adds, as in bid_1545 or EOD Bid.
   */
  private static final Pattern SNAPSHOT_BID =
      Pattern.compile("(.*?)(?:best|call|put)?bid(?:price)?(.*)");

  /** Words beside "bid" that make it something other than an option's price. */
  private static final Pattern NOT_A_PRICE =
      Pattern.compile(
          "size|sz|qty|quantity|amount|count|vol|iv|underl|stock|spot|index|future|exch|time|date|chg|change|delta|yield|ask|spread|prev|high|low|%");

  private static final Pattern ABOVE_ZERO = Pattern.compile("[^-(1-9]*[1-9].*");

  /** What a snapshot has its own column of. */
  private static final Set<ColumnRole> TIMED =
      Set.of(
          ColumnRole.BID,
          ColumnRole.ASK,
          ColumnRole.CALL_BID,
          ColumnRole.CALL_ASK,
          ColumnRole.PUT_BID,
          ColumnRole.PUT_ASK,
          ColumnRole.SPOT,
          ColumnRole.VOLATILITY);

  private final Table table;
  private final Map<ColumnRole, String> named;
  private final List<Column> claimed;
  private final UnaryOperator<String> snapshot;
  private final List<Column> symbols;

  /**
   * The columns of one option in a row.
   *
   * @param type if all the options in these columns have the same
   * @param assumed whether only the custom that calls stand on the left gives that type
   * @param volatility the file's own implied volatility
   */
  public record Side(
      Optional<OptionType> type,
      boolean assumed,
      Optional<Column> typeColumn,
      Optional<Column> symbol,
      Optional<Column> strike,
      Optional<Column> volatility,
      Column bid,
      Column ask) {
    /** Returns what the symbol in a row says. */
    public Optional<OptionSymbol> symbolIn(Row row) {
      return symbol.flatMap(column -> OptionSymbol.parse(row.cell(column.index())));
    }
  }

  public ChainLayout(Table table, Map<ColumnRole, String> named) {
    this.table = table;
    this.named = named;
    this.claimed = named.values().stream().map(table::column).toList();
    this.snapshot = snapshot(table);
    this.symbols = symbolColumns();
  }

  public boolean isNamed(ColumnRole field) {
    return named.containsKey(field);
  }

  /** Returns the first column of a field. */
  public Optional<Column> find(ColumnRole field) {
    return all(field).stream().findFirst();
  }

  /** Returns the sides with the best prices that the table has: bid and ask, or else one price. */
  public List<Side> pricedSides() {
    if (isNamed(ColumnRole.VOLATILITY)) {
      return List.of();
    }
    if (Stream.of(ColumnRole.PRICE, ColumnRole.CALL_PRICE, ColumnRole.PUT_PRICE)
        .anyMatch(this::isNamed)) {
      return singlePrices();
    }
    List<Side> quoted = bidsAndAsks();
    long bids = countPriced(quoted);
    if (Stream.of(ColumnRole.BID, ColumnRole.CALL_BID, ColumnRole.PUT_BID).anyMatch(this::isNamed)
        && !quoted.isEmpty()) {
      return quoted;
    }
    if (SCARCE_BIDS * bids >= (long) Math.max(1, quoted.size()) * table.rows().size()) {
      return quoted;
    }
    List<Side> single = singlePrices();
    return quoted.isEmpty() || SCARCE_BIDS * bids < countPriced(single) ? single : quoted;
  }

  /**
   * Returns what gives a header the words of the first snapshot, in the alphabet, that has bids and
   * asks.
   */
  private static UnaryOperator<String> snapshot(Table table) {
    Set<String> keys = table.columns().stream().map(Column::key).collect(Collectors.toSet());
    for (Column column : bidsByAnyName(table)) {
      Matcher match = SNAPSHOT_BID.matcher(column.key());
      if (match.matches()
          && (keys.contains(column.key().replace("bid", "ask"))
              || keys.contains(column.key().replace("bid", "offer")))) {
        String before = match.group(1);
        String after = match.group(2);
        return header -> before + header + after;
      }
    }
    return header -> header;
  }

  private static List<Column> bidsByAnyName(Table table) {
    return table.columns().stream()
        .filter(column -> column.key().contains("bid") && !NOT_A_PRICE.matcher(column.key()).find())
        .filter(column -> table.rows().stream().anyMatch(row -> isPrice(column, row)))
        .sorted(Comparator.comparing(Column::key))
        .toList();
  }

  /** Returns why a column of single prices is fitted, and not bids and asks. */
  public Message whyNoBids(Column fitted) {
    String outcome = ", so the column " + fitted.label() + " is fitted";
    if (claimed.contains(fitted)) {
      return Message.of(
          table.name()
              + " is not fitted to a bid and ask, but to the column "
              + fitted.label()
              + ".");
    }
    if (!bidsAndAsks().isEmpty()) {
      return Message.of(
          table.name()
              + " has "
              + (countPriced(bidsAndAsks()) == 0 ? "no" : "few")
              + " bids above 0"
              + outcome
              + "; last trades may be stale.");
    }
    return bidsByAnyName(table).stream()
        .findFirst()
        .map(
            column ->
                Message.of(
                    table.name()
                        + " has no bid and ask by a known header"
                        + outcome
                        + "; if "
                        + Excerpts.quoted(column.label())
                        + " holds bids, give ",
                    Hint.CHAIN_COLUMNS,
                    " bid=NAME,ask=NAME."))
        .orElseGet(() -> Message.of(table.name() + " has no bid and ask" + outcome + "."));
  }

  /** Returns the column of the underlying's price, or else those of its bid and ask. */
  public List<Column> underlying() {
    return find(ColumnRole.SPOT)
        .map(List::of)
        .orElseGet(
            () ->
                Stream.of("underlying bid", "underlying ask")
                    .flatMap(
                        name -> table.named(List.of(name, snapshot.apply(name))).stream().limit(1))
                    .toList());
  }

  private List<Side> bidsAndAsks() {
    List<Side> sides =
        labelled(ColumnRole.CALL_BID, ColumnRole.CALL_ASK, ColumnRole.PUT_BID, ColumnRole.PUT_ASK);
    return sides.isEmpty() ? unlabelled(ColumnRole.BID, ColumnRole.ASK) : sides;
  }

  private List<Side> singlePrices() {
    List<Side> sides =
        isNamed(ColumnRole.PRICE)
            ? List.of()
            : labelled(
                ColumnRole.CALL_PRICE,
                ColumnRole.CALL_PRICE,
                ColumnRole.PUT_PRICE,
                ColumnRole.PUT_PRICE);
    return sides.isEmpty() ? unlabelled(ColumnRole.PRICE, ColumnRole.PRICE) : sides;
  }

  private long countPriced(List<Side> sides) {
    return sides.stream()
        .mapToLong(
            side ->
                table.rows().stream()
                    .filter(row -> isPrice(side.bid(), row) && isPrice(side.ask(), row))
                    .count())
        .sum();
  }

  private boolean hasPrice(Column column) {
    return table.rows().stream().anyMatch(row -> isPrice(column, row));
  }

  private static boolean isPrice(Column column, Row row) {
    return column.isNumber(row) && ABOVE_ZERO.matcher(row.cell(column.index())).matches();
  }

  public List<Side> volatilitySides() {
    return unlabelled(ColumnRole.VOLATILITY, ColumnRole.VOLATILITY);
  }

  /** Returns the refusal of a table that lacks a field. */
  public InvalidInputException lacks(String what, Object... remedy) {
    return table.error(
        Message.of(
            "no column gives " + what + "; ",
            Message.of(remedy),
            " (" + table.describeColumns() + ")"));
  }

  private List<Column> all(ColumnRole field) {
    String reference = named.get(field);
    if (reference != null) {
      return List.of(table.column(reference));
    }
    // Some headers add the time of a snapshot or the unit, as bid_eod and IV (%) do.
    List<UnaryOperator<String>> spellings =
        List.of(
            header -> header,
            header -> TIMED.contains(field) ? snapshot.apply(header) : header,
            header -> field == ColumnRole.VOLATILITY ? header + "%" : header);
    for (UnaryOperator<String> spelling : spellings) {
      for (String header : field.headers()) {
        // A data frame saves the second Bid as Bid.1.
        List<Column> found =
            Stream.of(spelling.apply(header), spelling.apply(header) + ".1")
                .flatMap(name -> table.named(List.of(name)).stream())
                .filter(column -> !claimed.contains(column) && suits(field, column))
                .toList();
        if (!found.isEmpty()) {
          return found;
        }
      }
    }
    return List.of();
  }

  /** Symbols are known by their spelling, under whatever header. */
  private List<Column> symbolColumns() {
    List<Column> headed = all(ColumnRole.SYMBOL);
    if (isNamed(ColumnRole.SYMBOL)) {
      return headed;
    }
    List<Column> spelled =
        table.columns().stream()
            .filter(column -> sampledSymbols(column).findAny().isPresent())
            .toList();
    return spelled.isEmpty() ? headed : spelled;
  }

  private Stream<OptionSymbol> sampledSymbols(Column column) {
    return sampledCells(column).flatMap(cell -> OptionSymbol.parse(cell).stream());
  }

  private Stream<String> sampledCells(Column column) {
    return table.rows().stream().limit(ROWS_SAMPLED).map(row -> row.cell(column.index()));
  }

  /** Returns the type that most symbols of a column have. */
  private Optional<OptionType> typeOfSymbols(Column column) {
    double balance = sampledSymbols(column).mapToDouble(symbol -> symbol.type().sign()).sum();
    return balance == 0
        ? Optional.empty()
        : Optional.of(balance > 0 ? OptionType.CALL : OptionType.PUT);
  }

  /** A column of roots repeats them; one that numbers its rows apart names each option. */
  private boolean namesEachOption(Column column) {
    long numbered =
        sampledCells(column)
            .filter(cell -> cell.chars().anyMatch(Character::isDigit))
            .distinct()
            .count();
    return sampledSymbols(column).findAny().isPresent()
        || 2 * numbered > Math.max(2, sampledCells(column).count());
  }

  /** Some headers mean several things: Calls may head prices or symbols, and Type a style. */
  private boolean suits(ColumnRole field, Column column) {
    Stream<Row> sample = table.rows().stream().limit(ROWS_SAMPLED);
    return switch (field) {
      case PRICE, CALL_PRICE, PUT_PRICE, SPOT -> hasPrice(column);
      case ROOT -> !namesEachOption(column);
      case TYPE -> sample.anyMatch(row -> typeOf(row.cell(column.index())).isPresent());
      default -> true;
    };
  }

  public static Optional<OptionType> typeOf(String cell) {
    return switch (CellText.key(cell)) {
      case "call", "calls", "c", "ce" -> Optional.of(OptionType.CALL);
      case "put", "puts", "p", "pe" -> Optional.of(OptionType.PUT);
      default -> Optional.empty();
    };
  }

  private List<Side> labelled(
      ColumnRole callBid, ColumnRole callAsk, ColumnRole putBid, ColumnRole putAsk) {
    return Stream.concat(
            side(OptionType.CALL, callBid, callAsk).stream(),
            side(OptionType.PUT, putBid, putAsk).stream())
        .toList();
  }

  private Optional<Side> side(OptionType type, ColumnRole bid, ColumnRole ask) {
    Optional<Column> symbol =
        symbols.stream()
            .filter(column -> typeOfSymbols(column).equals(Optional.of(type)))
            .findFirst()
            .or(() -> symbols.stream().findFirst());
    String word = type.name();
    Optional<Column> volatility =
        table
            .named(List.of(word + " iv", word.charAt(0) + " iv", word + " implied volatility"))
            .stream()
            .findFirst();
    Optional<Column> high = find(ask);
    return find(bid)
        .filter(low -> high.isPresent())
        .map(
            low ->
                new Side(
                    Optional.of(type),
                    false,
                    Optional.empty(),
                    symbol,
                    strikeNear(low),
                    volatility,
                    low,
                    high.orElseThrow()));
  }

  private Optional<Column> strikeNear(Column price) {
    return all(ColumnRole.STRIKE).stream()
        .min(Comparator.comparingInt(column -> Math.abs(column.index() - price.index())));
  }

  private List<Side> unlabelled(ColumnRole bid, ColumnRole ask) {
    List<Column> bids = all(bid);
    List<Column> asks = all(ask);
    if (bids.isEmpty() && asks.isEmpty()) {
      return List.of();
    }
    if (bids.size() != asks.size() || bids.size() > 2) {
      throw table.error(
          Message.of(
              "has "
                  + bids.size()
                  + " columns for the "
                  + bid.key()
                  + " and "
                  + asks.size()
                  + " for the "
                  + ask.key()
                  + "; name those to use with ",
              Hint.CHAIN_COLUMNS,
              " (" + table.describeColumns() + ")"));
    }
    if (bids.size() == 1) {
      return List.of(
          new Side(
              Optional.empty(),
              false,
              find(ColumnRole.TYPE),
              symbols.stream().findFirst(),
              find(ColumnRole.STRIKE),
              find(ColumnRole.VOLATILITY),
              bids.get(0),
              asks.get(0)));
    }
    Optional<OptionType> stated = typeOnTheLeft();
    boolean callsFirst = stated.orElse(OptionType.CALL) == OptionType.CALL;
    return IntStream.range(0, 2)
        .mapToObj(
            k ->
                new Side(
                    Optional.of(callsFirst == (k == 0) ? OptionType.CALL : OptionType.PUT),
                    stated.isEmpty(),
                    ofPair(all(ColumnRole.TYPE), k),
                    ofPair(symbols, k).or(() -> symbols.stream().findFirst()),
                    ofPair(all(ColumnRole.STRIKE), k).or(() -> find(ColumnRole.STRIKE)),
                    ofPair(all(ColumnRole.VOLATILITY), k),
                    bids.get(k),
                    asks.get(k)))
        .toList();
  }

  private static Optional<Column> ofPair(List<Column> columns, int k) {
    return columns.size() == 2 ? Optional.of(columns.get(k)) : Optional.empty();
  }

  /**
   * Returns the type of the left side by its symbols, or by the words Calls and Puts in the header
   * or in one title. A lone C or P there may be anything, such as the code of an exchange.
   */
  private Optional<OptionType> typeOnTheLeft() {
    List<OptionType> spelled =
        symbols.stream().flatMap(column -> typeOfSymbols(column).stream()).distinct().toList();
    Stream<List<OptionType>> labels =
        Stream.concat(Stream.of(table.header()), table.titles().stream())
            .map(
                row ->
                    row.filled().stream()
                        .filter(cell -> CellText.key(cell).length() > 2)
                        .flatMap(cell -> typeOf(cell).stream())
                        .distinct()
                        .toList());
    return Stream.concat(Stream.of(spelled), labels)
        .filter(types -> types.size() == 2)
        .map(types -> types.get(0))
        .findFirst();
  }
}

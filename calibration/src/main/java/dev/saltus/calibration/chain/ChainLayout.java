package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.Cells;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a table hold what. A row has one option, or a call and a put side by side. */
final class ChainLayout {
  private static final int ROWS_SAMPLED = 50;

  private final Table table;
  private final Map<ChainField, String> named;
  private final List<Column> claimed;

  /**
   * The columns of one option in a row.
   *
   * @param type if all the options in these columns have the same
   */
  record Side(
      Optional<OptionType> type,
      Optional<Column> typeColumn,
      Optional<Column> symbol,
      Column bid,
      Column ask) {}

  ChainLayout(Table table, Map<ChainField, String> named) {
    this.table = table;
    this.named = named;
    this.claimed = named.values().stream().map(table::column).toList();
  }

  /** Returns the first column of a field. */
  Optional<Column> find(ChainField field) {
    return all(field).stream().findFirst();
  }

  /** Returns the sides with the best prices that the table has: bid and ask, or else one price. */
  List<Side> pricedSides() {
    if (named.containsKey(ChainField.VOLATILITY)) {
      return List.of();
    }
    boolean onePrice =
        Stream.of(ChainField.PRICE, ChainField.CALL_PRICE, ChainField.PUT_PRICE)
            .anyMatch(named::containsKey);
    List<List<Side>> choices = new ArrayList<>();
    if (!onePrice) {
      choices.add(
          labelled(
              ChainField.CALL_BID, ChainField.CALL_ASK, ChainField.PUT_BID, ChainField.PUT_ASK));
      choices.add(unlabelled(ChainField.BID, ChainField.ASK));
    }
    if (!named.containsKey(ChainField.PRICE)) {
      choices.add(
          labelled(
              ChainField.CALL_PRICE,
              ChainField.CALL_PRICE,
              ChainField.PUT_PRICE,
              ChainField.PUT_PRICE));
    }
    choices.add(unlabelled(ChainField.PRICE, ChainField.PRICE));
    return choices.stream().filter(sides -> !sides.isEmpty()).findFirst().orElse(List.of());
  }

  List<Side> volatilitySides() {
    return unlabelled(ChainField.VOLATILITY, ChainField.VOLATILITY);
  }

  /** Returns the refusal of a table that lacks a field. */
  InvalidInputException lacks(String what, String remedy) {
    return table.error(
        "no column gives " + what + "; " + remedy + " (" + table.describeColumns() + ")");
  }

  private List<Column> all(ChainField field) {
    String reference = named.get(field);
    if (reference != null) {
      return List.of(table.column(reference));
    }
    for (String header : field.headers()) {
      // A data frame saves the second Bid as Bid.1.
      List<Column> found =
          Stream.of(header, header + ".1")
              .flatMap(name -> table.named(List.of(name)).stream())
              .filter(column -> !claimed.contains(column) && suits(field, column))
              .toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /** Some headers mean several things: Calls may head prices or symbols, and Type a style. */
  private boolean suits(ChainField field, Column column) {
    Stream<Row> sample = table.rows().stream().limit(ROWS_SAMPLED);
    return switch (field) {
      case CALL_PRICE, PUT_PRICE -> sample.anyMatch(column::isNumber);
      case TYPE -> sample.anyMatch(row -> typeOf(row.cell(column.index())).isPresent());
      default -> true;
    };
  }

  static Optional<OptionType> typeOf(String cell) {
    return switch (Cells.key(cell)) {
      case "call", "calls", "c", "ce" -> Optional.of(OptionType.CALL);
      case "put", "puts", "p", "pe" -> Optional.of(OptionType.PUT);
      default -> Optional.empty();
    };
  }

  private List<Side> labelled(
      ChainField callBid, ChainField callAsk, ChainField putBid, ChainField putAsk) {
    return Stream.concat(
            side(OptionType.CALL, callBid, callAsk).stream(),
            side(OptionType.PUT, putBid, putAsk).stream())
        .toList();
  }

  private Optional<Side> side(OptionType type, ChainField bid, ChainField ask) {
    Optional<Column> symbol =
        sideHeaders().stream()
            .filter(column -> typeOf(column.name()).orElseThrow() == type)
            .findFirst();
    return find(bid)
        .flatMap(
            low ->
                find(ask)
                    .map(
                        high ->
                            new Side(
                                Optional.of(type),
                                Optional.empty(),
                                symbol.or(() -> find(ChainField.SYMBOL)),
                                low,
                                high)));
  }

  private List<Side> unlabelled(ChainField bid, ChainField ask) {
    List<Column> bids = all(bid);
    List<Column> asks = all(ask);
    if (bids.isEmpty() && asks.isEmpty()) {
      return List.of();
    }
    if (bids.size() != asks.size() || bids.size() > 2) {
      throw table.error(
          "has "
              + bids.size()
              + " columns for the "
              + bid.key()
              + " and "
              + asks.size()
              + " for the "
              + ask.key()
              + "; name those to use with --columns ("
              + table.describeColumns()
              + ")");
    }
    if (bids.size() == 1) {
      return List.of(
          new Side(
              Optional.empty(),
              find(ChainField.TYPE),
              find(ChainField.SYMBOL),
              bids.get(0),
              asks.get(0)));
    }
    List<Column> symbols = sideHeaders().size() == 2 ? sideHeaders() : all(ChainField.SYMBOL);
    List<OptionType> types = sideOrder();
    return IntStream.range(0, 2)
        .mapToObj(
            k ->
                new Side(
                    Optional.of(types.get(k)),
                    ofPair(all(ChainField.TYPE), k),
                    ofPair(symbols, k),
                    bids.get(k),
                    asks.get(k)))
        .toList();
  }

  private static Optional<Column> ofPair(List<Column> columns, int k) {
    return columns.size() == 2 ? Optional.of(columns.get(k)) : Optional.empty();
  }

  /** Returns the columns headed Calls and Puts, under which CBOE lists the symbols. */
  private List<Column> sideHeaders() {
    return table.columns().stream()
        .filter(column -> column.key().length() > 2 && typeOf(column.name()).isPresent())
        .toList();
  }

  /** Calls stand on the left, unless the header or a title above it names puts first. */
  private List<OptionType> sideOrder() {
    Stream<String> labels =
        Stream.concat(
            sideHeaders().stream().map(Column::name),
            table.titles().stream().flatMap(row -> row.filled().stream()));
    boolean putsFirst =
        labels
            .flatMap(label -> typeOf(label).stream())
            .findFirst()
            .equals(Optional.of(OptionType.PUT));
    return putsFirst
        ? List.of(OptionType.PUT, OptionType.CALL)
        : List.of(OptionType.CALL, OptionType.PUT);
  }
}

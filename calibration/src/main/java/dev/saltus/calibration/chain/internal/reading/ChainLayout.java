package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Which columns of a table hold what. A row has one option, or a call and a put side by side. */
public final class ChainLayout {

  /** Enough rows to meet a filled cell, where the first strikes have no quotes. */
  private static final int ROWS_SAMPLED = 50;

  private final Table table;
  private final Map<ColumnRole, String> named;
  private final List<Column> claimed;

  /**
   * The columns of one option in a row.
   *
   * @param type if all the options in these columns have the same
   */
  public record Side(
      Optional<OptionType> type,
      Optional<Column> typeColumn,
      Optional<Column> symbol,
      Column bid,
      Column ask) {}

  public ChainLayout(Table table, Map<ColumnRole, String> named) {
    this.table = table;
    this.named = named;
    this.claimed = named.values().stream().map(table::column).toList();
  }

  boolean isNamed(ColumnRole field) {
    return named.containsKey(field);
  }

  /** Returns the first column of a field. */
  public Optional<Column> find(ColumnRole field) {
    return all(field).stream().findFirst();
  }

  /** Returns the sides with the best prices that the table has: bid and ask, or else one price. */
  public List<Side> pricedSides() {
    if (named.containsKey(ColumnRole.VOLATILITY)) {
      return List.of();
    }
    boolean onePrice =
        Stream.of(ColumnRole.PRICE, ColumnRole.CALL_PRICE, ColumnRole.PUT_PRICE)
            .anyMatch(named::containsKey);
    List<List<Side>> choices = new ArrayList<>();
    if (!onePrice) {
      choices.add(
          labelled(
              ColumnRole.CALL_BID, ColumnRole.CALL_ASK, ColumnRole.PUT_BID, ColumnRole.PUT_ASK));
      choices.add(unlabelled(ColumnRole.BID, ColumnRole.ASK));
    }
    if (!named.containsKey(ColumnRole.PRICE)) {
      choices.add(
          labelled(
              ColumnRole.CALL_PRICE,
              ColumnRole.CALL_PRICE,
              ColumnRole.PUT_PRICE,
              ColumnRole.PUT_PRICE));
    }
    choices.add(unlabelled(ColumnRole.PRICE, ColumnRole.PRICE));
    return choices.stream().filter(sides -> !sides.isEmpty()).findFirst().orElse(List.of());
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
  private boolean suits(ColumnRole field, Column column) {
    Stream<Row> sample = table.rows().stream().limit(ROWS_SAMPLED);
    return switch (field) {
      case CALL_PRICE, PUT_PRICE -> sample.anyMatch(column::isNumber);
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
                                symbol.or(() -> find(ColumnRole.SYMBOL)),
                                low,
                                high)));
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
              find(ColumnRole.TYPE),
              find(ColumnRole.SYMBOL),
              bids.get(0),
              asks.get(0)));
    }
    List<Column> symbols = sideHeaders().size() == 2 ? sideHeaders() : all(ColumnRole.SYMBOL);
    List<OptionType> types = sideOrder();
    return IntStream.range(0, 2)
        .mapToObj(
            k ->
                new Side(
                    Optional.of(types.get(k)),
                    ofPair(all(ColumnRole.TYPE), k),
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

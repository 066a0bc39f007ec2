package dev.saltus.calibration.chain;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.calibration.chain.internal.reading.ChainCalendar;
import dev.saltus.calibration.chain.internal.reading.ChainTitles;
import dev.saltus.calibration.chain.internal.reading.ExpiryGrid;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Warnings;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Collectors;

/** Turns a grid of strikes by expiries into quotes. */
final class GridReader {
  /** A smile that never turns spans less than this factor; prices soon span more. */
  private static final double STEEP = 2;

  private GridReader() {}

  static Listing read(ExpiryGrid grid, ChainHints hints) {
    Table table = grid.table();
    Optional<LocalDate> today = Optional.ofNullable(hints.date()).or(() -> ChainTitles.date(table));
    boolean inVolatility = holdsVolatilities(grid, hints);
    OptionType type = Objects.requireNonNullElse(hints.type(), OptionType.CALL);
    List<ListedQuote> quotes = new ArrayList<>();
    for (ExpiryGrid.Cell cell : grid.cells()) {
      if (cell.date().isPresent() && today.isEmpty()) {
        throw ChainCalendar.undated(table);
      }
      Expiry expiry =
          cell.date().isPresent()
              ? Expiry.between(today.orElseThrow(), cell.date().get())
              : new Expiry(cell.years().orElseThrow(), Optional.empty());
      Quote quote = new Quote("", expiry, type, cell.strike(), cell.value(), cell.value());
      quotes.add(
          new ListedQuote(
              cell.row(),
              quote,
              Optional.empty(),
              OptionalDouble.empty(),
              OptionalDouble.empty(),
              cell.percentSign()));
    }
    List<Message> warnings = new ArrayList<>(Warnings.messages(table.warnings()));
    warnings.add(
        Message.of(
            table.name()
                + " was read as a grid of "
                + (inVolatility ? "implied volatilities" : "prices")
                + " by strike and expiry."));
    return new Listing(
        table,
        quotes,
        inVolatility,
        today,
        Optional.empty(),
        Optional.empty(),
        false,
        ExerciseStyle.stated(Boolean.TRUE.equals(hints.american())),
        Map.of(),
        warnings);
  }

  private static boolean holdsVolatilities(ExpiryGrid grid, ChainHints hints) {
    if (hints.units().volatility() != null
        || grid.cells().stream().anyMatch(ExpiryGrid.Cell::percentSign)) {
      return true;
    }
    if (hints.type() != null) {
      return false;
    }
    boolean likePrices =
        grid.cells().stream()
            .sorted(Comparator.comparingDouble(ExpiryGrid.Cell::strike))
            .collect(
                Collectors.groupingBy(
                    cell -> List.of(cell.date(), cell.years()),
                    Collectors.mapping(ExpiryGrid.Cell::value, Collectors.toList())))
            .values()
            .stream()
            .anyMatch(GridReader::isSteep);
    if (likePrices) {
      throw grid.table()
          .error(
              Message.of(
                  "its grid may hold prices or implied volatilities; give ",
                  Hint.OPTION_TYPE,
                  " for prices, or ",
                  Hint.VOLATILITY_UNIT,
                  " for volatilities"));
    }
    return true;
  }

  private static boolean isSteep(List<Double> values) {
    List<Double> rising = values.stream().sorted().toList();
    List<Double> falling = values.stream().sorted(Comparator.reverseOrder()).toList();
    return (values.equals(rising) || values.equals(falling))
        && falling.get(0) > STEEP * rising.get(0);
  }
}

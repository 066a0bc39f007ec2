package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
import dev.saltus.calibration.chain.internal.reading.ExpiryGrid;
import dev.saltus.calibration.internal.Attempt;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.table.TableFile;
import dev.saltus.formats.text.TextFile;
import dev.saltus.formats.text.Warnings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The quotes of one underlying on one day.
 *
 * @param source how messages call the file
 * @param inVolatility whether bids and asks are implied volatilities and not prices
 * @param date of the quotes, unless the file gives times to expiry alone
 * @param american whether the options are known, or likely, to allow early exercise, whose premium
 *     {@link Surface#of} then removes from prices
 * @param dropped how many quotes of the file are not among these, and why
 * @param warnings sentences on what was guessed or left out
 * @param conversionForwards where prices in units of the underlying were converted at a forward and
 *     not at the spot, that of each expiry; such prices are not discounted
 */
public record OptionChain(
    String source,
    List<Quote> quotes,
    boolean inVolatility,
    Optional<LocalDate> date,
    OptionalDouble spot,
    boolean american,
    Map<DropReason, Integer> dropped,
    List<String> warnings,
    Map<Expiry, Double> conversionForwards) {
  /** Copies the collections. */
  public OptionChain {
    quotes = NumberedQuotes.copyOf(quotes);
    dropped = Map.copyOf(dropped);
    warnings = Warnings.copyOf(warnings);
    conversionForwards = Map.copyOf(conversionForwards);
  }

  /** Creates a chain whose prices are all present values. */
  public OptionChain(
      String source,
      List<Quote> quotes,
      boolean inVolatility,
      Optional<LocalDate> date,
      OptionalDouble spot,
      boolean american,
      Map<DropReason, Integer> dropped,
      List<String> warnings) {
    this(source, quotes, inVolatility, date, spot, american, dropped, warnings, Map.of());
  }

  /** Returns a chain of prices of European options. */
  public static OptionChain of(List<Quote> quotes) {
    return new OptionChain(
        "the chain",
        quotes,
        false,
        Optional.empty(),
        OptionalDouble.empty(),
        false,
        Map.of(),
        List.of());
  }

  /**
   * Reads a vendor's download, a table with the headers of {@link ChainField}, or a grid of strikes
   * by expiries. Strikes and prices come out in the currency of the underlying, and volatilities as
   * fractions.
   *
   * @throws InvalidInputException if the file lacks something that the hints do not give, or
   *     contradicts itself
   */
  public static OptionChain read(Path path, ChainHints hints) {
    return read(path, null, hints);
  }

  /**
   * Reads such a table from a sheet of an {@code .xlsx} workbook.
   *
   * @param sheet its name, or its position from 1; null for the only one with data, or for text
   */
  public static OptionChain read(Path path, @Nullable String sheet, ChainHints hints) {
    return read(TableFile.read(path, sheet), hints);
  }

  /** Reads the text of such a file. */
  public static OptionChain read(TextFile file, ChainHints hints) {
    List<String> known = new ArrayList<>(hints.columns().values());
    known.removeIf(reference -> reference.matches("\\d+"));
    Arrays.stream(ChainField.values()).forEach(field -> known.addAll(field.headers()));
    Supplier<ChainReader> rows =
        () -> new ChainReader(Table.of(file, hints.conventions(), known), hints);
    // A grid's title, such as "Implied volatility", may pass for a header and spoil the first try.
    Listing listing =
        Attempt.of(rows)
            .filter(ChainReader::listsOptions)
            .map(ChainReader::read)
            .or(
                () ->
                    Attempt.of(() -> Table.of(file, hints.conventions(), ExpiryGrid.CORNERS))
                        .flatMap(ExpiryGrid::find)
                        .map(grid -> GridReader.read(grid, hints)))
            .orElseGet(() -> rows.get().read());
    return new ReadingCheck(listing, hints).chain();
  }
}

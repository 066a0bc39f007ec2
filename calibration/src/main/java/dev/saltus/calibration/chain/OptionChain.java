package dev.saltus.calibration.chain;

import dev.saltus.api.InvalidInputException;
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
import org.jspecify.annotations.Nullable;

/**
 * The quotes of one underlying on one day.
 *
 * @param source how messages call the file
 * @param inVolatility whether bids and asks are implied volatilities and not prices
 * @param date of the quotes, unless the file gives times to expiry alone
 * @param american whether the options are known, or likely, to allow early exercise
 * @param dropped how many quotes of the file are not among these, and why
 * @param warnings sentences on what was guessed or left out
 */
public record OptionChain(
    String source,
    List<Quote> quotes,
    boolean inVolatility,
    Optional<LocalDate> date,
    OptionalDouble spot,
    boolean american,
    Map<DropReason, Integer> dropped,
    List<String> warnings) {
  /** Copies the collections. */
  public OptionChain {
    quotes = List.copyOf(quotes);
    dropped = Map.copyOf(dropped);
    warnings = Warnings.copyOf(warnings);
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
   * Reads a download from CBOE, Barchart or Yahoo, or a table with the headers of {@link
   * ChainField}.
   *
   * @throws InvalidInputException if the file lacks something that the hints do not give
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
    return new ChainReader(Table.of(file, hints.conventions(), known), hints).read();
  }
}

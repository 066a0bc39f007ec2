package dev.saltus.calibration.history;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.TableFile;
import dev.saltus.formats.text.TextFile;
import dev.saltus.formats.text.Warnings;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.stat.correlation.PearsonsCorrelation;
import org.jspecify.annotations.Nullable;

/**
 * The returns of one or more assets over the same steps.
 *
 * @param first the date of the first row that was used, if the file has dates
 * @param last the date of the last
 * @param warnings sentences on what was guessed, left out, or looks wrong
 */
public record History(
    List<Returns> series,
    Optional<LocalDate> first,
    Optional<LocalDate> last,
    List<String> warnings) {
  /** Copies the lists. */
  public History {
    series = List.copyOf(series);
    warnings = Warnings.copyOf(warnings);
  }

  /**
   * Reads a download from Yahoo or the like, or any table with a column for each asset.
   *
   * @throws InvalidInputException if a cell is wrong, or the hints leave a choice open
   */
  public static History read(Path path, HistoryHints hints) {
    return read(path, null, hints);
  }

  /**
   * Reads such a table from a sheet of an {@code .xlsx} workbook.
   *
   * @param sheet its name, or its position from 1; null for the only one with data, or for text
   */
  public static History read(Path path, @Nullable String sheet, HistoryHints hints) {
    return read(TableFile.read(path, sheet), hints);
  }

  /** Reads the text of such a file. */
  public static History read(TextFile file, HistoryHints hints) {
    return new HistoryReader(new HistoryLayout(file, hints), hints).read();
  }

  /** Returns the sample correlations of the log-returns, if there are several series. */
  public double[][] correlations() {
    PearsonsCorrelation pearson = new PearsonsCorrelation();
    return series.stream()
        .map(
            row ->
                series.stream()
                    .mapToDouble(
                        column ->
                            row.equals(column)
                                ? 1
                                : pearson.correlation(row.values(), column.values()))
                    .toArray())
        .toArray(double[][]::new);
  }
}

package dev.saltus.cli.output;

import dev.saltus.api.Checks;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.jspecify.annotations.Nullable;

/** Writes rows of CSV in which text can never become a spreadsheet formula. */
public final class Csv {
  private static final CSVFormat FORMAT =
      CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();

  private Csv() {}

  /**
   * Writes one row. A {@link Figure} or a number is written in full, null as an empty cell, and
   * anything else as text.
   */
  public static void row(Appendable out, List<? extends @Nullable Object> cells) {
    try {
      FORMAT.printRecord(out, cells.stream().map(Csv::cell).toArray());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static @Nullable String cell(@Nullable Object value) {
    if (value instanceof Figure figure) {
      return cell(figure.value());
    }
    if (value instanceof Double number) {
      return Checks.text(number);
    }
    if (value == null || value instanceof Number) {
      return Objects.toString(value, null);
    }
    String text = Text.harmless(value.toString());
    String start = text.stripLeading();
    // A leading apostrophe is how spreadsheets mark a cell as text.
    return !start.isEmpty() && "=+-@".indexOf(start.charAt(0)) >= 0 ? "'" + text : text;
  }
}

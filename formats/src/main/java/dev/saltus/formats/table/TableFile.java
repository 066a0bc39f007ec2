package dev.saltus.formats.table;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.TextFile;
import dev.saltus.formats.workbook.SheetLimits;
import dev.saltus.formats.workbook.Workbook;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;

/** Gets the text of a {@link Table} from a file of separated values, or from a workbook. */
public final class TableFile {
  private static final SheetLimits LIMITS =
      new SheetLimits(Table.MAX_MEGABYTES, Table.MAX_ROWS, Table.MAX_CELLS);

  private TableFile() {}

  /**
   * Reads a file of either kind.
   *
   * @param sheet a workbook's, by name or by position from 1; null for its only one with data
   * @throws InvalidInputException if it cannot be read, is too large, or leaves the sheet open
   */
  public static TextFile read(Path path, @Nullable String sheet) {
    return read(path, sheet, Message.of("name one with ", Hint.SHEET));
  }

  /** Reads a file for a caller whose users choose among sheets in another way. */
  public static TextFile read(Path path, @Nullable String sheet, Message howToChoose) {
    if (Workbook.isAt(path)) {
      return new Workbook(path, LIMITS).text(sheet, howToChoose);
    }
    TextFile text = TextFile.read(path, Table.MAX_MEGABYTES);
    if (sheet != null) {
      throw new InvalidInputException(
          "sheet",
          path + ": is text, not a workbook, so it has no sheet " + Excerpts.quoted(sheet));
    }
    return text;
  }
}

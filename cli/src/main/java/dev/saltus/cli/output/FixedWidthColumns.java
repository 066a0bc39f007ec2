package dev.saltus.cli.output;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Columns whose widths are fixed in advance, so that rows can be printed as they come. */
public final class FixedWidthColumns {
  private static final int GAP = 2;

  private record ColumnFormat(int width, boolean numeric) {}

  private final List<ColumnFormat> columns = new ArrayList<>();

  /** Adds a column; a numeric one is aligned to the right. */
  public FixedWidthColumns add(int width, boolean numeric) {
    columns.add(new ColumnFormat(width, numeric));
    return this;
  }

  /**
   * Lays out cells as in a {@link TextTable}. One that is too wide is never cut: it pushes those
   * after it aside until there is room again.
   */
  public String line(List<? extends @Nullable Object> cells) {
    StringBuilder line = new StringBuilder();
    List<String> shown = TextTable.shown(cells);
    int start = 0;
    for (int i = 0; i < shown.size(); i++) {
      ColumnFormat column = columns.get(i);
      String cell = shown.get(i);
      int at = column.numeric() ? start + column.width() - cell.length() : start;
      line.append(" ".repeat(Math.max(at - line.length(), i == 0 ? 0 : GAP))).append(cell);
      start += column.width() + GAP;
    }
    return line.toString().stripTrailing();
  }
}

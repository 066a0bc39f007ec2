package dev.saltus.cli.output;

import java.io.PrintWriter;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Rows under a header, for a terminal, a CSV file or a report. A cell is a {@link Figure}, a
 * number, text, or null for none. Columns that hold a number are aligned to the right.
 */
public final class TextTable {
  private static final int DEFAULT_DIGITS = 6;

  private final List<String> header;
  private final List<List<@Nullable Object>> rows = new ArrayList<>();

  /** Starts a table with these columns. */
  public TextTable(String... header) {
    this.header = List.of(header);
  }

  /** Adds a row with one cell for each column. */
  public TextTable row(@Nullable Object... cells) {
    if (cells.length != header.size()) {
      throw new IllegalStateException(cells.length + " cells under the header " + header);
    }
    rows.add(Arrays.asList(cells.clone()));
    return this;
  }

  /** Returns the names of the columns. */
  public List<String> header() {
    return header;
  }

  /** Returns whether any column has a name; if none has, people are shown no header. */
  public boolean hasHeader() {
    return !String.join("", header).isEmpty();
  }

  /** Returns the rows as people see them. */
  public List<List<String>> shownRows() {
    List<List<String>> shown = new ArrayList<>();
    for (List<@Nullable Object> row : rows) {
      shown.add(shown(row));
    }
    return shown;
  }

  /** Returns whether a column holds numbers. */
  public boolean isNumeric(int column) {
    for (List<@Nullable Object> row : rows) {
      if (row.get(column) instanceof Figure || row.get(column) instanceof Number) {
        return true;
      }
    }
    return false;
  }

  /** Prints the table as aligned text. */
  public void print(PrintWriter out) {
    print(out, "");
  }

  /** Prints the table as aligned text after an indent. */
  public void print(PrintWriter out, String indent) {
    List<List<String>> lines = shownRows();
    if (hasHeader()) {
      lines.add(0, shown(header));
    }
    FixedWidthColumns columns = new FixedWidthColumns();
    for (int column = 0; column < header.size(); column++) {
      int width = 0;
      for (List<String> line : lines) {
        width = Math.max(width, line.get(column).length());
      }
      columns.add(width, isNumeric(column));
    }
    for (List<String> line : lines) {
      out.println(indent + columns.line(line));
    }
  }

  /** Prints the table as CSV. */
  public void printCsv(PrintWriter out) {
    Csv.row(out, header);
    for (List<@Nullable Object> row : rows) {
      Csv.row(out, row);
    }
  }

  static List<String> shown(List<? extends @Nullable Object> cells) {
    List<String> shown = new ArrayList<>();
    for (Object cell : cells) {
      Object rounded = cell instanceof Double x ? Figure.significant(x, DEFAULT_DIGITS) : cell;
      shown.add(Text.harmless(Objects.toString(rounded, "")));
    }
    return shown;
  }
}

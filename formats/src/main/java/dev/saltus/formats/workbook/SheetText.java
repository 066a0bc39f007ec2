package dev.saltus.formats.workbook;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;

/** Spells one sheet as tab-separated text, in which row n is line n and every word is quoted. */
final class SheetText {
  private static final Pattern CONTROLS = Pattern.compile("\\p{Cc}");

  /** The last column is XFD. */
  private static final int MAX_COLUMN_LETTERS = 3;

  private final String name;
  private final SharedStrings strings;
  private final List<CellFormat> styles;
  private final boolean from1904;
  private final SheetLimits limits;
  private final List<Line> lines = new ArrayList<>();
  private int row;
  private int width;
  private long characters;

  private record Line(int row, int width, String text) {}

  SheetText(
      String name,
      SharedStrings strings,
      List<CellFormat> styles,
      boolean from1904,
      SheetLimits limits) {
    this.name = name;
    this.strings = strings;
    this.styles = styles;
    this.from1904 = from1904;
    this.limits = limits;
  }

  TextFile read(XmlCursor xml) {
    while (xml.next(0)) {
      if (xml.is("row")) {
        readRow(xml);
      }
    }
    StringBuilder text = new StringBuilder();
    int written = 1;
    for (Line line : lines) {
      text.append("\n".repeat(line.row - written))
          .append(line.text)
          .append("\t".repeat(width - line.width));
      written = line.row;
    }
    return new TextFile(name, text.toString(), false);
  }

  private void readRow(XmlCursor xml) {
    String number = xml.attribute("r");
    int next = number.isEmpty() ? row + 1 : xml.whole(number);
    if (next <= row) {
      throw xml.damaged();
    }
    row = next;
    StringBuilder line = new StringBuilder();
    int column = 0;
    int filled = 0;
    for (int own = xml.depth(); xml.next(own); ) {
      if (!xml.is("c")) {
        continue;
      }
      column = columnAfter(column, xml);
      String cell = cell(xml);
      if (!cell.isEmpty()) {
        makeRoom(column, cell);
        line.append("\t".repeat(column - Math.max(filled, 1))).append(cell);
        filled = column;
      }
    }
    if (filled > 0) {
      lines.add(new Line(row, filled, line.toString()));
    }
  }

  /** Returns the current cell's column, from 1. */
  private static int columnAfter(int previous, XmlCursor xml) {
    String reference = xml.attribute("r");
    int column = reference.isEmpty() ? previous + 1 : 0;
    for (int i = 0; i < Math.min(reference.length(), MAX_COLUMN_LETTERS); i++) {
      char letter = Character.toUpperCase(reference.charAt(i));
      if (letter >= 'A' && letter <= 'Z') {
        column = 26 * column + letter - 'A' + 1;
      }
    }
    if (column <= previous) {
      throw xml.damaged();
    }
    return column;
  }

  private void makeRoom(int column, String cell) {
    width = Math.max(width, column);
    characters += cell.length() + 1;
    if (row > limits.rows() || (lines.size() + 1L) * width > limits.cells()) {
      throw error(
          String.format(
              Locale.ROOT,
              "is beyond the limit of %,d rows and %,d cells",
              limits.rows(),
              limits.cells()));
    }
    if (characters > limits.bytes()) {
      throw error(
          "the text of the cells is larger than the limit of " + limits.megabytes() + " MB");
    }
  }

  private String cell(XmlCursor xml) {
    String type = xml.attribute("t");
    String style = xml.attribute("s");
    String value = "";
    boolean formula = false;
    for (int own = xml.depth(); xml.next(own); ) {
      formula |= xml.is("f");
      if (xml.is("v")) {
        value = xml.text();
      } else if (xml.is("is")) {
        value = xml.richText();
      }
    }
    if (value.isEmpty()) {
      if (formula && !type.equals("str")) {
        throw error(
            "a formula has no saved value; open the workbook in a spreadsheet and save it again");
      }
      return "";
    }
    return switch (type) {
      case "", "n" -> format(style.isEmpty() ? 0 : xml.whole(style)).spell(number(value), from1904);
      case "s" -> quoted(strings.get(xml.whole(value)).orElseThrow(this::damaged));
      case "b" -> value.equals("1") || value.equals("true") ? "TRUE" : "FALSE";
      default -> quoted(value);
    };
  }

  private CellFormat format(int style) {
    return style < styles.size() ? styles.get(style) : CellFormat.NUMBER;
  }

  private double number(String digits) {
    try {
      double value = Double.parseDouble(digits);
      if (!Double.isFinite(value)) {
        throw damaged();
      }
      return value;
    } catch (NumberFormatException e) {
      throw damaged();
    }
  }

  private static String quoted(String text) {
    return text.isEmpty()
        ? ""
        : '"' + CONTROLS.matcher(text).replaceAll(" ").replace("\"", "\"\"") + '"';
  }

  private InvalidInputException damaged() {
    return error("a cell of this row is damaged");
  }

  private InvalidInputException error(String problem) {
    return new InvalidInputException("", name + ":" + row + ": " + problem);
  }
}

package dev.saltus.formats.table;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.text.TextFile;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** The rows of a file that are not blank, split at one separator. */
record Records(char separator, List<Row> rows) {
  /** In order of preference: a comma may also be a decimal mark, so it comes last. */
  private static final String SEPARATORS = "\t;|,";

  private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([\t;|,:])\"? *\n");
  private static final int ROWS_SAMPLED = 200;

  /** Splits a file at its separator: the one that it declares, or else the one that fits best. */
  static Records of(TextFile file, Set<String> knownKeys) {
    Matcher declared = DECLARED.matcher(file.content());
    if (declared.lookingAt()) {
      String blanked = file.content().substring(declared.end() - 1);
      return split(TextFile.of(file.name(), blanked), declared.group(1).charAt(0));
    }
    checkSize(file, SEPARATORS);
    Records best = new Records(';', List.of());
    long bestScore = -1;
    for (int i = 0; i < SEPARATORS.length(); i++) {
      char separator = SEPARATORS.charAt(i);
      List<Row> rows = new ArrayList<>();
      parse(file, separator, ROWS_SAMPLED, rows);
      Records sample = new Records(separator, rows);
      long score = sample.score(knownKeys);
      if (score > bestScore) {
        best = sample;
        bestScore = score;
      }
    }
    return split(file, best.separator);
  }

  /**
   * Ranks a separator by the known names that it uncovers, then by the rows that it cuts to the
   * header's width, then by those that it cuts at all. Cutting less than the header counts for
   * nothing, so that a single column of decimal commas stays whole.
   */
  private long score(Set<String> knownKeys) {
    Optional<Row> header = Header.find(rows, knownKeys);
    int width = header.map(row -> row.cells().size()).orElseGet(this::usualWidth);
    long known = header.map(row -> Header.known(row, knownKeys)).orElse(0L);
    long cut = width < 2 ? 0 : rows.stream().filter(row -> row.cells().size() > 1).count();
    if (header.isEmpty() && separator == ',' && rows.stream().allMatch(Records::isOneNumber)) {
      return 0;
    }
    return known * (ROWS_SAMPLED + 1) + cut;
  }

  /** Returns whether no separator would cut a row. */
  static boolean isOnePiece(Row row) {
    return row.cells().size() == 1 && row.cell(0).chars().allMatch(c -> SEPARATORS.indexOf(c) < 0);
  }

  static boolean isOneNumber(Row row) {
    return NumberText.of(String.join(",", row.cells())).isPresent();
  }

  /** Returns the most common number of cells in a row. */
  int usualWidth() {
    return rows.stream()
        .collect(
            Collectors.groupingBy(row -> row.cells().size(), TreeMap::new, Collectors.counting()))
        .entrySet()
        .stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  private static Records split(TextFile file, char separator) {
    checkSize(file, String.valueOf(separator));
    List<Row> rows = new ArrayList<>();
    if (file.content().indexOf('"') < 0) {
      return new Records(separator, cutUnquoted(file.content(), separator));
    }
    OptionalInt broken = parse(file, separator, Integer.MAX_VALUE, rows);
    if (broken.isPresent()) {
      throw new InvalidInputException(
          "",
          file.name()
              + ":"
              + broken.getAsInt()
              + ": a quotation mark is not closed, or text follows the closing one");
    }
    return new Records(separator, rows);
  }

  /** Without quotation marks a line is a record, and cutting it is far quicker than parsing. */
  private static List<Row> cutUnquoted(String content, char separator) {
    String pattern = separator == '|' ? "\\|" : String.valueOf(separator);
    List<Row> rows = new ArrayList<>();
    int line = 0;
    for (String text : content.split("\n", -1)) {
      String[] cells = text.split(pattern, -1);
      Arrays.setAll(cells, i -> CellText.strip(cells[i]));
      Row row = new Row(++line, Arrays.asList(cells));
      if (row.extent() > 0) {
        rows.add(row);
      }
    }
    return rows;
  }

  /** Adds rows up to a limit, and returns the line of a record that cannot be split. */
  private static OptionalInt parse(TextFile file, char separator, int limit, List<Row> rows) {
    CSVFormat format =
        CSVFormat.RFC4180.builder().setDelimiter(separator).setIgnoreSurroundingSpaces(true).get();
    int line = 1;
    try (CSVParser parser = CSVParser.parse(file.content(), format)) {
      for (Iterator<CSVRecord> records = parser.iterator();
          rows.size() < limit && records.hasNext(); ) {
        Row row = new Row(line, records.next().stream().map(CellText::strip).toList());
        if (row.extent() > 0) {
          rows.add(row);
        }
        line = (int) parser.getCurrentLineNumber() + 1;
      }
      return OptionalInt.empty();
    } catch (IOException | UncheckedIOException e) {
      return OptionalInt.of(line);
    }
  }

  private static long count(String text, int character) {
    long count = 0;
    for (int at = text.indexOf(character); at >= 0; at = text.indexOf(character, at + 1)) {
      count++;
    }
    return count;
  }

  private static void checkSize(TextFile file, String separators) {
    long lines = count(file.content(), '\n');
    long cells = lines + separators.chars().mapToLong(c -> count(file.content(), c)).sum();
    if (lines > Table.MAX_ROWS || cells > Table.MAX_CELLS) {
      throw new InvalidInputException(
          "",
          String.format(
              Locale.ROOT,
              "%s: is beyond the limit of %,d rows and %,d cells",
              file.name(),
              Table.MAX_ROWS,
              Table.MAX_CELLS));
    }
  }
}

package dev.saltus.formats.table;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions.DecimalMark;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.TextFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * A file of separated values: titles, a header, rows and footers. The separator may be a comma, a
 * semicolon, a tab or a bar. Blank rows and repeats of the header are left out. Safe between
 * threads.
 */
public final class Table {
  /** The size of the largest file, in megabytes. */
  public static final int MAX_MEGABYTES = 64;

  static final int MAX_ROWS = 1_000_000;
  static final int MAX_COLUMNS = 5_000;
  static final int MAX_CELLS = 5_000_000;
  private static final int ROWS_SAMPLED = 2_000;
  private static final Set<String> SUMMARIES =
      Set.of("total", "totals", "grandtotal", "sum", "average", "mean");

  private final String name;
  private final Conventions conventions;
  private final char separator;
  private final Row header;
  private final List<Row> titles;
  private final List<Row> rows;
  private final List<Row> footers;
  private final List<Column> columns;
  private final Optional<String> encodingWarning;
  private @Nullable MarkVotes votes;
  private Function<Row, String> places = row -> name() + ":" + row.line() + ": ";

  private Table(TextFile file, Conventions conventions, Records records, Row header) {
    this.name = file.name();
    this.conventions = conventions;
    this.separator = records.separator();
    this.header = header;
    this.encodingWarning = file.warning();
    this.titles = records.rows().stream().filter(row -> row.line() < header.line()).toList();
    List<Row> body =
        records.rows().stream()
            .filter(row -> row.line() > header.line() && !row.cells().equals(header.cells()))
            .toList();
    int end = body.size();
    while (end > 0 && isFooter(body.get(end - 1))) {
      end--;
    }
    this.rows = body.subList(0, end);
    this.footers = body.subList(end, body.size());
    this.columns =
        IntStream.range(0, header.cells().size())
            .mapToObj(index -> new Column(this, index, header.cell(index)))
            .toList();
  }

  /** Reads a file or a workbook with one table, as {@link #of} does its text. */
  public static Table read(Path path, Conventions conventions, Collection<String> knownNames) {
    return of(
        TableFile.read(path, null, Message.of("save the table in a file of its own")),
        conventions,
        knownNames);
  }

  /**
   * Splits text into a table. Its columns have no names if it has no header.
   *
   * @param knownNames names that the header may hold, by which it is told from titles
   * @throws InvalidInputException if there are no rows, or too many, or their quotes do not pair
   */
  public static Table of(TextFile file, Conventions conventions, Collection<String> knownNames) {
    Set<String> knownKeys =
        knownNames.stream()
            .map(CellText::key)
            .filter(key -> !key.isEmpty())
            .collect(Collectors.toSet());
    Records records = Records.of(file, knownKeys);
    if (records.rows().isEmpty() || file.content().chars().noneMatch(Character::isLetterOrDigit)) {
      throw new InvalidInputException("", file.name() + ": is empty");
    }
    Row header =
        Header.find(records.rows(), knownKeys)
            .orElseGet(() -> new Row(0, Collections.nCopies(records.usualWidth(), "")));
    if (header.cells().size() > MAX_COLUMNS) {
      throw new InvalidInputException(
          "", file.name() + ": is beyond the limit of " + MAX_COLUMNS + " columns");
    }
    Table table = new Table(file, conventions, records, header);
    if (table.rows.isEmpty()) {
      throw table.error(header, "no rows of data follow this header");
    }
    return table;
  }

  /** Returns how messages call the file. */
  public String name() {
    return name;
  }

  /** Returns the rows above the header. */
  public List<Row> titles() {
    return titles;
  }

  /** Returns the row that names the columns; without one, its cells are empty and its line is 0. */
  public Row header() {
    return header;
  }

  /** Returns the columns, from left to right. Names may repeat. */
  public List<Column> columns() {
    return columns;
  }

  /** Returns the rows between the header and any footers; there is at least one. */
  public List<Row> rows() {
    return rows;
  }

  /** Returns the rows of notes and totals at the end. */
  public List<Row> footers() {
    return footers;
  }

  /** Returns the columns that have the first of these names that any column has. */
  public List<Column> named(List<String> names) {
    for (String wanted : names) {
      String key = CellText.key(wanted);
      List<Column> found = columns.stream().filter(column -> column.key().equals(key)).toList();
      if (!found.isEmpty()) {
        return found;
      }
    }
    return List.of();
  }

  /**
   * Returns the column that a user means by a name, or by a position from 1.
   *
   * @throws InvalidInputException if there is none, or more than one
   */
  public Column column(String reference) {
    List<Column> found =
        columns.stream().filter(column -> column.name().equals(reference)).toList();
    if (found.isEmpty() && !CellText.key(reference).isEmpty()) {
      found = named(List.of(reference));
    }
    if (found.isEmpty() && reference.matches("[1-9]\\d{0,3}")) {
      found = columns.stream().skip(Integer.parseInt(reference) - 1).limit(1).toList();
    }
    if (found.isEmpty()) {
      throw error("has no column " + Excerpts.quoted(reference) + "; " + describeColumns());
    }
    if (found.size() > 1) {
      throw error(
          "has several columns named "
              + Excerpts.quoted(reference)
              + "; give the position of one instead: "
              + found.stream()
                  .map(column -> "" + (column.index() + 1))
                  .collect(Collectors.joining(" or ")));
    }
    return found.get(0);
  }

  /** Returns "its columns are ...", for a message. */
  public String describeColumns() {
    int shown = 30;
    return "its columns are "
        + columns.stream()
            .limit(shown)
            .map(column -> Excerpts.quoted(column.label()))
            .collect(Collectors.joining(", "))
        + (columns.size() > shown ? " and more" : "");
  }

  /** Returns sentences on what was guessed or left out. */
  public List<String> warnings() {
    return warnings(footer -> false);
  }

  /** Returns the same for a reader that takes some of the footers for data after all. */
  public List<String> warnings(Predicate<Row> isData) {
    return warnings(isData, row -> false);
  }

  /** Returns the same for a reader that takes some rows for headings, which may be narrow. */
  public List<String> warnings(Predicate<Row> isData, Predicate<Row> isHeading) {
    List<String> warnings = new ArrayList<>();
    encodingWarning.ifPresent(warnings::add);
    List<Row> narrow =
        rows.stream()
            .filter(row -> row.cells().size() < header.extent() && !isHeading.test(row))
            .toList();
    if (!narrow.isEmpty()) {
      warnings.add(
          place(narrow.get(0))
              + "this row has fewer cells than the header"
              + (narrow.size() > 1 ? ", like " + (narrow.size() - 1) + " more" : "")
              + "; the last ones were taken to be empty.");
    }
    List<Row> leftOut = footers.stream().filter(isData.negate()).toList();
    if (!leftOut.isEmpty()) {
      Row first = leftOut.get(0);
      warnings.add(
          place(first)
              + "the table was taken to end before "
              + Excerpts.quoted(String.join(" ", first.filled()))
              + ".");
    }
    return warnings;
  }

  /** Returns the refusal of the whole file, with its name in front. */
  public InvalidInputException error(String message) {
    return error(Message.of(message));
  }

  /** Returns such an error whose message names hints. */
  public InvalidInputException error(Message message) {
    return new HintedException("", name + ": ", message);
  }

  /** Returns the refusal of a row, with the file's name and the line in front. */
  public InvalidInputException error(Row row, String message) {
    return new InvalidInputException("", place(row) + message);
  }

  /** Returns "file:line: ", the start of a message about a row. */
  public String place(Row row) {
    return places.apply(row);
  }

  /** Returns the number in a cell outside the columns, as in a title, if it is beyond doubt. */
  public OptionalDouble number(String cell) {
    Optional<NumberText> text = NumberText.of(CellText.strip(cell));
    return text
        .flatMap(
            number ->
                number.isBare()
                    ? Optional.of(DecimalMark.POINT)
                    : number.shownMark().or(this::usualMark))
        .stream()
        .mapToDouble(mark -> text.get().value(mark))
        .filter(Double::isFinite)
        .findFirst();
  }

  /**
   * Returns the dates of texts outside the columns, as in headings. They are read as one column
   * would be, so that each settles the order of the others. Those that are no dates are left out.
   *
   * @param texts each with the row in which it stands
   * @throws InvalidInputException if they can be read in two ways
   */
  public Map<String, LocalDate> dates(Map<String, Row> texts) {
    List<String> listed = List.copyOf(texts.keySet());
    List<Row> numbered =
        IntStream.range(0, listed.size())
            .mapToObj(i -> new Row(i + 1, List.of(listed.get(i))))
            .toList();
    Table list =
        new Table(
            TextFile.of(name, ""),
            conventions,
            new Records(separator, numbered),
            new Row(0, List.of("the date")));
    list.places = row -> place(Objects.requireNonNull(texts.get(row.cell(0))));
    Map<String, LocalDate> dates = new HashMap<>();
    list.rows.forEach(
        row -> list.columns.get(0).date(row).ifPresent(date -> dates.put(row.cell(0), date)));
    return dates;
  }

  Conventions conventions() {
    return conventions;
  }

  /** Returns the mark that most cells show. Failing that, commas between cells imply a point. */
  synchronized Optional<DecimalMark> usualMark() {
    if (votes == null) {
      votes = MarkVotes.of(rows.stream().limit(ROWS_SAMPLED).flatMap(row -> row.cells().stream()));
    }
    return Optional.ofNullable(conventions.decimalMark())
        .or(votes::majority)
        .or(() -> separator == ',' ? Optional.of(DecimalMark.POINT) : Optional.empty());
  }

  void checkWidth(Row row) {
    if (row.cells().size() > header.cells().size() && row.extent() > header.extent()) {
      throw error(
          row,
          "this row has "
              + row.cells().size()
              + " cells, but the table has "
              + header.cells().size()
              + " columns; a cell that holds the separator needs quotation marks");
    }
  }

  /** A footer is a total, or words that fill less than half of the columns. */
  private boolean isFooter(Row row) {
    List<String> filled = row.filled();
    if (SUMMARIES.contains(CellText.key(filled.get(0)))) {
      return true;
    }
    return (filled.size() == 1 || 2 * filled.size() < header.extent())
        && CellText.isName(filled.get(0))
        && filled.stream().noneMatch(cell -> NumberText.of(cell).isPresent());
  }
}

package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.table.AmbiguousCellException;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.table.TableFile;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Message;
import dev.saltus.formats.text.Numbers;
import dev.saltus.formats.text.TextFile;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * A book of trades from a table: a row for each, a column for each key, and empty cells where a key
 * does not apply.
 *
 * @param contracts a map for each row, as if the job had listed them
 * @param faults the rows that could not be read, by their place
 * @param warnings on what the table reader guessed or left out
 */
record BookTable(
    Node.Sequence contracts, Map<Place, InvalidInputException> faults, List<String> warnings) {
  private static final int COLUMNS_LISTED = 30;

  /** Reads a file of text, or a sheet of a workbook, which may be null if only one has data. */
  static BookTable read(Path path, @Nullable String sheet, Catalog catalog) {
    BookColumns columns = new BookColumns(catalog);
    TextFile text = TableFile.read(path, sheet, Message.of("name one with the job's key sheet"));
    Table table = Table.of(text, Conventions.DETECT, columns.keys());
    List<Column> types = table.named(List.of(BookColumns.TYPE));
    if (types.isEmpty()) {
      throw table.error("a table of contracts needs a column \"type\"; " + table.describeColumns());
    }
    // A last trade with an id such as "average" looks like a footer, but no footer has a type.
    Predicate<Row> isTrade =
        footer -> !footer.cell(types.get(0).index()).isEmpty() && footer.filled().size() > 1;
    List<Row> rows = new ArrayList<>(table.rows());
    rows.addAll(table.footers().stream().filter(isTrade).toList());
    RowReader reader = new RowReader(table, columns, types.get(0));
    List<Node> contracts = rows.stream().map(reader::contract).toList();
    List<String> warnings = new ArrayList<>(table.warnings(isTrade));
    if (!reader.leftOut.isEmpty()) {
      warnings.add(
          table.name()
              + ": these columns are no keys of a contract, and are left out: "
              + reader.leftOut.stream()
                  .limit(COLUMNS_LISTED)
                  .map(column -> Excerpts.quoted(column.label()))
                  .collect(Collectors.joining(", "))
              + (reader.leftOut.size() > COLUMNS_LISTED ? " and more." : "."));
    }
    return new BookTable(
        new Node.Sequence(contracts, new Place(table.name(), 0)), reader.faults, warnings);
  }

  /** Turns rows into contracts, and notes what it could not use. */
  private static final class RowReader {
    /** No time in years is as large as a serial date of this century, or as 20301220. */
    private static final double SMALLEST_DATE = 36_526;

    private final Table table;
    private final BookColumns columns;
    private final Column types;
    private final Map<Place, InvalidInputException> faults = new HashMap<>();
    private final Set<Column> leftOut = new TreeSet<>(Comparator.comparingInt(Column::index));
    private final Map<List<Object>, Optional<String>> meanings = new HashMap<>();

    RowReader(Table table, BookColumns columns, Column types) {
      this.table = table;
      this.columns = columns;
      this.types = types;
    }

    Node contract(Row row) {
      Place place = new Place(table.name(), row.line());
      List<Node.Entry> entries = new ArrayList<>();
      for (Column column : table.columns()) {
        try {
          entry(column, row, place).ifPresent(entries::add);
        } catch (AmbiguousCellException e) {
          // A book has no conventions to give.
          String advice =
              column.isDate(row)
                  ? ": the day and the month may stand either way round; write dates as 2030-01-31 or 31 Jan 2030"
                  : "; write numbers as 1234.5";
          faults.putIfAbsent(place, new InvalidInputException("", e.finding() + advice));
        } catch (InvalidInputException e) {
          faults.putIfAbsent(place, e);
        }
      }
      return new Node.Mapping(entries, place);
    }

    private Optional<Node.Entry> entry(Column column, Row row, Place place) {
      String key = columns.key(column).orElse("");
      boolean isName = key.equals("id") || key.equals("name");
      String text = isName ? row.cell(column.index()) : column.text(row);
      if (text.isEmpty()) {
        return Optional.empty();
      }
      if (key.isEmpty()) {
        leaveOut(column, row, place);
        return Optional.empty();
      }
      return Optional.of(
          new Node.Entry(
              key,
              place,
              isName ? new Node.Scalar(text, true, place) : cell(key, column, row, place)));
    }

    private void leaveOut(Column column, Row row, Place place) {
      String type = row.cell(types.index());
      Optional<String> meant =
          meanings.computeIfAbsent(
              List.of(column, type), unused -> columns.meant(column, type, table));
      if (meant.isPresent()) {
        throw place.error(
            column.label(),
            "unknown column "
                + Excerpts.quoted(column.label())
                + "; did you mean "
                + meant.get()
                + "? If not, give it a name less like that");
      }
      if (BookColumns.hidesSale(column, row, table)) {
        throw column.error(
            row, "marks a sale, but this column is not read; give the trade a negative quantity");
      }
      leftOut.add(column);
    }

    /**
     * A spreadsheet's numbers and dates become a job's; any other cell is read as a job's value.
     */
    private Node cell(String key, Column column, Row row, Place place) {
      String text = column.text(row);
      if (column.isNumber(row)) {
        double number = column.number(row).orElseThrow();
        boolean isDate = number >= SMALLEST_DATE && columns.isTime(row.cell(types.index()), key);
        Optional<LocalDate> date = isDate ? column.date(row) : Optional.empty();
        return new Node.Scalar(
            date.map(LocalDate::toString).orElse(Checks.text(number)), false, place);
      }
      if (Numbers.tryParse(text).isEmpty() && column.isDate(row)) {
        LocalDate date =
            column
                .date(row)
                .orElseThrow(
                    () ->
                        column.error(
                            row,
                            "is not a day of the calendar, or not in the order of the other dates"));
        return new Node.Scalar(date.toString(), false, place);
      }
      if (text.startsWith("#")) {
        // As a job's value it would be a comment, and the key would take its default.
        throw column.error(row, "is a spreadsheet's error, not a value");
      }
      return Documents.value(text, place);
    }
  }
}

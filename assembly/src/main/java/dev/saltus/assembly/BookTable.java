package dev.saltus.assembly;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.formats.document.Documents;
import dev.saltus.formats.document.Node;
import dev.saltus.formats.document.Place;
import dev.saltus.formats.table.AmbiguousCellException;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Numbers;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Collectors;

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

  static BookTable read(Path path, Catalog catalog) {
    Map<String, String> keys = keysByHeading(catalog);
    Table table = Table.read(path, Conventions.DETECT, keys.values());
    List<Column> types = table.named(List.of("type"));
    if (types.isEmpty()) {
      throw table.error("a table of contracts needs a column \"type\"; " + table.describeColumns());
    }
    // A last trade with an id such as "average" looks like a footer, but no footer has a type.
    Predicate<Row> isTrade =
        footer -> !footer.cell(types.get(0).index()).isEmpty() && footer.filled().size() > 1;
    List<Row> rows = new ArrayList<>(table.rows());
    rows.addAll(table.footers().stream().filter(isTrade).toList());
    Map<Place, InvalidInputException> faults = new HashMap<>();
    List<Node> contracts = new ArrayList<>();
    rows.forEach(row -> contracts.add(contract(table, row, keys, faults)));
    return new BookTable(
        new Node.Sequence(contracts, new Place(table.name(), 0)), faults, table.warnings(isTrade));
  }

  /** A heading such as "Include spot" means the key includeSpot. */
  private static Map<String, String> keysByHeading(Catalog catalog) {
    List<String> keys = new ArrayList<>(JobKeys.names(JobKeys.trade()));
    keys.add("type");
    for (Factory<Payoff> factory : catalog.factories(Payoff.class)) {
      factory.parameters().forEach(parameter -> keys.add(parameter.name()));
    }
    return keys.stream()
        .collect(Collectors.toMap(CellText::key, key -> key, (first, same) -> first));
  }

  private static Node contract(
      Table table, Row row, Map<String, String> keys, Map<Place, InvalidInputException> faults) {
    Place place = new Place(table.name(), row.line());
    List<Node.Entry> entries = new ArrayList<>();
    for (Column column : table.columns()) {
      String key = keys.getOrDefault(column.key(), column.label());
      boolean isName = key.equals("id") || key.equals("name");
      try {
        String text = isName ? row.cell(column.index()) : column.text(row);
        if (!text.isEmpty()) {
          Node value = isName ? new Node.Scalar(text, true, place) : cell(column, row, place);
          entries.add(new Node.Entry(key, place, value));
        }
      } catch (AmbiguousCellException e) {
        // A book has no conventions to give.
        String advice = "; write numbers as 1234.5 and dates as 2030-01-31";
        faults.putIfAbsent(place, new InvalidInputException("", e.finding() + advice));
      } catch (InvalidInputException e) {
        faults.putIfAbsent(place, e);
      }
    }
    return new Node.Mapping(entries, place);
  }

  /** A spreadsheet's numbers and dates become a job's; any other cell is read as a job's value. */
  private static Node cell(Column column, Row row, Place place) {
    String text = column.text(row);
    if (column.isNumber(row)) {
      return new Node.Scalar(Checks.text(column.number(row).orElseThrow()), false, place);
    }
    if (Numbers.tryParse(text).isEmpty() && column.isDate(row)) {
      String iso = column.date(row).map(LocalDate::toString).orElse(text);
      return new Node.Scalar(iso, false, place);
    }
    return Documents.value(text, place);
  }
}

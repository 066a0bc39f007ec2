package dev.saltus.assembly;

import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.NameMatcher;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Which key each heading of a book means, and which columns are none of the book's business. */
final class BookColumns {
  static final String TYPE = "type";
  private static final String QUANTITY = "quantity";

  /** Other words for a quantity, which would be 1 if their column were left out. */
  private static final Set<String> QUANTITIES =
      Set.of("qty", "units", "lots", "position", "size", "amount", "nominal", "contracts");

  /** Headings of a column that says whether a trade was bought or sold. */
  private static final Set<String> SIDES =
      Set.of("side", "direction", "action", "position", "buysell", "bs", "longshort", "ls");

  private static final Set<String> SALES = Set.of("s", "sell", "sold", "short");

  /** A heading such as "Include spot" means the key includeSpot. */
  private final Map<String, String> keysByHeading = new TreeMap<>();

  private final Map<String, List<Parameter<?>>> byType =
      new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  BookColumns(Catalog catalog) {
    List<String> keys = new ArrayList<>(JobKeys.names(JobKeys.trade()));
    keys.add(TYPE);
    for (Factory<Payoff> factory : catalog.factories(Payoff.class)) {
      byType.put(factory.name(), factory.parameters());
      factory.parameters().forEach(parameter -> keys.add(parameter.name()));
    }
    keys.forEach(key -> keysByHeading.putIfAbsent(CellText.key(key), key));
  }

  Collection<String> keys() {
    return keysByHeading.values();
  }

  Optional<String> key(Column column) {
    return Optional.ofNullable(keysByHeading.get(column.key()));
  }

  /** Returns whether a type of contract takes one time under a key. */
  boolean isTime(String type, String key) {
    return parameters(type)
        .anyMatch(each -> each.name().equals(key) && each.type() == ParameterType.TIME);
  }

  /**
   * Returns the key that a heading may be meant for, in which case leaving it out could change a
   * price: it is a slip of the pen for any key, or it names one that this type takes and the table
   * lacks, as "Lower barrier" does.
   */
  Optional<String> meant(Column column, String type, Table table) {
    // A trade's own date is not a slip for the contract's dates.
    Optional<String> slip =
        keysByHeading.entrySet().stream()
            .filter(
                key ->
                    !column.key().equals("date") && NameMatcher.isSlip(column.key(), key.getKey()))
            .map(Map.Entry::getValue)
            .findFirst();
    Set<String> words =
        Arrays.stream(column.name().split("[^\\p{L}]+|(?<=\\p{Ll})(?=\\p{Lu})"))
            .map(CellText::key)
            .collect(Collectors.toSet());
    return slip.or(
        () ->
            Stream.concat(Stream.of(QUANTITY), parameters(type).map(Parameter::name))
                .filter(
                    key ->
                        words.contains(CellText.key(key))
                            || (key.equals(QUANTITY) && QUANTITIES.contains(column.key())))
                .filter(key -> table.named(List.of(key)).isEmpty())
                .findFirst());
  }

  /** Returns whether a cell says that its trade was sold, while no negative quantity does. */
  static boolean hidesSale(Column column, Row row, Table table) {
    return SIDES.contains(CellText.key(column.name().replace("/", "")))
        && SALES.contains(CellText.key(column.text(row)))
        && table.named(List.of(QUANTITY)).stream()
            .noneMatch(
                quantity -> quantity.isNumber(row) && quantity.number(row).orElseThrow() < 0);
  }

  private Stream<Parameter<?>> parameters(String type) {
    return byType.getOrDefault(type, List.of()).stream();
  }
}

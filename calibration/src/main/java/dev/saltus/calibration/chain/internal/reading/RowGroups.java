package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.api.payoff.OptionType;
import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The headings that cut a table into groups of rows: "June 21, 2024" or "21-Jun-24 (109d)" above
 * the options of an expiry, and "Puts" above those of a type. The first may stand above the header.
 */
public final class RowGroups {
  private static final Pattern DAYS_LEFT =
      Pattern.compile("(?i)\\((\\d{1,4}) ?(?:d|days?|dte)?\\)");

  /** A heading fills at most two cells, or one column in so many. */
  private static final int SPARSE = 3;

  private final Table table;
  private final Map<Row, String> expiryHeadings = new LinkedHashMap<>();
  private final Set<Row> headings = new HashSet<>();
  private final Map<Integer, String> expiryOfLine = new HashMap<>();
  private final Map<Integer, OptionType> typeOfLine = new HashMap<>();
  private @Nullable Map<String, LocalDate> dates;

  /** Finds the headings among the rows that hold no option of these sides. */
  public RowGroups(Table table, List<ChainLayout.Side> sides) {
    this.table = table;
    int sparse = Math.max(2, table.columns().size() / SPARSE);
    boolean typed = false;
    for (Row row : table.rows()) {
      if (!holdsOption(row, sides) && row.filled().stream().distinct().count() <= sparse) {
        Optional<String> date = dateOf(row);
        date.ifPresent(spelled -> expiryHeadings.put(row, spelled));
        typed |= typeOf(row).isPresent();
        if (date.isPresent() || typeOf(row).isPresent()) {
          headings.add(row);
        }
      }
    }
    Optional<String> expiry = firstExpiry();
    Optional<OptionType> type =
        !typed
            ? Optional.empty()
            : table.titles().stream()
                .flatMap(row -> typeOf(row).stream())
                .reduce((upper, lower) -> lower);
    for (Row row : table.rows()) {
      if (headings.contains(row)) {
        expiry = expiryHeadings.containsKey(row) ? dateOf(row) : expiry;
        type = typeOf(row).isPresent() ? typeOf(row) : type;
      } else if (!holdsOption(row, sides)
          && row.filled().stream().distinct().count() <= sparse
          && text(row).chars().anyMatch(Character::isDigit)) {
        // It may be a heading that cannot be read, whose rows must not join the group above.
        expiry = Optional.empty();
      } else {
        expiry.ifPresent(spelled -> expiryOfLine.put(row.line(), spelled));
        type.ifPresent(each -> typeOfLine.put(row.line(), each));
      }
    }
  }

  public boolean isHeading(Row row) {
    return headings.contains(row);
  }

  public boolean givesTypes() {
    return !typeOfLine.isEmpty();
  }

  public Optional<OptionType> type(Row row) {
    return Optional.ofNullable(typeOfLine.get(row.line()));
  }

  boolean givesExpiries() {
    return !expiryHeadings.isEmpty();
  }

  /** Returns the expiry of the heading above a row. */
  Optional<LocalDate> expiry(Row row) {
    return Optional.ofNullable(expiryOfLine.get(row.line())).map(spelled -> dates().get(spelled));
  }

  Collection<LocalDate> expiries() {
    return dates().values();
  }

  /** Returns the days from which the headings count their days to expiry. */
  Stream<LocalDate> countedFrom() {
    List<LocalDate> days = new ArrayList<>();
    expiryHeadings.forEach(
        (row, spelled) -> {
          Matcher count = DAYS_LEFT.matcher(text(row));
          LocalDate expiry = count.find() ? dates().get(spelled) : null;
          if (expiry != null) {
            days.add(expiry.minusDays(Integer.parseInt(count.group(1))));
          }
        });
    return days.stream();
  }

  /** Takes the nearest title that speaks of an expiry, or looks like the headings below. */
  private Optional<String> firstExpiry() {
    Set<String> shapes =
        expiryHeadings.keySet().stream().map(RowGroups::shape).collect(Collectors.toSet());
    Optional<Row> title =
        table.titles().stream()
            .filter(row -> dateOf(row).isPresent())
            .filter(
                row ->
                    (ChainTitles.isAboutExpiry(text(row)) && isOnlyDate(row))
                        || DAYS_LEFT.matcher(text(row)).find()
                        || shapes.contains(shape(row)))
            .reduce((upper, lower) -> lower);
    title.ifPresent(row -> expiryHeadings.put(row, dateOf(row).orElseThrow()));
    return title.flatMap(RowGroups::dateOf);
  }

  private Map<String, LocalDate> dates() {
    if (dates == null) {
      Map<String, Row> texts = new LinkedHashMap<>();
      expiryHeadings.forEach((row, spelled) -> texts.putIfAbsent(spelled, row));
      dates = table.dates(texts);
    }
    return dates;
  }

  /** A heading's year stands in a column of its own where a comma in its date was not quoted. */
  private static boolean holdsOption(Row row, List<ChainLayout.Side> sides) {
    boolean struck =
        sides.stream()
            .anyMatch(side -> side.strike().filter(column -> column.isNumber(row)).isPresent());
    return (struck
            && (row.filled().size() > 2
                || dateOf(row).isEmpty()
                || row.filled().stream()
                    .anyMatch(cell -> CellText.dateSpelledIn(cell).isPresent())))
        || sides.stream().anyMatch(side -> side.symbolIn(row).isPresent());
  }

  private static Optional<String> dateOf(Row row) {
    String text = text(row);
    return ChainTitles.isStamp(text) ? Optional.empty() : CellText.dateSpelledIn(text);
  }

  /** A title with two dates does not show which is the expiry. */
  private static boolean isOnlyDate(Row row) {
    return CellText.dateSpelledIn(
            text(row).toLowerCase(Locale.ROOT).replace(dateOf(row).orElseThrow(), ""))
        .isEmpty();
  }

  private static Optional<OptionType> typeOf(Row row) {
    List<OptionType> types =
        Arrays.stream(text(row).split("\\P{L}+"))
            .filter(word -> word.length() > 2)
            .flatMap(word -> ChainLayout.typeOf(word).stream())
            .distinct()
            .toList();
    boolean alone =
        dateOf(row).isPresent() || text(row).matches("(?i)\\W*(call|put)s?( options)?\\W*");
    return types.size() == 1 && alone ? Optional.of(types.get(0)) : Optional.empty();
  }

  private static String shape(Row row) {
    return text(row).replaceAll("\\d+", "9").replaceAll("\\p{L}+", "a");
  }

  private static String text(Row row) {
    return row.filled().stream().distinct().collect(Collectors.joining(", "));
  }
}

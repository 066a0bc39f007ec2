package dev.saltus.calibration.chain.internal.reading;

import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** The date and the spot price that the lines around a chain give. */
public final class ChainTitles {
  private static final Pattern STAMP =
      Pattern.compile("(?i)\\d \\@ \\d|^date\\b|\\bas of\\b|quote date|valuation date");
  private static final Pattern ABOUT_EXPIRY =
      Pattern.compile("(?i)expir|maturity|(calls|puts) for");
  private static final Pattern SPOT =
      Pattern.compile("(?i)#? ?(?:last|spot|spot price|underlying price) *(?:[:=](.*))?");

  private ChainTitles() {}

  /**
   * Returns the date of a time stamp above or below the table. Other dates there may be anything,
   * such as the day of an export, and are not taken for the date of the quotes.
   */
  public static Optional<LocalDate> date(Table table) {
    return Stream.concat(table.titles().stream(), table.footers().stream())
        .map(row -> String.join(", ", row.filled()))
        .filter(ChainTitles::isStamp)
        .flatMap(line -> CellText.dateIn(line).stream())
        .findFirst();
  }

  static boolean isStamp(String line) {
    return STAMP.matcher(line).find() && !isAboutExpiry(line);
  }

  static boolean isAboutExpiry(String line) {
    return ABOUT_EXPIRY.matcher(line).find();
  }

  /**
   * Returns the number after "Last:", beneath "Last", or after the name in "^SPX (S&amp;P
   * 500),3426.96".
   */
  public static OptionalDouble spot(Table table) {
    List<Row> titles = table.titles();
    for (int line = 0; line < titles.size(); line++) {
      Row title = titles.get(line);
      List<String> cells = title.filled();
      for (int i = 0; i < cells.size(); i++) {
        Matcher label = SPOT.matcher(cells.get(i));
        String next = i + 1 < cells.size() ? cells.get(i + 1) : "";
        OptionalDouble spot = OptionalDouble.empty();
        if (label.matches()) {
          String own = Objects.requireNonNullElse(label.group(1), "");
          spot = table.number(own.isBlank() ? next : own);
          if (spot.isEmpty() && own.isBlank() && line + 1 < titles.size()) {
            spot = table.number(titles.get(line + 1).cell(title.cells().indexOf(cells.get(i))));
          }
        } else if (i == 0
            && cells.get(0).endsWith(")")
            && CellText.dateSpelledIn(cells.get(0)).isEmpty()) {
          spot = table.number(next);
        }
        if (spot.orElse(0) > 0) {
          return spot;
        }
      }
    }
    return OptionalDouble.empty();
  }
}

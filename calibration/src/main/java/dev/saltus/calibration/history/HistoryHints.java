package dev.saltus.calibration.history;

import dev.saltus.api.Checks;
import dev.saltus.formats.table.Conventions;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Which part of a history's file to read, and what the file may not show itself.
 *
 * @param columns the name or position of each series; none for the closing price
 * @param dateColumn null to find it
 * @param from the first date of the rows that are read, or null
 * @param to the last, or null
 * @param horizon the length of a step in years; null to take it from the dates
 */
public record HistoryHints(
    Conventions conventions,
    List<String> columns,
    @Nullable String dateColumn,
    Content content,
    Unit unit,
    @Nullable LocalDate from,
    @Nullable LocalDate to,
    @Nullable Double horizon) {
  /** What the cells are. */
  public enum Content {
    /** Prices, each above 0. */
    PRICES,
    /** Logarithms of the ratios of prices. */
    LOG_RETURNS,
    /** Ratios of prices, less 1. */
    SIMPLE_RETURNS
  }

  /** The unit of returns that carry no percent sign. */
  public enum Unit {
    /** Fractions, unless they are too large to be, which is an error. */
    AUTO,
    /** 0.01 is one percent. */
    FRACTION,
    /** 1 is one percent. */
    PERCENT
  }

  /** Checks that the values fit together. */
  public HistoryHints {
    columns = List.copyOf(columns);
    if (from != null && to != null) {
      Checks.require(from.isBefore(to), "from", from, "be before " + to);
    }
    if (horizon != null) {
      Checks.positive("horizon", horizon);
    }
    if (content == Content.PRICES && unit != Unit.AUTO) {
      throw new HintedException("unit", Hint.UNIT, " describes returns, and needs ", Hint.RETURNS);
    }
  }

  /**
   * Returns the hints for all the rows of some columns, or of the closing price if none is named.
   */
  public static HistoryHints of(Content content, String... columns) {
    return new HistoryHints(
        Conventions.DETECT, List.of(columns), null, content, Unit.AUTO, null, null, null);
  }
}

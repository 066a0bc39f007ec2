package dev.saltus.formats.table;

import dev.saltus.api.InvalidInputException;
import dev.saltus.formats.table.Conventions.DecimalMark;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.HintedException;
import dev.saltus.formats.text.Message;
import java.time.LocalDate;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;

/** One column of a {@link Table}, through which its cells are read. Safe between threads. */
public final class Column {
  private final Table table;
  private final int index;
  private final String name;
  private final String key;
  private @Nullable MarkVotes votes;
  private @Nullable Map<Integer, LocalDate> dates;
  private @Nullable AmbiguousCellException dateDoubt;
  private @Nullable Map<Integer, Moment> moments;
  private int longestCell = -1;

  Column(Table table, int index, String name) {
    this.table = table;
    this.index = index;
    this.name = name;
    this.key = CellText.key(name);
  }

  /** Returns its place in a row, from 0. */
  public int index() {
    return index;
  }

  /** Returns its name as the header spells it, which may be empty. */
  public String name() {
    return name;
  }

  /** Returns its name as {@link CellText#key} compares it. */
  public String key() {
    return key;
  }

  /** Returns its name, or its position if it has none. */
  public String label() {
    return name.isEmpty() ? "column " + (index + 1) : name;
  }

  /**
   * Returns a row's cell.
   *
   * @throws InvalidInputException if the row has more cells than the header, so that none of them
   *     can be trusted to stand in its column
   */
  public String text(Row row) {
    table.checkWidth(row);
    return row.cell(index);
  }

  /** Returns whether a row's cell is spelled like a number. */
  public boolean isNumber(Row row) {
    return NumberText.of(row.cell(index)).isPresent();
  }

  /** Returns whether a row's cell is spelled like a date, and not like a number. */
  public boolean isDate(Row row) {
    return DateText.of(row.cell(index)).isPresent();
  }

  /**
   * Returns a row's number, or nothing if the cell is {@linkplain CellText#isMissing missing}. It
   * may have a currency sign, grouped thousands, an exponent, or an accountant's brackets; {@code
   * 5%} is 0.05.
   *
   * @throws InvalidInputException if it is no number, or could be either of two
   */
  public OptionalDouble number(Row row) {
    String cell = text(row);
    if (CellText.isMissing(cell)) {
      return OptionalDouble.empty();
    }
    NumberText number = NumberText.of(cell).orElseThrow(() -> error(row, "is not a number"));
    DecimalMark mark = number.isBare() ? DecimalMark.POINT : mark(row, number);
    if (!number.allows(mark)) {
      throw error(
          row,
          "is not a number with a decimal "
              + mark.name().toLowerCase(Locale.ROOT)
              + ", as the others are");
    }
    double value = number.value(mark);
    if (!Double.isFinite(value)) {
      throw error(row, "is too large a number");
    }
    return OptionalDouble.of(value);
  }

  /**
   * Returns a row's date, or nothing if the cell holds none. Besides the usual spellings, 20240131,
   * a spreadsheet's serial number and Unix time are dates.
   *
   * @throws InvalidInputException if it can be read in two ways, and the column does not settle
   *     which
   */
  public synchronized Optional<LocalDate> date(Row row) {
    if (dates == null) {
      try {
        dates = DateColumn.read(table, this);
      } catch (AmbiguousCellException e) {
        dateDoubt = e;
        dates = DateColumn.readCertain(table, this);
      }
    }
    if (dateDoubt != null && !dates.containsKey(row.line()) && isDate(row)) {
      throw dateDoubt;
    }
    return Optional.ofNullable(dates.get(row.line()));
  }

  /**
   * Returns when a row of a time series is, or nothing if the cell does not say. Besides a {@link
   * #date} with its time of day, it may be a month such as 201501, a quarter or a year.
   *
   * @throws InvalidInputException if the column's dates can be read in two ways
   */
  public synchronized Optional<Moment> moment(Row row) {
    if (moments == null) {
      moments = MomentColumn.read(table, this);
    }
    return Optional.ofNullable(moments.get(row.line()));
  }

  /** Returns whether a row's cell is spelled like a time of day alone, with a colon. */
  public boolean isTimeOfDay(Row row) {
    return MomentColumn.isClock(row.cell(index));
  }

  /** Returns a date at the time of day in a row's cell, such as 9:30, 9:30 AM or 093000. */
  public synchronized Optional<Moment> timeOn(LocalDate date, Row row) {
    if (longestCell < 0) {
      longestCell =
          table.rows().stream()
              .map(each -> each.cell(index))
              .filter(cell -> cell.chars().allMatch(Character::isDigit))
              .mapToInt(String::length)
              .max()
              .orElse(0);
    }
    String cell = row.cell(index);
    return MomentColumn.at(date, cell, Math.max(longestCell, cell.length()));
  }

  /**
   * Returns the refusal of a row's cell, with its file, line, column and text.
   *
   * @param problem completes the sentence, as in "is not a date"
   */
  public InvalidInputException error(Row row, Object... problem) {
    return new HintedException("", cell(row), Message.of(problem));
  }

  AmbiguousCellException ambiguous(Row row, String problem, Message advice) {
    return new AmbiguousCellException(cell(row) + problem, advice);
  }

  private String cell(Row row) {
    return table.place(row) + label() + " " + Excerpts.quoted(row.cell(index)) + " ";
  }

  private DecimalMark mark(Row row, NumberText number) {
    DecimalMark given = table.conventions().decimalMark();
    if (given != null) {
      return given;
    }
    Optional<DecimalMark> own = votes().majority();
    Optional<DecimalMark> shown = number.shownMark();
    if (shown.isPresent()) {
      return own.orElse(shown.get());
    }
    Optional<DecimalMark> common = table.usualMark();
    boolean conflict = own.isPresent() && common.isPresent() && own.get() != common.get();
    return own.or(() -> common)
        .filter(mark -> !conflict)
        .orElseThrow(
            () ->
                ambiguous(
                    row,
                    "may have decimals or grouped thousands, and no other number settles it",
                    Message.of(Hint.DECIMAL_MARK, " point or ", Hint.DECIMAL_MARK, " comma")));
  }

  private synchronized MarkVotes votes() {
    if (votes == null) {
      votes = MarkVotes.of(table.rows().stream().map(row -> row.cell(index)));
    }
    return votes;
  }
}

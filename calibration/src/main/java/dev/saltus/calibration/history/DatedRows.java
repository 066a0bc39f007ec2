package dev.saltus.calibration.history;

import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Moment;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Message;
import java.time.LocalTime;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;

/** The rows of a history's own table, each with its moment, in the file's order. */
final class DatedRows {
  private final Table table;
  private final Column dates;
  private final Optional<Column> times;
  private final HistoryHints hints;
  private final List<Column> values;
  private final List<Message> warnings;

  /** A row, and when it is. */
  record DatedRow(Row row, Moment moment) {}

  /** Adds what it leaves out to the warnings. */
  DatedRows(HistoryLayout layout, HistoryHints hints, List<Column> values, List<Message> warnings) {
    this.table = layout.table();
    this.dates = layout.dates().orElseThrow();
    this.times = layout.times();
    this.hints = hints;
    this.values = values;
    this.warnings = warnings;
  }

  List<DatedRow> of(List<Row> rows) {
    ChronoUnit usual =
        rows.stream()
            .flatMap(row -> dates.moment(row).stream())
            .collect(Collectors.groupingBy(Moment::precision, TreeMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .max(Map.Entry.comparingByValue())
            .map(Map.Entry::getKey)
            .orElse(ChronoUnit.DAYS);
    List<DatedRow> kept = new ArrayList<>();
    List<Row> coarser = new ArrayList<>();
    boolean underTitle = false;
    for (Row row : rows) {
      Optional<Moment> moment = moment(row);
      if (moment.isEmpty()) {
        underTitle = true;
      } else if (moment.get().precision().compareTo(usual) > 0) {
        coarser.add(row);
      } else if (moment.get().precision() != usual) {
        throw dates.error(row, "is not one of the " + name(usual) + " that the other rows have");
      } else if (underTitle && kept.size() > 1 && moment.get().equals(kept.get(0).moment())) {
        warnings.add(
            Message.of(
                table.place(row)
                    + "the dates start again under a new title; only the table above is read."));
        break;
      } else {
        kept.add(new DatedRow(row, moment.get()));
        underTitle = false;
      }
    }
    if (!coarser.isEmpty()) {
      warnings.add(
          Message.of(
              table.place(coarser.get(0))
                  + "this row stands for a longer period than the "
                  + name(usual)
                  + " of the others, and is left out"
                  + (coarser.size() > 1 ? ", like " + (coarser.size() - 1) + " more." : ".")));
    }
    return kept;
  }

  /** Returns nothing for a row with neither a date nor a value, such as a title. */
  private Optional<Moment> moment(Row row) {
    Optional<Moment> moment = dates.moment(row);
    if (moment.isEmpty() && !isTitle(row)) {
      throw dates.error(
          row,
          "is not a date"
              + (hints.conventions().dateOrder() == null
                  ? ", or not in the order of the others"
                  : " in the given order"));
    }
    if (moment.isEmpty()
        || times.isEmpty()
        || CellText.isMissing(row.cell(times.get().index()))
        || moment.get().precision() != ChronoUnit.DAYS) {
      return moment;
    }
    // Where the dates have times of their own, another column's are something else.
    return moment.get().start().toLocalTime().equals(LocalTime.MIDNIGHT)
        ? times.get().timeOn(moment.get().date(), row).or(() -> moment)
        : moment;
  }

  private boolean isTitle(Row row) {
    return (table.columns().stream().noneMatch(column -> column.isNumber(row))
            && row.cell(dates.index()).chars().noneMatch(Character::isDigit))
        || values.stream().allMatch(column -> CellText.isMissing(column.text(row)));
  }

  private static String name(ChronoUnit unit) {
    return unit.name().toLowerCase(Locale.ROOT);
  }
}

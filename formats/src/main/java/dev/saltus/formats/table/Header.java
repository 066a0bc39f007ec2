package dev.saltus.formats.table;

import java.util.List;
import java.util.Optional;
import java.util.Set;

/** Finds the row that names the columns, among titles, notes and rows of units. */
final class Header {
  private static final int ROWS_SEARCHED = 60;

  private Header() {}

  /**
   * Returns the row with the most known names, and of those the one with the most names. A row with
   * no known name counts only if it holds no value, stands above the data, and is not a lone title
   * above several columns.
   */
  static Optional<Row> find(List<Row> rows, Set<String> knownKeys) {
    Row best = null;
    long bestScore = 0;
    boolean inData = false;
    List<Row> searched = rows.subList(0, Math.min(rows.size(), ROWS_SEARCHED));
    boolean wide =
        2
                * searched.stream()
                    .filter(row -> row.cells().size() > 1 && !Records.isOneNumber(row))
                    .count()
            > searched.size();
    for (Row row : searched) {
      if (row.cells().size() > Table.MAX_COLUMNS) {
        return Optional.of(row);
      }
      long known = known(row, knownKeys);
      if (known == 0 && (inData || (wide && Records.isOnePiece(row)))) {
        continue;
      }
      List<String> present =
          row.cells().stream().filter(cell -> !CellText.isMissing(cell)).toList();
      List<String> words = present.stream().filter(CellText::isName).toList();
      long names = words.stream().distinct().count();
      int values = present.size() - words.size();
      inData |= values > names;
      long score = known == 0 && values > 0 ? 0 : known * (Table.MAX_COLUMNS + 1) + names;
      // Of two rows with as many unknown names, the upper is a title or names groups of columns.
      if (score > bestScore || (score > 0 && score == bestScore && known == 0)) {
        best = row;
        bestScore = score;
      }
    }
    return Optional.ofNullable(best);
  }

  static long known(Row row, Set<String> knownKeys) {
    return row.cells().stream()
        .filter(cell -> cell.chars().anyMatch(Character::isLetter))
        .map(CellText::key)
        .filter(knownKeys::contains)
        .distinct()
        .count();
  }
}

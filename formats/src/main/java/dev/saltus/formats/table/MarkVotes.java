package dev.saltus.formats.table;

import dev.saltus.formats.table.Conventions.DecimalMark;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** How many cells allow only a decimal point, and how many only a decimal comma. */
record MarkVotes(long points, long commas) {
  private static final int ENOUGH = 1000;

  static MarkVotes of(Stream<String> cells) {
    List<DecimalMark> marks =
        cells
            .filter(cell -> cell.indexOf('.') >= 0 || cell.indexOf(',') >= 0)
            .flatMap(cell -> NumberText.of(cell).flatMap(NumberText::shownMark).stream())
            .limit(ENOUGH)
            .toList();
    int points = Collections.frequency(marks, DecimalMark.POINT);
    return new MarkVotes(points, marks.size() - points);
  }

  Optional<DecimalMark> majority() {
    return points == commas
        ? Optional.empty()
        : Optional.of(points > commas ? DecimalMark.POINT : DecimalMark.COMMA);
  }
}

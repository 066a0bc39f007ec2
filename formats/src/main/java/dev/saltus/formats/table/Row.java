package dev.saltus.formats.table;

import java.util.List;

/**
 * One record of a table.
 *
 * @param line the line of the file on which it starts, from 1
 * @param cells without their quotes and surrounding spaces
 */
public record Row(int line, List<String> cells) {
  /** Copies the cells. */
  public Row {
    cells = List.copyOf(cells);
  }

  /** Returns a cell, or an empty string if the row ends before it. */
  public String cell(int index) {
    return index < cells.size() ? cells.get(index) : "";
  }

  /** Returns the cells that are not empty. */
  public List<String> filled() {
    return cells.stream().filter(cell -> !cell.isEmpty()).toList();
  }

  /** Returns the number of cells up to the last that is not empty. */
  int extent() {
    int extent = cells.size();
    while (extent > 0 && cells.get(extent - 1).isEmpty()) {
      extent--;
    }
    return extent;
  }
}

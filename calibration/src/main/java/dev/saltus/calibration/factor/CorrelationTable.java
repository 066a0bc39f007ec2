package dev.saltus.calibration.factor;

import dev.saltus.formats.table.CellText;
import dev.saltus.formats.table.Column;
import dev.saltus.formats.table.Row;
import dev.saltus.formats.table.Table;
import dev.saltus.formats.text.Excerpts;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.stream.IntStream;

/** Finds the assets' correlations in a table. */
final class CorrelationTable {
  private CorrelationTable() {}

  static double[][] read(Table table, List<String> assets) {
    List<Column> numeric =
        table.columns().stream()
            .filter(column -> table.rows().stream().anyMatch(column::isNumber))
            .toList();
    Optional<Column> labels =
        table.columns().stream()
            .filter(
                column ->
                    !numeric.contains(column)
                        && table.rows().stream().noneMatch(row -> column.text(row).isEmpty()))
            .findFirst();
    boolean named = numeric.stream().anyMatch(column -> !column.name().isEmpty());
    if (numeric.size() != table.rows().size()
        || (!named && labels.isEmpty() && numeric.size() != assets.size())) {
      throw table.error(
          "must be a square table for "
              + assets.size()
              + " assets, got "
              + table.rows().size()
              + " rows and "
              + numeric.size()
              + " columns of numbers");
    }
    int size = assets.size();
    int[] rows = new int[size];
    int[] columns = new int[size];
    for (int i = 0; i < size; i++) {
      String asset = assets.get(i);
      OptionalInt inHeader =
          named
              ? OptionalInt.of(position(table, numeric.stream().map(Column::name).toList(), asset))
              : OptionalInt.empty();
      rows[i] =
          labels.isPresent()
              ? position(table, table.rows().stream().map(labels.get()::text).toList(), asset)
              : inHeader.orElse(i);
      columns[i] = inHeader.orElse(rows[i]);
    }
    double[][] matrix = new double[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        Row row = table.rows().get(rows[i]);
        Column column = numeric.get(columns[j]);
        OptionalDouble own = column.number(row);
        OptionalDouble mirrored = numeric.get(columns[i]).number(table.rows().get(rows[j]));
        matrix[i][j] =
            (own.isPresent() ? own : mirrored)
                .orElseThrow(() -> column.error(row, "must hold a correlation"));
      }
    }
    return matrix;
  }

  private static int position(Table table, List<String> names, String asset) {
    int[] found =
        IntStream.range(0, names.size())
            .filter(i -> CellText.key(names.get(i)).equals(CellText.key(asset)))
            .toArray();
    if (found.length != 1) {
      throw table.error(
          "must name the asset " + Excerpts.quoted(asset) + " once, but names " + names);
    }
    return found[0];
  }
}

package dev.saltus.cli.calibrate;

import dev.saltus.calibration.ParameterEstimate;
import dev.saltus.cli.output.Figure;
import dev.saltus.cli.output.TextTable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Shows the parameters of a fit. */
final class EstimateTables {
  static final int DIGITS = 6;

  /** More parameters than fill a screen are only counted; JSON and CSV list them all. */
  private static final int MOST_SHOWN = 40;

  private EstimateTables() {}

  static List<Map<String, @Nullable Object>> json(List<ParameterEstimate> estimates) {
    return estimates.stream().map(EstimateTables::json).toList();
  }

  private static Map<String, @Nullable Object> json(ParameterEstimate estimate) {
    Map<String, @Nullable Object> fields = new LinkedHashMap<>();
    fields.put("name", estimate.name());
    fields.put("value", estimate.value());
    fields.put("standardError", orNull(estimate.standardError()));
    fields.put("status", estimate.status().words());
    return fields;
  }

  static TextTable table(List<ParameterEstimate> estimates) {
    if (estimates.size() > MOST_SHOWN) {
      TextTable counts = new TextTable("status", "parameters");
      estimates.stream()
          .collect(
              Collectors.groupingBy(ParameterEstimate::status, TreeMap::new, Collectors.counting()))
          .forEach((status, count) -> counts.row(status.words(), Figure.count(count)));
      return counts;
    }
    TextTable table = new TextTable("parameter", "value", "standard error", "status");
    for (ParameterEstimate estimate : estimates) {
      OptionalDouble error = estimate.standardError();
      table.row(
          estimate.name(),
          Figure.significant(estimate.value(), DIGITS),
          error.isPresent() ? Figure.error(error.getAsDouble()) : null,
          estimate.status().words());
    }
    return table;
  }

  /** Returns a table with a row for each parameter of each fit, after that fit's own figures. */
  static TextTable csv(String... figures) {
    return new TextTable(
        Stream.concat(
                Arrays.stream(figures), Stream.of("parameter", "value", "standardError", "status"))
            .toArray(String[]::new));
  }

  static void addRows(
      TextTable csv, List<ParameterEstimate> estimates, @Nullable Object... figures) {
    for (ParameterEstimate estimate : estimates) {
      List<@Nullable Object> cells = new ArrayList<>(Arrays.asList(figures));
      cells.addAll(
          Arrays.asList(
              estimate.name(),
              estimate.value(),
              orNull(estimate.standardError()),
              estimate.status().words()));
      csv.row(cells.toArray());
    }
  }

  static @Nullable Double orNull(OptionalDouble value) {
    return value.isPresent() ? value.getAsDouble() : null;
  }
}

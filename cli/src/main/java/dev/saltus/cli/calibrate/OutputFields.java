package dev.saltus.cli.calibrate;

import dev.saltus.cli.output.TextTable;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/** Builds a map that keeps its order, and leaves out what is absent. */
final class OutputFields {
  private final Map<String, Object> values = new LinkedHashMap<>();

  OutputFields with(String key, Object value) {
    values.put(key, value instanceof LocalDate || value instanceof Path ? value.toString() : value);
    return this;
  }

  OutputFields withAny(String key, Optional<?> value) {
    value.ifPresent(present -> with(key, present));
    return this;
  }

  OutputFields withAny(String key, OptionalDouble value) {
    value.ifPresent(present -> with(key, present));
    return this;
  }

  Map<String, Object> map() {
    return values;
  }

  /** Returns a table with a row for each entry. */
  TextTable card() {
    TextTable card = new TextTable("", "");
    values.forEach((key, value) -> card.row(key, value.toString()));
    return card;
  }
}

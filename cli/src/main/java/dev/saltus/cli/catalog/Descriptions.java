package dev.saltus.cli.catalog;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import java.util.List;
import java.util.Optional;

/** A parameter's rules in words. */
final class Descriptions {
  private Descriptions() {}

  /** Returns the word for an extension point in job files. */
  static String kind(Parameter<?> slot) {
    return slot.extensionPoint().orElseThrow().getAnnotation(ExtensionPoint.class).value();
  }

  /** Returns what values the parameter takes. */
  static String values(Parameter<?> parameter) {
    String range = parameter.range().equals(Range.any()) ? "" : " " + parameter.range();
    String values =
        switch (parameter.type()) {
          case NUMBER -> "number" + range;
          case INTEGER -> "whole number" + range;
          case FLAG -> "true, false";
          case CHOICE -> String.join(", ", parameter.choices());
          case TIME -> "years or date";
          case DATES -> "count or list of times";
          case NUMBERS -> "list of numbers" + range;
          case MATRIX -> "rows of numbers" + range;
          case ASSET -> "asset name";
          case COMPONENT -> "any " + kind(parameter);
          case COMPONENTS -> "list of any " + kind(parameter);
        };
    return parameter.allowsAuto() ? values + ", or auto" : values;
  }

  /** Returns what holds if a job leaves the parameter out. */
  static String fallback(Parameter<?> parameter) {
    if (parameter.isRequired()) {
      return "required";
    }
    return defaultValue(parameter)
        .map(value -> value instanceof Double x ? Checks.text(x) : DocumentWriter.inline(value))
        .orElse("optional");
  }

  /** Returns the default as a job would write it. */
  static Optional<Object> defaultValue(Parameter<?> parameter) {
    return parameter
        .defaultValue()
        .<Object>map(value -> value instanceof Spec spec ? spec.type() : value)
        .or(() -> parameter.allowsAuto() ? Optional.of("auto") : Optional.empty());
  }

  /** Returns the parameters as a table. */
  static TextTable table(List<Parameter<?>> parameters) {
    TextTable table = new TextTable("key", "values", "default", "meaning");
    for (Parameter<?> parameter : parameters) {
      table.row(parameter.name(), values(parameter), fallback(parameter), parameter.help());
    }
    return table;
  }
}

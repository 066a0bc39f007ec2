package dev.saltus.cli.catalog;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.assembly.Registration;
import dev.saltus.cli.output.TextTable;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.CatalogText;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** A parameter's rules in words. */
final class Descriptions {
  private Descriptions() {}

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
          case DATES -> "count, list of times or date rule";
          case NUMBERS -> "list of numbers" + range;
          case MATRIX -> "rows of numbers" + range;
          case ASSET -> "asset name";
          case COMPONENT -> "any " + CatalogText.kindOf(parameter);
          case COMPONENTS -> "list of any " + CatalogText.kindOf(parameter);
          case MAPS ->
              parameter.keys().stream()
                  .map(key -> key.name() + ": " + values(key))
                  .collect(Collectors.joining("; ", "list of {", "}"));
        };
    if (parameter.type() == ParameterType.DATES && !parameter.choices().isEmpty()) {
      values += ", or " + String.join(", ", parameter.choices());
    }
    return parameter.allowsAuto() ? values + ", or auto" : values;
  }

  /** Returns what holds if a job leaves the parameter out. */
  static String fallback(Parameter<?> parameter) {
    if (parameter.isRequired()) {
      return "required";
    }
    return CatalogText.writtenDefault(parameter)
        .map(value -> value instanceof Double x ? Checks.text(x) : DocumentWriter.inline(value))
        .orElse("optional");
  }

  /** Returns the keys that Saltus adds to those of these plugins' factories. */
  static List<Parameter<?>> sharedKeys(List<Registration> plugins) {
    Set<Parameter<?>> shared = new LinkedHashSet<>();
    for (Registration plugin : plugins) {
      shared.addAll(plugin.parameters());
      plugin.factory().parameters().forEach(shared::remove);
    }
    return List.copyOf(shared);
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

package dev.saltus.assembly.export;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Schedule;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import dev.saltus.api.plugin.Spec;
import dev.saltus.formats.text.CatalogText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** The schemas of single values, in JSON Schema's draft 7, which editors know best. */
final class Schemas {
  private static final String DECIMAL = "[+-]?([0-9][0-9_]*\\.?[0-9]*|\\.[0-9]+)([eE][+-]?[0-9]+)?";

  /** The name under which the schema defines a number typed as text. */
  static final String NUMBER_TEXT = "number-as-text";

  /** The name under which it defines a rule for dates. */
  static final String DATE_RULE = "date-rule";

  static final Map<String, Object> TEXT = of("type", List.of("string", "number"));
  static final Map<String, Object> DATE =
      of("type", "string", "pattern", "^[0-9]{4}-[0-9]{2}-[0-9]{2}$");

  private Schemas() {}

  /** Returns a schema from keywords and their values in turn, in that order. */
  static Map<String, Object> of(Object... keywordsAndValues) {
    Map<String, Object> schema = new LinkedHashMap<>();
    for (int i = 0; i < keywordsAndValues.length; i += 2) {
      schema.put((String) keywordsAndValues[i], keywordsAndValues[i + 1]);
    }
    return schema;
  }

  static Map<String, Object> ref(String definition) {
    return of("$ref", "#/definitions/" + definition.replace(' ', '-'));
  }

  static Map<String, Object> anyOf(Object... schemas) {
    return of("anyOf", List.of(schemas));
  }

  static Map<String, Object> listOf(Object items) {
    return of("type", "array", "items", items);
  }

  static Map<String, Object> oneOrMore(Object item) {
    return anyOf(item, listOf(item));
  }

  /** Returns the schema of a map that has only these keys. */
  static Map<String, Object> object(Map<String, Object> properties, List<String> required) {
    return of(
        "type",
        "object",
        "properties",
        properties,
        "required",
        required,
        "additionalProperties",
        false);
  }

  /** Returns a schema with its line of help. Draft 7 ignores whatever stands beside a reference. */
  static Map<String, Object> described(String help, Map<String, Object> schema) {
    Map<String, Object> described = of("description", help);
    described.putAll(schema.containsKey("$ref") ? of("allOf", List.of(schema)) : schema);
    return described;
  }

  static Map<String, Object> numberText() {
    return described(
        "a number such as 1e-5, 5% or 1/250",
        of("type", "string", "pattern", "^" + DECIMAL + " *(%|/ *" + DECIMAL + ")?$"));
  }

  static Map<String, Object> number(Range range) {
    return anyOf(bounded("number", range), ref(NUMBER_TEXT));
  }

  static Map<String, Object> integer(Range range) {
    return anyOf(bounded("integer", range), ref(NUMBER_TEXT));
  }

  static Map<String, Object> time() {
    return anyOf(bounded("number", Range.nonNegative()), ref(NUMBER_TEXT), DATE);
  }

  /** Returns the schema of a parameter, with its help and its default. */
  static Map<String, Object> parameter(Parameter<?> parameter) {
    Map<String, Object> value = value(parameter);
    Map<String, Object> schema =
        described(
            parameter.help(), parameter.allowsAuto() ? anyOf(of("const", "auto"), value) : value);
    CatalogText.writtenDefault(parameter).ifPresent(fallback -> schema.put("default", fallback));
    return schema;
  }

  private static Map<String, Object> value(Parameter<?> parameter) {
    return parameter.type() == ParameterType.DATES && !parameter.choices().isEmpty()
        ? anyOf(ofType(parameter), of("enum", parameter.choices()))
        : ofType(parameter);
  }

  private static Map<String, Object> ofType(Parameter<?> parameter) {
    Range range = parameter.range();
    return switch (parameter.type()) {
      case NUMBER -> number(range);
      case INTEGER -> integer(range);
      case FLAG -> of("type", "boolean");
      case CHOICE -> of("enum", parameter.choices());
      case TIME -> time();
      case DATES ->
          anyOf(integer(Range.closed(0, Schedule.MAX_DATES)), DATE, listOf(time()), ref(DATE_RULE));
      case NUMBERS -> oneOrMore(number(range));
      case MATRIX -> listOf(listOf(number(range)));
      case ASSET -> TEXT;
      case COMPONENT -> slot(CatalogText.kindOf(parameter), defaultType(parameter));
      case COMPONENTS -> anyOf(of("const", "none"), oneOrMore(ref(CatalogText.kindOf(parameter))));
      case MAPS -> oneOrMore(map(parameter.keys()));
    };
  }

  private static Map<String, Object> map(List<Parameter<?>> keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key.name(), parameter(key)));
    return object(
        properties, keys.stream().filter(Parameter::isRequired).map(Parameter::name).toList());
  }

  private static Optional<String> defaultType(Parameter<?> slot) {
    return slot.defaultValue().map(spec -> ((Spec) spec).type());
  }

  /** Returns the schema of a slot. If it has a default type, its map may leave the type out. */
  static Map<String, Object> slot(String kind, Optional<String> defaultType) {
    return defaultType
        .map(
            type ->
                of(
                    "if", of("type", "object", "not", of("required", List.of("type"))),
                    "then", ref(kind + "." + type),
                    "else", ref(kind)))
        .orElse(ref(kind));
  }

  private static Map<String, Object> bounded(String type, Range range) {
    Map<String, Object> schema = of("type", type);
    if (Double.isFinite(range.lower())) {
      schema.put(range.includesLower() ? "minimum" : "exclusiveMinimum", range.lower());
    }
    if (Double.isFinite(range.upper())) {
      schema.put(range.includesUpper() ? "maximum" : "exclusiveMaximum", range.upper());
    }
    return schema;
  }
}

package dev.saltus.assembly.export;

import static dev.saltus.assembly.export.Schemas.anyOf;
import static dev.saltus.assembly.export.Schemas.described;
import static dev.saltus.assembly.export.Schemas.listOf;
import static dev.saltus.assembly.export.Schemas.number;
import static dev.saltus.assembly.export.Schemas.object;
import static dev.saltus.assembly.export.Schemas.oneOrMore;
import static dev.saltus.assembly.export.Schemas.ref;

import dev.saltus.api.Range;
import dev.saltus.api.payoff.Payoff;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.JobKeys;
import dev.saltus.assembly.Registration;
import dev.saltus.assembly.Saltus;
import dev.saltus.assembly.internal.binding.DateRule;
import dev.saltus.formats.document.DocumentWriter;
import dev.saltus.formats.text.CatalogText;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * The JSON Schema of job files, for editors. It knows keys under their declared spellings only, and
 * no rule that spans several keys.
 */
public final class JobSchema {
  private static final Map<String, Object> FILE_NAME =
      Schemas.of("type", "string", "pattern", "[./\\\\]");

  private JobSchema() {}

  /** Returns the schema as JSON text. It covers the plugins that this Saltus has loaded. */
  public static String json(Saltus saltus) {
    return DocumentWriter.json(of(saltus.registrations()));
  }

  private static Map<String, Object> of(List<Registration> registrations) {
    Map<String, Object> definitions = new LinkedHashMap<>();
    Map<String, Object> jobKeys = properties(JobKeys.job());
    jobKeys.put("$schema", described("where an editor finds this schema", Schemas.TEXT));
    definitions.put("job", object(jobKeys, List.of("model")));
    definitions.put("market", object(properties(JobKeys.market()), List.of("rate")));
    definitions.put(Schemas.DATE_RULE, object(properties(JobKeys.dateRule()), List.of("every")));
    definitions.put(Schemas.NUMBER_TEXT, Schemas.numberText());
    CatalogText.byKind(registrations, Registration::kind)
        .forEach(
            (kind, plugins) -> {
              String prefix = kind.replace(' ', '-');
              definitions.put(prefix, anyPlugin(kind, plugins));
              plugins.forEach(one -> definitions.put(prefix + "." + name(one), plugin(one)));
            });
    // No value can fill a slot for which no plugin is installed.
    registrations.stream()
        .flatMap(plugin -> plugin.parameters().stream())
        .filter(parameter -> parameter.extensionPoint().isPresent())
        .forEach(
            slot -> definitions.putIfAbsent(CatalogText.kindOf(slot).replace(' ', '-'), false));
    return Schemas.of(
        "$schema",
        "http://json-schema.org/draft-07/schema#",
        "title",
        "Saltus job file",
        "if",
        Schemas.of("type", "array"),
        "then",
        listOf(ref("job")),
        "else",
        ref("job"),
        "definitions",
        definitions);
  }

  /** A name alone, if that plugin needs no keys, or a map whose type decides its other keys. */
  private static Map<String, Object> anyPlugin(String kind, List<Registration> plugins) {
    List<String> names = plugins.stream().map(JobSchema::name).toList();
    List<String> bare =
        plugins.stream().filter(one -> required(one).isEmpty()).map(JobSchema::name).toList();
    List<Map<String, Object>> byType =
        names.stream()
            .map(name -> Schemas.of("if", typed("const", name), "then", ref(kind + "." + name)))
            .toList();
    Map<String, Object> map = typed("enum", names);
    map.put("allOf", byType);
    return bare.isEmpty()
        ? map
        : Schemas.of(
            "if", Schemas.of("type", "string"), "then", Schemas.of("enum", bare), "else", map);
  }

  private static Map<String, Object> typed(String keyword, Object value) {
    return Schemas.of(
        "type", "object",
        "properties", Schemas.of("type", Schemas.of(keyword, value)),
        "required", List.of("type"));
  }

  private static Map<String, Object> plugin(Registration plugin) {
    Map<String, Object> keys = Schemas.of("type", Schemas.of("const", name(plugin)));
    plugin.parameters().forEach(key -> keys.put(key.name(), Schemas.parameter(key)));
    if (plugin.factory().extensionPoint() == Payoff.class) {
      properties(JobKeys.trade()).forEach(keys::putIfAbsent);
    }
    return described(plugin.factory().summary(), object(keys, required(plugin)));
  }

  private static String name(Registration plugin) {
    return plugin.factory().name();
  }

  private static List<String> required(Registration plugin) {
    return plugin.parameters().stream().filter(Parameter::isRequired).map(Parameter::name).toList();
  }

  private static Map<String, Object> properties(List<JobKeys.Key> keys) {
    Map<String, Object> properties = new LinkedHashMap<>();
    keys.forEach(key -> properties.put(key.name(), described(key.help(), value(key.name()))));
    return properties;
  }

  private static Map<String, Object> value(String key) {
    Map<String, Object> number = number(Range.any());
    Map<String, Object> pairs =
        listOf(
            Schemas.of(
                "type",
                "array",
                "items",
                List.of(Schemas.time(), number),
                "minItems",
                2,
                "maxItems",
                2));
    return switch (key) {
      case "version" -> Schemas.of("const", JobKeys.VERSION);
      case "name", "id", "dayCount" -> Schemas.TEXT;
      case "model" -> anyOf(ref("model"), FILE_NAME);
      case "market" -> anyOf(ref(key), FILE_NAME);
      case "contract" -> ref(key);
      case "contracts" -> anyOf(oneOrMore(ref("contract")), FILE_NAME);
      case "sheet" -> anyOf(Schemas.of("type", "string"), Schemas.of("type", "integer"));
      case "method" -> Schemas.slot("method", Optional.of("auto"));
      case "greeks" -> oneOrMore(Schemas.of("type", "string"));
      case "seed" -> Schemas.integer(Range.any());
      case "provenance" -> Schemas.of("type", "object");
      case "spot" -> number(Range.positive());
      case "rate", "dividend" -> anyOf(number, pairs);
      case "dividends", "cashDividends" -> pairs;
      case "assets" -> listOf(object(properties(JobKeys.asset()), List.of("spot")));
      case "valuationDate", "from", "to" -> Schemas.DATE;
      case "every" -> Schemas.of("type", "string", "pattern", "^" + DateRule.PERIOD + "$");
      case "calendar" -> Schemas.oneOrMore(Schemas.of("type", "string"));
      case "roll" -> Schemas.of("enum", DateRule.rolls());
      case "holidays" -> Schemas.oneOrMore(Schemas.DATE);
      case "quantity" -> number;
      default -> throw new IllegalStateException("the key " + key + " has no schema");
    };
  }
}

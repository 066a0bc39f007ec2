package dev.saltus.integration;

import com.fasterxml.jackson.databind.JsonNode;
import dev.saltus.formats.document.Node;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Validates documents by the keywords of JSON Schema that {@code saltus schema} uses. */
record SchemaCheck(JsonNode root) {
  /** Returns whether a document is valid. Plain scalars get their types as an editor gives them. */
  boolean accepts(Node document) {
    return holds(root, document);
  }

  private boolean holds(JsonNode schema, Node node) {
    return schema.propertyStream().allMatch(k -> holds(k.getKey(), k.getValue(), schema, node));
  }

  private boolean holds(String keyword, JsonNode rule, JsonNode schema, Node node) {
    double number = number(node);
    List<Node> items = node instanceof Node.Sequence list ? list.items() : List.of();
    Map<String, Node> keys = keys(node);
    return switch (keyword) {
      case "$schema", "title", "description", "default", "definitions", "then", "else" -> true;
      case "$ref" -> holds(root.requiredAt(rule.asText().substring(1)), node);
      case "anyOf" -> rule.valueStream().anyMatch(option -> holds(option, node));
      case "allOf" -> rule.valueStream().allMatch(part -> holds(part, node));
      case "not" -> !holds(rule, node);
      case "if" -> holds(schema.path(holds(rule, node) ? "then" : "else"), node);
      case "type" ->
          (rule.isArray() ? rule.valueStream() : Stream.of(rule))
              .anyMatch(type -> hasType(node, type.asText()));
      case "const" -> text(node).equals(rule.asText());
      case "enum" -> rule.valueStream().anyMatch(word -> text(node).equals(word.asText()));
      case "pattern" ->
          !hasType(node, "string") || Pattern.compile(rule.asText()).matcher(text(node)).find();
      case "minimum" -> !(number < rule.asDouble());
      case "maximum" -> !(number > rule.asDouble());
      case "exclusiveMinimum" -> !(number <= rule.asDouble());
      case "exclusiveMaximum" -> !(number >= rule.asDouble());
      case "minItems" -> !hasType(node, "array") || items.size() >= rule.asInt();
      case "maxItems" -> items.size() <= rule.asInt();
      case "items" ->
          IntStream.range(0, items.size())
              .allMatch(i -> holds(rule.isArray() ? rule.path(i) : rule, items.get(i)));
      case "required" ->
          !hasType(node, "object")
              || rule.valueStream().allMatch(k -> keys.containsKey(k.asText()));
      case "properties" -> keys.keySet().stream().allMatch(k -> holds(rule.path(k), keys.get(k)));
      case "additionalProperties" -> keys.keySet().stream().allMatch(schema.get("properties")::has);
      default -> throw new AssertionError("unknown keyword " + keyword);
    };
  }

  private static boolean hasType(Node node, String type) {
    double number = number(node);
    boolean flag = plainText(node).matches("true|false");
    return switch (type) {
      case "object" -> node instanceof Node.Mapping;
      case "array" -> node instanceof Node.Sequence;
      case "boolean" -> flag;
      case "number" -> !Double.isNaN(number);
      case "integer" -> number == Math.rint(number);
      case "string" -> node instanceof Node.Scalar && !flag && Double.isNaN(number);
      default -> throw new AssertionError("unknown type " + type);
    };
  }

  private static Map<String, Node> keys(Node node) {
    Map<String, Node> keys = new HashMap<>();
    if (node instanceof Node.Mapping map) {
      map.entries().forEach(entry -> keys.put(entry.key(), entry.value()));
    }
    return keys;
  }

  private static double number(Node node) {
    boolean numeric = plainText(node).matches("[+-]?(\\d+\\.?\\d*|\\.\\d+)([eE][+-]?\\d+)?");
    return numeric ? Double.parseDouble(text(node)) : Double.NaN;
  }

  private static String plainText(Node node) {
    return node instanceof Node.Scalar scalar && !scalar.quoted() ? scalar.text() : "";
  }

  private static String text(Node node) {
    return node instanceof Node.Scalar scalar ? scalar.text() : "";
  }
}

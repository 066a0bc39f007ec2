package dev.saltus.formats.document;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.formats.text.NameMatcher;
import dev.saltus.formats.text.Numbers;
import java.util.Collection;
import java.util.List;
import java.util.Optional;

/** Converts single nodes. Each refusal names the place, the key, the value and the rule. */
public final class NodeValues {
  private static final int MAX_TEXT_LENGTH = 1000;

  private NodeValues() {}

  /** Returns a refusal of a node; the rule completes "key must ...". */
  public static InvalidInputException refusal(String key, Node node, String rule) {
    return node.place().error(key, key + " must " + rule + ", got " + node.describe());
  }

  /** Returns a parameter's value if that is one number, flag or word; a time is in years. */
  public static Object single(Parameter<?> parameter, Node node) {
    String key = parameter.name();
    return switch (parameter.type()) {
      case NUMBER, TIME -> number(key, node, parameter.range());
      case INTEGER -> whole(key, node, parameter.range());
      case FLAG -> flag(key, node);
      case CHOICE -> choice(key, node, parameter.choices());
      default -> throw node.place().error(key, key + " is not a single value");
    };
  }

  /** Returns a scalar's text. */
  public static String text(String key, Node node) {
    String text = scalar(key, node, "be text");
    if (text.length() > MAX_TEXT_LENGTH) {
      throw refusal(key, node, "have at most " + MAX_TEXT_LENGTH + " characters");
    }
    return text;
  }

  /** Returns a number in a range. */
  public static double number(String key, Node node, Range range) {
    String text = scalar(key, node, "be a number");
    return node.place().attempt(() -> range.check(key, Numbers.parse(key, text)));
  }

  /** Returns a whole number in a range. */
  public static long whole(String key, Node node, Range range) {
    String text = scalar(key, node, "be a whole number");
    long value = node.place().attempt(() -> Numbers.parseWhole(key, text));
    node.place().attempt(() -> range.check(key, (double) value));
    return value;
  }

  /** Returns a flag. */
  public static boolean flag(String key, Node node) {
    if (isWord(node, "true") || isWord(node, "yes")) {
      return true;
    }
    if (isWord(node, "false") || isWord(node, "no")) {
      return false;
    }
    throw refusal(key, node, "be true or false");
  }

  /** Returns one of a few names, as it is spelled among them. */
  public static String choice(String key, Node node, Collection<String> choices) {
    if (node instanceof Node.Scalar word) {
      Optional<String> chosen = NameMatcher.match(word.text().strip(), choices);
      if (chosen.isPresent()) {
        return chosen.get();
      }
    }
    throw refusal(key, node, "be " + NameMatcher.or(choices));
  }

  /** Returns the items of a list; anything else stands for a list of one. */
  public static List<Node> items(Node node) {
    return node instanceof Node.Sequence list ? list.items() : List.of(node);
  }

  /** Returns a map. */
  public static Node.Mapping mapping(String key, Node node) {
    if (node instanceof Node.Mapping map) {
      return map;
    }
    throw refusal(key, node, "be a map of keys and values");
  }

  /** Returns whether the node is this word, in any letter case. */
  public static boolean isWord(Node node, String word) {
    return node instanceof Node.Scalar scalar && scalar.text().strip().equalsIgnoreCase(word);
  }

  private static String scalar(String key, Node node, String rule) {
    if (node instanceof Node.Scalar scalar && !node.isNull()) {
      return scalar.text();
    }
    throw refusal(key, node, rule);
  }
}

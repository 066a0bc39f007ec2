package dev.saltus.formats.document;

import dev.saltus.api.Checks;
import dev.saltus.api.plugin.Spec;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Writes plain data as YAML or JSON: maps, lists, {@link Spec}s, numbers, flags, text and null.
 * Numbers keep every bit, and text is quoted wherever a reader could take it for anything else.
 *
 * <p>A spec is a map that starts with its {@code type}, unless that is empty. Inside another spec,
 * one with no values is its type alone.
 */
public final class DocumentWriter {
  private static final String INDENT = "  ";
  private static final Pattern WORD = Pattern.compile("[A-Za-z][A-Za-z0-9_.-]*");
  private static final Pattern RESERVED =
      Pattern.compile("(?i)true|false|null|yes|no|on|off|nan|inf|infinity");

  private DocumentWriter() {}

  /** Returns a YAML document in block style, with lists of scalars on one line. */
  public static String yaml(@Nullable Object data) {
    StringBuilder out = new StringBuilder();
    block(plain(data), "", out);
    return out.toString();
  }

  /** Returns YAML on one line, as in {@code {type: nig, alpha: 15}}. */
  public static String inline(@Nullable Object data) {
    Object value = plain(data);
    if (value instanceof Map<?, ?> map) {
      return map.entrySet().stream()
          .map(entry -> word(entry.getKey().toString()) + ": " + inline(entry.getValue()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    if (value instanceof List<?> list) {
      return list.stream().map(DocumentWriter::inline).collect(Collectors.joining(", ", "[", "]"));
    }
    return value instanceof String text ? word(text) : literal(value);
  }

  /** Returns indented JSON, with no line end after it. */
  public static String json(@Nullable Object data) {
    return json(data, "\n");
  }

  private static String json(@Nullable Object data, String lineStart) {
    Object value = plain(data);
    String inner = lineStart + INDENT;
    if (value instanceof Map<?, ?> map && !map.isEmpty()) {
      return map.entrySet().stream()
          .map(entry -> quoted(entry.getKey().toString()) + ": " + json(entry.getValue(), inner))
          .collect(Collectors.joining("," + inner, "{" + inner, lineStart + "}"));
    }
    if (value instanceof List<?> list) {
      List<String> items = list.stream().map(item -> json(item, inner)).toList();
      return isFlat(list)
          ? "[" + String.join(", ", items) + "]"
          : "[" + inner + String.join("," + inner, items) + lineStart + "]";
    }
    return value instanceof String text ? quoted(text) : inline(value);
  }

  private static void block(@Nullable Object value, String indent, StringBuilder out) {
    if (isFlat(value)) {
      out.append(indent).append(inline(value)).append('\n');
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, child) -> entry(key.toString(), plain(child), indent, out));
    } else if (value instanceof List<?> list) {
      list.forEach(item -> out.append(indent).append("- ").append(inline(item)).append('\n'));
    }
  }

  private static void entry(String key, @Nullable Object value, String indent, StringBuilder out) {
    out.append(indent).append(word(key)).append(isFlat(value) ? ":" : ":\n");
    block(value, isFlat(value) ? " " : indent + INDENT, out);
  }

  private static boolean isFlat(@Nullable Object value) {
    if (value instanceof List<?> list) {
      return list.stream()
          .noneMatch(item -> item instanceof Map || item instanceof List || item instanceof Spec);
    }
    return !(value instanceof Map<?, ?> map) || map.isEmpty();
  }

  private static @Nullable Object plain(@Nullable Object data) {
    return data instanceof Spec spec ? asMap(spec) : data;
  }

  static Map<String, Object> asMap(Spec spec) {
    Map<String, Object> map = new LinkedHashMap<>();
    if (!spec.type().isEmpty()) {
      map.put("type", spec.type());
    }
    spec.values().forEach((key, value) -> map.put(key, shortened(value)));
    return map;
  }

  private static Object shortened(Object value) {
    if (value instanceof List<?> list) {
      return list.stream().map(DocumentWriter::shortened).toList();
    }
    return value instanceof Spec spec && spec.values().isEmpty() && !spec.type().isEmpty()
        ? spec.type()
        : value;
  }

  /** Neither format has a number that is not finite, so such a one becomes null. */
  private static String literal(@Nullable Object value) {
    if (value instanceof Double number) {
      // YAML 1.1 readers take an exponent for a number only with a point and a sign.
      return Double.isFinite(number)
          ? Checks.text(number).replaceFirst("^(-?\\d)e", "$1.0e").replaceFirst("e(\\d)", "e+$1")
          : "null";
    }
    return value == null || value instanceof Number || value instanceof Boolean
        ? String.valueOf(value)
        : quoted(value.toString());
  }

  private static String word(String text) {
    return WORD.matcher(text).matches() && !RESERVED.matcher(text).matches() ? text : quoted(text);
  }

  private static String quoted(String text) {
    StringBuilder out = new StringBuilder("\"");
    for (int c : text.codePoints().toArray()) {
      if (c == '"' || c == '\\') {
        out.append('\\').appendCodePoint(c);
      } else if (needsEscape(c)) {
        out.append(String.format(Locale.ROOT, "\\u%04x", c));
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append('"').toString();
  }

  private static boolean needsEscape(int c) {
    return Character.isISOControl(c)
        || Character.getType(c) == Character.SURROGATE
        || c == 0x2028
        || c == 0x2029
        || (Character.getType(c) == Character.FORMAT && Character.isBmpCodePoint(c))
        || c == 0xFFFE
        || c == 0xFFFF;
  }
}

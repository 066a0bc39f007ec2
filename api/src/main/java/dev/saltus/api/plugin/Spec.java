package dev.saltus.api.plugin;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import java.io.Serializable;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * A type name with values: one map of a job file, as immutable plain data.
 *
 * @param type the name of a factory
 * @param values in their order; each a {@code Double}, {@code Long}, {@code Boolean}, {@code
 *     String}, {@code Spec} or a {@code List} of these
 */
public record Spec(String type, Map<String, Object> values) implements Serializable {
  /** Copies the values, widening integers to {@code Long} and arrays of doubles to lists. */
  public Spec {
    Map<String, Object> copy = new LinkedHashMap<>();
    values.forEach((key, value) -> copy.put(key, plain(key, value)));
    values = Collections.unmodifiableMap(copy);
  }

  /** Returns a description with no values. */
  public static Spec of(String type) {
    return new Spec(type, Map.of());
  }

  /** Returns a copy with one value set. */
  public Spec with(String key, Object value) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.put(key, value);
    return new Spec(type, copy);
  }

  /** Returns a copy without the key. */
  public Spec without(String key) {
    Map<String, Object> copy = new LinkedHashMap<>(values);
    copy.remove(key);
    return new Spec(type, copy);
  }

  /** Returns the value of a key that must be present and of the given class. */
  public <V> V get(String key, Class<V> valueType) {
    Object value = values.get(key);
    if (value == null) {
      throw new InvalidInputException(key, type + " has no value for " + key);
    }
    return valueType.cast(value);
  }

  /** Returns the elements of a list that must be present. */
  public <V> List<V> list(String key, Class<V> elementType) {
    List<?> list = get(key, List.class);
    return list.stream().map(elementType::cast).toList();
  }

  /** Returns a list of numbers that must be present. */
  public double[] numbers(String key) {
    return list(key, Number.class).stream().mapToDouble(Number::doubleValue).toArray();
  }

  private static Object plain(String key, Object value) {
    if (value instanceof Integer number) {
      return number.longValue();
    }
    if (value instanceof double[] numbers) {
      return Arrays.stream(numbers).boxed().toList();
    }
    if (value instanceof List<?> list) {
      return list.stream().map(element -> plain(key, element)).toList();
    }
    Checks.require(
        value instanceof Double
            || value instanceof Long
            || value instanceof Boolean
            || value instanceof String
            || value instanceof Spec,
        key,
        value,
        "be a number, a flag, text, a Spec or a list of these");
    return value;
  }
}

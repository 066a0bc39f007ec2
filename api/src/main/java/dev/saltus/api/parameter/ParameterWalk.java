package dev.saltus.api.parameter;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.ParameterType;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One pass over a model's numbers, which notes each under its path and replaces some. */
final class ParameterWalk {
  private final Map<String, Double> replacements;
  private final Map<String, Double> values = new LinkedHashMap<>();
  private final Map<String, Parameter<?>> declarations = new LinkedHashMap<>();

  private ParameterWalk(Map<String, Double> replacements) {
    this.replacements = replacements;
  }

  /** Returns the walk after a traversal that changes nothing. */
  static ParameterWalk reading(Consumer<ParameterWalk> traversal) {
    ParameterWalk walk = new ParameterWalk(Map.of());
    traversal.accept(walk);
    return walk;
  }

  /** Returns what a traversal rebuilds with some numbers replaced. */
  static <T> T replacing(Map<String, Double> replacements, Function<ParameterWalk, T> traversal) {
    ParameterWalk walk = new ParameterWalk(replacements);
    T rebuilt = traversal.apply(walk);
    for (String path : new TreeSet<>(replacements.keySet())) {
      if (!walk.values.containsKey(path)) {
        throw new InvalidInputException(
            path, "the model has no number " + path + "; it has " + walk.values.keySet());
      }
    }
    return rebuilt;
  }

  Map<String, Double> values() {
    return Collections.unmodifiableMap(values);
  }

  Map<String, Parameter<?>> declarations() {
    return Collections.unmodifiableMap(declarations);
  }

  boolean replaces(String path) {
    return replacements.containsKey(path);
  }

  /** Returns a value after the visit; {@code nested} handles what is neither number nor list. */
  Object through(
      String path,
      Object value,
      @Nullable Parameter<?> declared,
      BiFunction<String, Object, Object> nested) {
    // A description made in Java may hold a whole number where the parameter takes any.
    boolean widens =
        value instanceof Long
            && declared != null
            && declared.type() != ParameterType.INTEGER
            && declared.type() != ParameterType.DATES;
    if (value instanceof Double || widens) {
      double number = ((Number) value).doubleValue();
      values.put(path, number);
      if (declared != null) {
        declarations.put(path, declared);
      }
      return replacements.getOrDefault(path, number);
    }
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> through(path + "[" + i + "]", list.get(i), declared, nested))
          .toList();
    }
    return nested.apply(path + ".", value);
  }
}

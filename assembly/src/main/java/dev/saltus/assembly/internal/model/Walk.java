package dev.saltus.assembly.internal.model;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Visits every number of a model by its path, and may replace it. */
@FunctionalInterface
interface Walk {
  /** Returns the number to put in place of the one at a path. */
  double visit(String path, double value);

  /** Returns the numbers that a traversal meets. */
  static Map<String, Double> collect(Consumer<Walk> traversal) {
    Map<String, Double> numbers = new LinkedHashMap<>();
    traversal.accept(
        (path, value) -> {
          numbers.put(path, value);
          return value;
        });
    return numbers;
  }

  /** Returns the walk that replaces one number. */
  static Walk replacing(String target, double replacement) {
    return (path, value) -> path.equals(target) ? replacement : value;
  }

  /** Returns a value after the visit; {@code others} handles what is neither number nor list. */
  default Object through(String path, Object value, BiFunction<String, Object, Object> others) {
    if (value instanceof Double number) {
      return visit(path, number);
    }
    if (value instanceof List<?> list) {
      return IntStream.range(0, list.size())
          .mapToObj(i -> through(path + "[" + i + "]", list.get(i), others))
          .toList();
    }
    return others.apply(path + ".", value);
  }
}

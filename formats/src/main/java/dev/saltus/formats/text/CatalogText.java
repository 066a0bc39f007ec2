package dev.saltus.formats.text;

import dev.saltus.api.plugin.ExtensionPoint;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;

/** The words and the order in which listings, schemas and messages present plugins. */
public final class CatalogText {
  private static final List<String> FIRST_KINDS = List.of("model", "measure", "contract", "method");

  private CatalogText() {}

  /** Groups plugins by their kind, first those kinds that are a job's sections. */
  public static <T> Map<String, List<T>> byKind(List<T> plugins, Function<T, String> kindOf) {
    Map<String, List<T>> byKind = new LinkedHashMap<>();
    FIRST_KINDS.forEach(kind -> byKind.put(kind, new ArrayList<>()));
    plugins.forEach(
        one -> byKind.computeIfAbsent(kindOf.apply(one), kind -> new ArrayList<>()).add(one));
    byKind.values().removeIf(List::isEmpty);
    return byKind;
  }

  /** Returns the word for an extension point, such as "model". */
  public static String kind(Class<?> extensionPoint) {
    return extensionPoint.getAnnotation(ExtensionPoint.class).value();
  }

  /** Returns the kind of the plugins that fill a slot. */
  public static String kindOf(Parameter<?> slot) {
    return kind(slot.extensionPoint().orElseThrow());
  }

  /** Returns a parameter's default as a job would write it. */
  public static Optional<Object> writtenDefault(Parameter<?> parameter) {
    return parameter
        .defaultValue()
        .<Object>map(value -> value instanceof Spec spec ? spec.type() : value)
        .or(() -> parameter.allowsAuto() ? Optional.of("auto") : Optional.empty());
  }
}

package dev.saltus.assembly;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.LevyKeys;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/**
 * A factory that was found.
 *
 * @param factory builds the component
 * @param origin the name of its jar, or of its plugin's class if that is in no jar
 */
public record Registration(Factory<?> factory, String origin) {
  private static final List<String> FIRST_KINDS = List.of("model", "measure", "contract", "method");

  /** Groups plugins by their {@link #kind}, first those kinds that are a job's sections. */
  public static Map<String, List<Registration>> byKind(List<Registration> plugins) {
    Map<String, List<Registration>> byKind = new LinkedHashMap<>();
    FIRST_KINDS.forEach(kind -> byKind.put(kind, new ArrayList<>()));
    plugins.forEach(one -> byKind.computeIfAbsent(one.kind(), kind -> new ArrayList<>()).add(one));
    byKind.values().removeIf(List::isEmpty);
    return byKind;
  }

  /** Returns the kind of the plugins that fill a slot. */
  public static String kindOf(Parameter<?> slot) {
    return ComponentReader.kind(slot.extensionPoint().orElseThrow());
  }

  /** Returns a parameter's default as a job would write it. */
  public static Optional<Object> writtenDefault(Parameter<?> parameter) {
    return parameter
        .defaultValue()
        .<Object>map(value -> value instanceof Spec spec ? spec.type() : value)
        .or(() -> parameter.allowsAuto() ? Optional.of("auto") : Optional.empty());
  }

  /** Returns the word for its extension point, such as "model". */
  public String kind() {
    return ComponentReader.kind(factory.extensionPoint());
  }

  /** Returns the keys that a job may give it: its own, and for a model those of any Lévy model. */
  public List<Parameter<?>> parameters() {
    return LevyKeys.allOf(factory);
  }
}

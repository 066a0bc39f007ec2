package dev.saltus.cli.catalog;

import dev.saltus.api.plugin.Parameter;
import dev.saltus.assembly.Registration;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Plugins in the order of a job file, with the keys that all of a kind share set apart. */
final class Listing {
  private static final List<String> FIRST_KINDS = List.of("model", "measure", "contract", "method");

  private final Map<String, List<Registration>> byKind = new LinkedHashMap<>();

  Listing(List<Registration> registrations) {
    FIRST_KINDS.forEach(kind -> byKind.put(kind, new ArrayList<>()));
    for (Registration plugin : registrations) {
      byKind.computeIfAbsent(plugin.kind(), kind -> new ArrayList<>()).add(plugin);
    }
    byKind.values().removeIf(List::isEmpty);
  }

  Map<String, List<Registration>> byKind() {
    return byKind;
  }

  List<Registration> all() {
    return byKind.values().stream().flatMap(List::stream).toList();
  }

  /** Returns the keys that Saltus adds to those of these plugins' factories. */
  static List<Parameter<?>> sharedKeys(List<Registration> plugins) {
    Set<Parameter<?>> shared = new LinkedHashSet<>();
    for (Registration plugin : plugins) {
      shared.addAll(plugin.parameters());
      plugin.factory().parameters().forEach(shared::remove);
    }
    return List.copyOf(shared);
  }
}

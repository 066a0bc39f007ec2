package dev.saltus.assembly.internal.method;

import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.assembly.internal.binding.ComponentReader;
import java.util.List;
import java.util.Map;

/**
 * A pricer that could be tried.
 *
 * @param factory that built it
 * @param pricer set up with the job's keys
 */
public record CandidatePricer(Factory<Pricer> factory, Pricer pricer) {
  /** Returns the factories of all methods but {@code auto}. */
  public static List<Factory<Pricer>> factories(Catalog catalog) {
    return catalog.factories(Pricer.class).stream()
        .filter(factory -> !factory.name().equals(ComponentReader.AUTO))
        .toList();
  }

  /** Returns every method that needs no keys, with its defaults. */
  public static List<CandidatePricer> defaults(Catalog catalog) {
    return factories(catalog).stream()
        .filter(factory -> factory.parameters().stream().noneMatch(Parameter::isRequired))
        .map(factory -> of(catalog, factory, Map.of()))
        .toList();
  }

  static CandidatePricer of(Catalog catalog, Factory<Pricer> factory, Map<String, Object> keys) {
    return new CandidatePricer(
        factory, catalog.create(Pricer.class, new Spec(factory.name(), keys)).instance());
  }

  /** Returns the method's type in job files. */
  public String name() {
    return factory.name();
  }

  /** A method that takes a number of paths samples; any other is deterministic. */
  boolean samples() {
    return factory.parameters().stream().anyMatch(key -> key.name().equals("paths"));
  }
}

package dev.saltus.assembly.internal.method;

import com.google.common.base.Suppliers;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.DelegatingFactory;
import dev.saltus.assembly.internal.binding.NameMatcher;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The method {@code auto}. It takes any pricer's keys, and passes them on to those that do too. */
final class AutoFactory extends Factory<Pricer> implements DelegatingFactory {
  private final Catalog catalog;
  private final Supplier<List<Parameter<?>>> parameters = Suppliers.memoize(this::everyKey);

  @Inject
  AutoFactory(Catalog catalog) {
    super(
        Pricer.class,
        ComponentReader.AUTO,
        "the fastest method that supports the job and takes its keys");
    this.catalog = catalog;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters.get();
  }

  @Override
  public List<Parameter<?>> descriptions(String key) {
    return descriptions().filter(parameter -> parameter.name().equalsIgnoreCase(key)).toList();
  }

  private List<Parameter<?>> everyKey() {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    descriptions()
        .forEach(key -> byName.putIfAbsent(key.name().toLowerCase(Locale.ROOT), key.optional()));
    return List.copyOf(byName.values());
  }

  /** Where pricers share a key, help and errors follow the one with the most keys. */
  private Stream<Parameter<?>> descriptions() {
    return CandidatePricer.factories(catalog).stream()
        .map(Factory::parameters)
        .sorted(Comparator.comparingInt(keys -> -keys.size()))
        .flatMap(List::stream);
  }

  @Override
  public Pricer create(Arguments arguments) {
    Map<String, Object> keys = arguments.given().values();
    List<CandidatePricer> candidates = new ArrayList<>();
    List<InvalidInputException> refusals = new ArrayList<>();
    for (Factory<Pricer> factory : CandidatePricer.factories(catalog)) {
      List<String> taken = factory.parameters().stream().map(Parameter::name).toList();
      if (keys.keySet().stream().allMatch(key -> NameMatcher.match(key, taken).isPresent())) {
        try {
          candidates.add(CandidatePricer.of(catalog, factory, keys));
        } catch (InvalidInputException e) {
          refusals.add(e);
        }
      }
    }
    if (candidates.isEmpty() && !refusals.isEmpty()) {
      throw refusals.get(0);
    }
    if (candidates.isEmpty()) {
      throw new InvalidInputException(
          "", "no one method takes all of the keys " + String.join(", ", keys.keySet()));
    }
    return new AutoPricer(candidates);
  }
}

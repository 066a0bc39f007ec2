package dev.saltus.assembly.internal.method;

import com.google.common.base.Suppliers;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.Range;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.assembly.internal.binding.Binder;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** The method {@code auto}. It takes any pricer's keys, and passes them on to those that do too. */
final class AutoFactory extends Factory<Pricer> {
  private final Catalog catalog;
  private final Supplier<List<Parameter<?>>> parameters = Suppliers.memoize(this::everyKey);

  @Inject
  AutoFactory(Catalog catalog) {
    super(Pricer.class, Binder.AUTO, "the fastest method that supports the job and takes its keys");
    this.catalog = catalog;
  }

  @Override
  public List<Parameter<?>> parameters() {
    return parameters.get();
  }

  private List<Parameter<?>> everyKey() {
    Map<String, Parameter<?>> byName = new LinkedHashMap<>();
    for (Factory<Pricer> factory : Candidate.factories(catalog)) {
      for (Parameter<?> key : factory.parameters()) {
        byName.merge(key.name().toLowerCase(Locale.ROOT), key.optional(), AutoFactory::either);
      }
    }
    return List.copyOf(byName.values());
  }

  /** Widens a key that two pricers describe differently; each checks its own rule later. */
  private static Parameter<?> either(Parameter<?> first, Parameter<?> second) {
    if (first.type() != second.type()
        || (first.range().equals(second.range()) && first.choices().equals(second.choices()))) {
      return first;
    }
    List<String> choices =
        Stream.concat(first.choices().stream(), second.choices().stream()).distinct().toList();
    Parameter<?> wider =
        switch (first.type()) {
          case NUMBER -> Parameter.number(first.name(), Range.any(), first.help());
          case INTEGER -> Parameter.integer(first.name(), Range.any(), first.help());
          case CHOICE -> Parameter.choice(first.name(), choices, first.help());
          default -> first;
        };
    return first.allowsAuto() || second.allowsAuto() ? wider.orAuto() : wider.optional();
  }

  @Override
  public Pricer create(Arguments arguments) {
    Map<String, Object> keys = arguments.given().values();
    List<Candidate> candidates = new ArrayList<>();
    List<InvalidInputException> refusals = new ArrayList<>();
    for (Factory<Pricer> factory : Candidate.factories(catalog)) {
      if (factory.parameters().stream().map(Parameter::name).toList().containsAll(keys.keySet())) {
        try {
          candidates.add(Candidate.of(catalog, factory, keys));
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

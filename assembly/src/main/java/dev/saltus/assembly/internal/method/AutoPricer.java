package dev.saltus.assembly.internal.method;

import com.google.common.base.Suppliers;
import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.binding.DelegatingFactory;
import dev.saltus.formats.text.Excerpts;
import dev.saltus.formats.text.NameMatcher;
import jakarta.inject.Inject;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tries the pricers that support a job, in order of cost, until one reaches the tolerance. */
final class AutoPricer implements Pricer {
  /** Seconds for which a deterministic answer is worth waiting, however cheap a sampled one. */
  private static final double DETERMINISTIC_PATIENCE_SECONDS = 5;

  /** The cost, in seconds, beyond which a result short of its tolerance is not tried again. */
  private static final double MAX_RETRY_SECONDS = 60;

  private record Offer(CandidatePricer candidate, double cost) {
    boolean preferred() {
      return !candidate.samples() && cost <= DETERMINISTIC_PATIENCE_SECONDS;
    }
  }

  private final List<CandidatePricer> candidates;

  AutoPricer(List<CandidatePricer> candidates) {
    this.candidates = List.copyOf(candidates);
  }

  /** Each candidate answers for itself. */
  @Override
  public boolean handles(JobFeature feature) {
    return true;
  }

  @Override
  public Support support(PricingRequest request) {
    List<String> objections = new ArrayList<>();
    List<Offer> offers = offers(request, objections);
    return offers.isEmpty()
        ? Support.none(String.join("; ", objections))
        : Support.at(offers.get(0).cost);
  }

  private List<Offer> offers(PricingRequest request, List<String> objections) {
    List<Offer> offers = new ArrayList<>();
    for (CandidatePricer candidate : candidates) {
      Support support = Support.of(candidate.pricer(), request);
      support
          .objection()
          .ifPresentOrElse(
              // A method that samples takes nearly any job, so its objection is the real reason.
              objection ->
                  objections.add(
                      candidate.samples() ? 0 : objections.size(),
                      "for " + candidate.name() + ", " + objection),
              () -> offers.add(new Offer(candidate, support.cost())));
    }
    offers.sort(
        Comparator.comparing((Offer offer) -> !offer.preferred()).thenComparingDouble(Offer::cost));
    return offers;
  }

  @Override
  public Result price(PricingRequest request) {
    List<String> setbacks = new ArrayList<>();
    Result best = null;
    PricingException failure = null;
    for (Offer offer : offers(request, new ArrayList<>())) {
      if (best != null && offer.cost > MAX_RETRY_SECONDS) {
        continue;
      }
      String name = offer.candidate.name();
      try {
        Result result = offer.candidate.pricer().price(request);
        if (result.reachedTolerance()) {
          return withSetbacks(result, setbacks);
        }
        if (best == null || result.estimate().halfWidth() < best.estimate().halfWidth()) {
          best = result;
        }
        setbacks.add(
            name
                + " missed the tolerance, at "
                + result.price()
                + " within "
                + Checks.rounded(result.estimate().halfWidth()));
        if (offer.candidate.samples()) {
          break; // It has spent the job's budget of time.
        }
      } catch (PricingException e) {
        setbacks.add(name + " failed: " + Excerpts.withoutFullStop(String.valueOf(e.getMessage())));
        failure = e;
      }
    }
    if (best != null) {
      return withSetbacks(best, setbacks.size() > 1 ? setbacks : List.of());
    }
    String message = String.join("; ", setbacks);
    throw failure == null
        ? new PricingException("no method supports the job")
        : new PricingException(message, failure);
  }

  private static Result withSetbacks(Result result, List<String> setbacks) {
    if (setbacks.isEmpty()) {
      return result;
    }
    String warning =
        "The price is by " + result.method().type() + "; " + String.join("; ", setbacks) + ".";
    return result.toBuilder().warnings(List.of(warning)).build();
  }

  @Override
  public Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    return candidates.stream()
        .filter(candidate -> candidate.name().equals(plan.type()))
        .findFirst()
        .flatMap(candidate -> candidate.pricer().restore(request, plan));
  }

  /**
   * The method {@code auto}. It takes any pricer's keys, and passes them on to those that do too.
   */
  static final class PricerFactory extends Factory<Pricer> implements DelegatingFactory {
    private final Catalog catalog;
    private final Supplier<List<Parameter<?>>> parameters = Suppliers.memoize(this::everyKey);

    @Inject
    PricerFactory(Catalog catalog) {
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
}

package dev.saltus.assembly;

import dev.saltus.api.InvalidInputException;
import dev.saltus.api.PricingException;
import dev.saltus.api.Range;
import dev.saltus.api.model.LinearFactorModel;
import dev.saltus.api.model.MultiAssetModel;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockExecutor;
import dev.saltus.api.pricing.BlockRequest;
import dev.saltus.api.pricing.PathSimulator;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.ProgressListener;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.assembly.internal.binding.ComponentReader;
import dev.saltus.assembly.internal.method.CandidatePricer;
import dev.saltus.assembly.internal.model.ExponentDiagnosis;
import dev.saltus.assembly.internal.wiring.PluginFailureGuard;
import dev.saltus.formats.text.NameMatcher;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Supplier;

/** Runs one job through a pricer, and reports what goes wrong in the job's own terms. */
final class JobRunner {
  private static final int MAX_PRICERS_KEPT = 64;

  /** Beyond this the matrix of correlations, which is only reported, would swamp the result. */
  private static final int MAX_CORRELATED_ASSETS = 100;

  private final Catalog catalog;
  private final PluginFailureGuard failures;
  private final BlockExecutor executor;
  private final Map<Method, Pricer> pricers = new ConcurrentHashMap<>();

  JobRunner(Catalog catalog, PluginFailureGuard failures, BlockExecutor executor) {
    this.catalog = catalog;
    this.failures = failures;
    this.executor = executor;
  }

  /** Returns what the action gives; a failure names the job's line, or the plugin at fault. */
  <T> T guard(Job job, Supplier<T> action) {
    return job.source().attempt(() -> failures.guard(job.source()::mentions, action));
  }

  /** Runs an action under the same {@link #guard}. */
  void run(Job job, Runnable action) {
    guard(
        job,
        () -> {
          action.run();
          return job;
        });
  }

  Result price(Job job, ProgressListener progress) {
    long start = System.nanoTime();
    Result result = guard(job, () -> priceUnguarded(job, progress));
    return label(job, result.toBuilder().seconds((System.nanoTime() - start) * 1e-9).build());
  }

  /** Adds what the job knows and its definition does not. */
  static Result label(Job job, Result result) {
    Result.Builder labelled = result.toBuilder();
    job.ruleDates()
        .forEach(dates -> labelled.detail(dates.key(), dates.text()).warnings(dates.warnings()));
    return labelled
        .name(job.name())
        .warnings(job.source().warnings())
        .warnings(job.contractWarnings())
        .build();
  }

  private Result priceUnguarded(Job job, ProgressListener progress) {
    PricingRequest request = request(job).withProgress(progress);
    Pricer pricer = pricer(job.method());
    checkSupport(job, pricer, request);
    Valuation valuation = request.valuation();
    Result priced = diagnosed(pricer, request);
    checkGreeks(job, request, priced);
    Result.Builder result =
        priced.toBuilder()
            .seed(job.seed())
            .warnings(job.payoff().warnings(job.market()))
            .warnings(JobValuations.warnings(job, valuation))
            .warnings(Sensitivities.warnings(job, request.sensitivities()));
    if (valuation.model() instanceof LinearFactorModel model
        && Range.closed(2, MAX_CORRELATED_ASSETS).contains(model.assets())) {
      double maturity = valuation.schedule().maturity();
      correlations(model, model instanceof MultiAssetModel || maturity == 0 ? 1 : maturity)
          .ifPresent(matrix -> result.detail("correlations", matrix));
    }
    return result.build();
  }

  private void checkGreeks(Job job, PricingRequest request, Result result) {
    List<String> missing =
        request.sensitivities().stream()
            .map(Sensitivity::name)
            .filter(name -> !result.greeks().containsKey(name))
            .toList();
    if (!missing.isEmpty()) {
      String asked = job.method().spec().type();
      throw failures.blameMethod(
          asked.equals(ComponentReader.AUTO) ? result.method().type() : asked,
          "left out "
              + String.join(", ", missing)
              + "; a method must give every Greek that is asked for, or decline the job");
    }
  }

  private static Result diagnosed(Pricer pricer, PricingRequest request) {
    try {
      return pricer.price(request);
    } catch (RuntimeException e) {
      Optional<String> cause = ExponentDiagnosis.of(request.valuation());
      if (cause.isPresent()) {
        throw new PricingException(cause.get() + ", and the method failed: " + e.getMessage(), e);
      }
      throw e;
    }
  }

  private static Optional<List<List<Double>>> correlations(LinearFactorModel model, double time) {
    List<List<Double>> rows = new ArrayList<>();
    for (int a = 0; a < model.assets(); a++) {
      List<Double> row = new ArrayList<>();
      for (int b = 0; b < model.assets(); b++) {
        OptionalDouble correlation = model.correlation(a, b, time);
        if (correlation.isEmpty()) {
          return Optional.empty();
        }
        row.add(correlation.getAsDouble());
      }
      rows.add(row);
    }
    return Optional.of(rows);
  }

  PricingRequest request(Job job) {
    return PricingRequest.of(JobValuations.of(job))
        .withSensitivities(Sensitivities.of(job))
        .withSeed(job.seed())
        .withExecutor(job.definition().<BlockExecutor>map(Labelled::new).orElse(executor));
  }

  /** The trades of a book share one pricer, and so whatever tables it keeps. */
  Pricer pricer(Method method) {
    if (pricers.size() > MAX_PRICERS_KEPT) {
      pricers.clear();
    }
    return pricers.computeIfAbsent(
        method, unused -> catalog.create(Pricer.class, method.spec()).instance());
  }

  private void checkSupport(Job job, Pricer pricer, PricingRequest request) {
    Optional<String> objection = Support.of(pricer, request).objection();
    if (objection.isEmpty()) {
      return;
    }
    List<String> able =
        CandidatePricer.defaults(catalog).stream()
            .filter(candidate -> Support.of(candidate.pricer(), request).objection().isEmpty())
            .map(CandidatePricer::name)
            .toList();
    String type = job.method().spec().type();
    if (able.isEmpty() && type.equals(ComponentReader.AUTO)) {
      throw new InvalidInputException(
          "method", "no method can price this job: " + objection.get() + ".");
    }
    String advice = able.isEmpty() ? "No method can" : "Use " + NameMatcher.or(able);
    boolean keysAtFault =
        !able.isEmpty() && (able.contains(type) || type.equals(ComponentReader.AUTO));
    throw new InvalidInputException(
        "method",
        "the method %s cannot price this job: %s. %s%s."
            .formatted(type, objection.get(), advice, keysAtFault ? ", with fewer keys" : ""));
  }

  void simulate(Job job, long count, Consumer<Paths> consumer) {
    PricingRequest request = request(job).withSensitivities(List.of());
    Valuation valuation = request.valuation();
    if (valuation.increments().isEmpty()
        && valuation.clockedSteps().isEmpty()
        && !(valuation.model() instanceof PathModel)) {
      throw new InvalidInputException("model", "model must give paths, got one for single dates");
    }
    PathSimulator simulator = simulator(job.method());
    valuation
        .featureUnhandledBy(simulator)
        .ifPresent(
            feature -> {
              throw new InvalidInputException(
                  "method",
                  "no paths can be simulated: the method does not handle " + feature.description());
            });
    simulator.simulate(request, count, consumer);
  }

  /** Another method's keys, such as a sampler given to {@code auto}, apply where they are known. */
  private PathSimulator simulator(Method method) {
    if (pricer(method) instanceof PathSimulator own) {
      return own;
    }
    for (CandidatePricer candidate : CandidatePricer.defaults(catalog)) {
      if (candidate.pricer() instanceof PathSimulator) {
        Map<String, Object> keys = new LinkedHashMap<>(method.spec().values());
        keys.keySet()
            .retainAll(candidate.factory().parameters().stream().map(Parameter::name).toList());
        return (PathSimulator) pricer(Method.of(new Spec(candidate.name(), keys)));
      }
    }
    throw new PricingException("no method that simulates paths is installed");
  }

  /** The executor, with each request carrying its job so that another machine can rebuild it. */
  private final class Labelled implements BlockExecutor {
    private final Spec definition;

    Labelled(Spec definition) {
      this.definition = definition;
    }

    @Override
    public List<double[]> run(BlockRequest request) {
      return executor.run(request.withJob(definition));
    }

    @Override
    public int parallelism() {
      return executor.parallelism();
    }
  }
}

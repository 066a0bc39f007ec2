package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Catalog;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.JobFeature;
import dev.saltus.api.pricing.PathSimulator;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.pricers.internal.DeterministicValue;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.sampling.FinishedRun;
import dev.saltus.pricers.internal.sampling.SampledWork;
import dev.saltus.pricers.internal.sampling.SamplingGoal;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.montecarlo.internal.estimator.MonteCarloSettings;
import dev.saltus.pricers.montecarlo.internal.estimator.ParitySplit;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PayoffTreatment;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.estimator.TreatedPayoff;
import dev.saltus.pricers.montecarlo.internal.greeks.GreekControls;
import dev.saltus.pricers.montecarlo.internal.greeks.GreekDifferences;
import dev.saltus.pricers.montecarlo.internal.greeks.SampledGreeks;
import dev.saltus.pricers.montecarlo.internal.path.CashDrops;
import dev.saltus.pricers.montecarlo.internal.path.DateMixer;
import dev.saltus.pricers.montecarlo.internal.path.PathGenerators;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import dev.saltus.pricers.montecarlo.internal.planning.KnownMeanCheck;
import dev.saltus.pricers.montecarlo.internal.planning.Planner;
import jakarta.inject.Inject;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;

/** Prices by simulating paths. */
final class MonteCarloPricer implements PathSimulator {
  /** The most steps that differ in length or factor; each needs a table. */
  private static final int MOST_TABLES = 4096;

  /** The most prices or draws on one path. */
  private static final int MOST_CELLS = 500_000;

  /** The variance factor that the forecast of a job's cost counts on. */
  private static final double TYPICAL_GAIN = 100;

  /** The seconds that one table takes to build. */
  private static final double TABLE_SECONDS = 0.002;

  /** The table steps that a step on a clock takes, with its usual substeps. */
  private static final double CLOCKED_STEP = 25;

  private final MonteCarloSettings settings;

  MonteCarloPricer(MonteCarloSettings settings) {
    this.settings = settings;
  }

  @Override
  public boolean handles(JobFeature feature) {
    return feature == JobFeature.CASH_DIVIDENDS
        || feature == JobFeature.CONTINUOUS_TIME
        || PathSimulator.super.handles(feature);
  }

  @Override
  public Support support(PricingRequest request) {
    if (request.valuation().has(JobFeature.CONTINUOUS_TIME)) {
      if (SampledAmerican.of(request).isEmpty()) {
        return Support.none("it does not handle " + JobFeature.CONTINUOUS_TIME.description());
      }
      return request.sensitivities().isEmpty()
          ? support(SampledAmerican.dated(request))
          : Support.none(
              "paths exercise on some dates only, which biases an American's Greeks without bound");
    }
    Valuation valuation = request.valuation();
    Valuation simulated = new CashDrops(valuation).standIn();
    Optional<Increments> steps = simulated.increments();
    Optional<String> objection = PathGenerators.objection(valuation);
    if (objection.isPresent()) {
      return Support.none(objection.get());
    }
    if (steps.isEmpty() && valuation.model() instanceof PathModel && exercisesEarly(valuation)) {
      return Support.none("early exercise needs a model with independent steps, or one on a clock");
    }
    if (steps.isEmpty()
        && valuation.payoff().paysSquaredReturns()
        && PathGenerators.strip(valuation).lower() == 0) {
      return Support.none("the model has a power tail, so squared returns may have no mean");
    }
    int factors = steps.map(Increments::factors).orElse(1);
    long cells = (long) simulated.schedule().size() * Math.max(factors, valuation.model().assets());
    if (cells > MOST_CELLS) {
      return Support.none("dates times assets must be at most " + MOST_CELLS + ", got " + cells);
    }
    int tables =
        steps
            .or(() -> simulated.clockedSteps().map(ClockedSteps::calendar))
            .map(each -> each.distinctLaws().size())
            .orElse(0);
    if (tables > MOST_TABLES) {
      return Support.none(
          "distinct steps times factors must be at most " + MOST_TABLES + ", got " + tables);
    }
    // A guess at the run: a payoff that varies as the price does.
    double ratio =
        valuation.scale() * Dispersion.of(valuation) / settings.goal().tolerance(valuation);
    double paths =
        settings.goal().paths().map(Long::doubleValue).orElse(ratio * ratio / TYPICAL_GAIN);
    double work =
        Math.min(Math.max(paths, SamplingRun.LEAST_POINTS), 1e30)
            * (TreatedPayoff.OVERHEAD
                + cells * (valuation.clockedSteps().isPresent() ? CLOCKED_STEP : 1));
    return Support.at(TABLE_SECONDS * tables + PreparedJob.STEP_SECONDS * work);
  }

  @Override
  public Result price(PricingRequest request) {
    Optional<SampledAmerican> american = SampledAmerican.of(request);
    if (american.isPresent()) {
      return american.get().restate(price(SampledAmerican.dated(request)));
    }
    long start = System.nanoTime();
    OptionalDouble certain = request.valuation().certainValue();
    if (certain.isPresent()) {
      return DeterministicValue.result(request, Spec.of(MonteCarloSettings.METHOD));
    }
    PreparedJob job = new PreparedJob(request, settings);
    checkKeys(job);
    GreekDifferences greeks = GreekDifferences.ofAll(job);
    Planner planner = new Planner(job, greeks.scenarios().valuations());

    while (true) {
      Planner.Plan plan = planner.plan();
      PathIntegrand integrand = greeks.integrand(job, GreekControls.weigh(job, plan, greeks));
      if (planner.switchToStrataIfNeeded(plan, integrand)) {
        continue;
      }
      KnownMeanCheck check = new KnownMeanCheck(integrand);
      Optional<KnownMeanCheck.WrongMean> failure = check.onPilot(plan.fit());
      if (failure.isEmpty()) {
        FinishedRun outcome = SamplingRun.run(request, settings.goal(), integrand, start);
        failure = check.onRun(outcome.sample());
        if (failure.isEmpty()) {
          Result.Builder result = new RunReport(job, planner, plan, integrand, outcome).result();
          new SampledGreeks(job, plan, start).addTo(result, greeks, integrand, outcome);
          return result.warnings(planner.warnings()).build();
        }
      }
      planner.recover(plan, failure.get());
    }
  }

  /** Refuses the keys that this contract or sampler cannot honour. */
  private void checkKeys(PreparedJob job) {
    Valuation valuation = job.valuation();
    Simulation plain = job.plain();
    String sampler = settings.sampler().name();
    Checks.require(
        plain.samplers().stream().noneMatch(StepSampler::isWeighted)
            || plain.valuation().schedule().size() == 1,
        "sampler",
        sampler,
        "give whole paths for several dates or ex-dates, as inversion does");
    boolean takesUniforms = plain.dimensions() > 0;
    Checks.require(
        takesUniforms || !settings.antithetic(),
        "antithetic",
        true,
        "be false with " + sampler + ", which takes no uniforms to mirror");
    Checks.require(
        !settings.parity().orElse(false) || ParitySplit.of(valuation).isPresent(),
        "parity",
        true,
        "be false unless the contract is a call on a price or on a sum with positive weights, with no cash dividends");
    PayoffTreatment given =
        new PayoffTreatment(PayoffTreatment.NO_SMOOTHING, settings.givenImportance(), false);
    Checks.require(
        given.tilt() == 0 || valuation.increments().isPresent(),
        "tilt",
        given.tilt(),
        "be 0 under a model with a state");
    if (exercisesEarly(valuation)) {
      Checks.require(
          given.tilt() == 0, "tilt", given.tilt(), "be 0 for a contract with early exercise");
      Checks.require(
          !job.simulation(valuation, given.importance()).generator().isWeighted()
              || !given.hasImportance(),
          "importance",
          given.importance().name(),
          "keep the model's own paths for a contract with early exercise");
    }
    if (plain.generator().stepCoordinates().length == 0 && !settings.constructions().open()) {
      Component<PathConstruction> named = settings.constructions().components().get(0);
      Checks.require(
          !DateMixer.mixes(named),
          "construction",
          named.name(),
          "be sequential with "
              + (takesUniforms ? "this model" : sampler)
              + ", which takes no uniforms to mix");
    }
  }

  private static boolean exercisesEarly(Valuation valuation) {
    return valuation.payoff().exactForm().orElse(null) instanceof EarlyExercise;
  }

  @Override
  public Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    if (!plan.type().equals(MonteCarloSettings.METHOD)) {
      return Optional.empty();
    }
    PathIntegrand integrand =
        GreekDifferences.restore(new PreparedJob(SampledAmerican.dated(request), settings), plan);
    return Optional.of(
        new SampledWork(integrand, settings.goal().source().instance(), request.seed()));
  }

  @Override
  public void simulate(PricingRequest request, long count, Consumer<Paths> consumer) {
    Optional<String> objection = support(request).objection();
    if (objection.isPresent()) {
      throw new PricingException("no paths can be simulated: " + objection.get());
    }
    new PathStream(new PreparedJob(SampledAmerican.dated(request), settings)).run(count, consumer);
  }

  static final class PricerFactory extends Factory<Pricer> {
    private final Catalog catalog;

    @Inject
    PricerFactory(Catalog catalog) {
      super(
          Pricer.class,
          MonteCarloSettings.METHOD,
          "simulates paths, with the variance reduction that a pilot finds best",
          SamplingGoal.TOLERANCE,
          SamplingGoal.PATHS,
          SamplingGoal.MAX_SECONDS,
          SamplingGoal.SOURCE,
          MonteCarloSettings.SAMPLER,
          MonteCarloSettings.CONSTRUCTION,
          MonteCarloSettings.CONTROLS,
          MonteCarloSettings.REGRESSION,
          MonteCarloSettings.SMOOTHING,
          MonteCarloSettings.ANTITHETIC,
          MonteCarloSettings.IMPORTANCE,
          MonteCarloSettings.TILT,
          MonteCarloSettings.PARITY);
      this.catalog = catalog;
    }

    @Override
    public Pricer create(Arguments arguments) {
      return new MonteCarloPricer(MonteCarloSettings.of(arguments, catalog));
    }
  }
}

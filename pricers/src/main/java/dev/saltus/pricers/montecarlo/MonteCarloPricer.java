package dev.saltus.pricers.montecarlo;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.payoff.EarlyExercise;
import dev.saltus.api.payoff.Paths;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.plugin.Spec;
import dev.saltus.api.pricing.BlockWork;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.PathSimulator;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Support;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.PathConstruction;
import dev.saltus.pricers.internal.Certain;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.sampling.Outcome;
import dev.saltus.pricers.internal.sampling.SampledWork;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Consumer;
import java.util.stream.IntStream;

/** Prices by simulating paths. */
final class MonteCarloPricer implements PathSimulator {
  /** The most steps that differ in length or factor; each needs a table. */
  private static final int MOST_TABLES = 4096;

  /** The most prices or draws on one path. */
  private static final int MOST_CELLS = 500_000;

  private final Settings settings;

  MonteCarloPricer(Settings settings) {
    this.settings = settings;
  }

  @Override
  public Support support(PricingRequest request) {
    Valuation valuation = request.valuation();
    if (valuation.dynamics().isEmpty()) {
      return Support.none("the model gives the law on single dates and no paths");
    }
    Dynamics dynamics = valuation.dynamics().get();
    int factors = dynamics.factors().size();
    long cells = (long) dynamics.dates() * Math.max(factors, dynamics.assets());
    if (cells > MOST_CELLS) {
      return Support.none("dates times assets must be at most " + MOST_CELLS + ", got " + cells);
    }
    long tables =
        factors
            * IntStream.range(0, dynamics.dates()).mapToDouble(dynamics::step).distinct().count();
    if (tables > MOST_TABLES) {
      return Support.none(
          "distinct steps times factors must be at most " + MOST_TABLES + ", got " + tables);
    }
    // A guess at the run: a payoff that varies as the price does, and a gain of 100.
    double ratio =
        valuation.scale() * Dispersion.of(valuation) / settings.goal().tolerance(valuation);
    double paths = settings.goal().paths().map(Long::doubleValue).orElse(ratio * ratio / 100);
    double work = Math.min(Math.max(paths, SamplingRun.LEAST_POINTS), 1e30) * (3 + (double) cells);
    return Support.at(0.002 * (double) tables + Workspace.STEP_SECONDS * work);
  }

  @Override
  public Result price(PricingRequest request) {
    long start = System.nanoTime();
    OptionalDouble certain = request.valuation().certainValue();
    if (certain.isPresent()) {
      return Certain.result(request, Spec.of(MonteCarloFactory.NAME));
    }
    Workspace workspace = new Workspace(request, settings);
    checkKeys(workspace);
    Differences greeks = Differences.of(Differences.Kind.GREEKS, workspace);
    Planner planner = new Planner(workspace, greeks.scenarios().valuations());

    while (true) {
      Planner.Plan plan = planner.plan();
      PathIntegrand integrand =
          new PathIntegrand(workspace, Greeks.weigh(workspace, plan, greeks), greeks);
      Optional<MeanCheck.Failure> failure = MeanCheck.onPilot(plan.fit(), integrand);
      if (failure.isEmpty()) {
        Outcome outcome = SamplingRun.run(request, settings.goal(), integrand, start);
        failure = MeanCheck.onRun(outcome.sample(), integrand);
        if (failure.isEmpty()) {
          Result.Builder result = new Report(workspace, planner, plan, integrand, outcome).result();
          Greeks.addTo(result, workspace, integrand, outcome.sample());
          return result.warnings(planner.warnings()).build();
        }
      }
      planner.drop(failure.get().basket(), failure.get().reason());
    }
  }

  /** Refuses the keys that this contract or sampler cannot honour. */
  private void checkKeys(Workspace workspace) {
    Valuation valuation = workspace.valuation();
    Simulation plain = workspace.simulation(valuation, 0);
    String sampler = settings.sampler().name();
    Checks.require(
        !plain.isWeighted() || valuation.schedule().size() == 1,
        "sampler",
        sampler,
        "give whole paths for a contract with several dates, as inversion does");
    boolean takesUniforms = plain.dimensions() > 0;
    Checks.require(
        takesUniforms || !settings.antithetic(),
        "antithetic",
        true,
        "be false with " + sampler + ", which takes no uniforms to mirror");
    Checks.require(
        !settings.parity().orElse(false) || Parity.of(valuation).isPresent(),
        "parity",
        true,
        "be false unless the contract is a call on a price or on a sum with positive weights");
    double tilt = settings.tilt().orElse(0.0);
    Checks.require(
        tilt == 0 || !(valuation.payoff().exactForm().orElse(null) instanceof EarlyExercise),
        "tilt",
        tilt,
        "be 0 for a contract with early exercise");
    if (!takesUniforms && !settings.constructions().open()) {
      Component<PathConstruction> named = settings.constructions().components().get(0);
      Checks.require(
          !Mixer.mixes(named),
          "construction",
          named.name(),
          "be sequential with " + sampler + ", which takes no uniforms to mix");
    }
  }

  @Override
  public Optional<BlockWork> restore(PricingRequest request, Spec plan) {
    if (!plan.type().equals(MonteCarloFactory.NAME)) {
      return Optional.empty();
    }
    PathIntegrand integrand = PathIntegrand.restore(new Workspace(request, settings), plan);
    return Optional.of(
        new SampledWork(integrand, settings.goal().source().instance(), request.seed()));
  }

  @Override
  public void simulate(PricingRequest request, long count, Consumer<Paths> consumer) {
    Optional<String> objection = support(request).objection();
    if (objection.isPresent()) {
      throw new PricingException("no paths can be simulated: " + objection.get());
    }
    new PathStream(new Workspace(request, settings)).run(count, consumer);
  }
}

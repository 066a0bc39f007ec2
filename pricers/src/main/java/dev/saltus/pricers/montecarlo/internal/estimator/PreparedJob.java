package dev.saltus.pricers.montecarlo.internal.estimator;

import dev.saltus.api.Checks;
import dev.saltus.api.control.ControlBasket;
import dev.saltus.api.control.Controls;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.plugin.Component;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.PricingRequest;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.montecarlo.internal.path.CashDrops;
import dev.saltus.pricers.montecarlo.internal.path.PathGenerators;
import dev.saltus.pricers.montecarlo.internal.path.Simulation;
import dev.saltus.pricers.montecarlo.internal.path.StepSamplers;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** What one job has prepared so far: samplers, simulations and controls, each built once. */
public final class PreparedJob {
  /** The seconds that one step from a quantile table takes: the unit of all counts of work. */
  public static final double STEP_SECONDS = 3e-9;

  /** The tables' bias stays below the tolerance divided by this. */
  private static final double BIAS_MARGIN = 20;

  /** That of clocks stays below it divided by this: substeps cost time, and their bound is wide. */
  private static final double CLOCK_MARGIN = 2;

  /** The error of a control's mean stays below the tolerance divided by this. */
  private static final double MEAN_MARGIN = 100;

  /** A run of fixed size is taken to reach this share of the scale over the root of its size. */
  private static final double TYPICAL_DEVIATION = 0.01;

  // The coarsest tables. Where a cone makes them cheap they are built finer, because a run often
  // beats its tolerance, and finer still for Greeks, whose differences magnify their errors.
  private static final double COARSEST_WITHOUT_CONE = 1e-7;
  private static final double COARSEST_FOR_PRICES = 3e-10;
  private static final double COARSEST_FOR_GREEKS = 2e-11;

  /** Rounding leaves nothing to gain from a finer table. */
  private static final double FINEST_TABLE = 1e-12;

  // The error allowed in a control's mean, as shares of the scale, for the same reasons.
  private static final double MEAN_ERROR_FOR_PRICES = 1e-10;
  private static final double MEAN_ERROR_FOR_GREEKS = 1e-12;
  private static final double FINEST_MEAN_ERROR = 1e-13;

  private record SimulationKey(Valuation valuation, ImportanceSampler importance) {}

  private record PayoffKey(Valuation valuation, PayoffTreatment treatment) {}

  private record ControlsKey(Simulation simulation, Component<ControlBasket> basket) {}

  private final PricingRequest request;
  private final MonteCarloSettings settings;
  private final StepSamplers samplers;
  private final PathGenerators generators;
  private final Simulation plain;
  private final Map<ImportanceSampler, ImportanceSampler.Proposal> proposals = new HashMap<>();
  private final Map<SimulationKey, Simulation> simulations = new HashMap<>();
  private final Map<PayoffKey, Optional<TreatedPayoff>> payoffs = new HashMap<>();
  private final Map<ControlsKey, Optional<Controls>> controls = new HashMap<>();

  /** Starts a job, and prepares its plain paths. */
  public PreparedJob(PricingRequest request, MonteCarloSettings settings) {
    this(request, settings, null);
  }

  private PreparedJob(
      PricingRequest request, MonteCarloSettings settings, @Nullable StepSamplers given) {
    this.request = request;
    this.settings = settings;
    Valuation simulated = new CashDrops(valuation()).standIn();
    this.samplers =
        given != null
            ? given
            : new StepSamplers(settings.sampler().instance(), accuracy(simulated), simulated);
    this.generators = new PathGenerators(samplers, valuation(), relativeTolerance() / CLOCK_MARGIN);
    this.plain = simulation(valuation(), PayoffTreatment.NO_IMPORTANCE);
  }

  /** Returns the same job for a trial, whose tables go when it is dropped. */
  public PreparedJob forTrial() {
    return new PreparedJob(request, settings, samplers.copy());
  }

  /** Returns the accuracy of tables. Powers of four let similar jobs share them. */
  private double accuracy(Valuation simulated) {
    int dates = simulated.schedule().size();
    Optional<Increments> steps = simulated.increments();
    double draws = Math.max(1, dates) * (double) steps.map(Increments::factors).orElse(1);

    boolean cheap =
        steps
            .map(PreparedJob::haveCones)
            .orElse(
                hasGreeks() && simulated.clockedSteps().filter(PreparedJob::haveCones).isPresent());
    double coarsest =
        !cheap ? COARSEST_WITHOUT_CONE : hasGreeks() ? COARSEST_FOR_GREEKS : COARSEST_FOR_PRICES;
    double wanted =
        Math.max(Math.min(relativeTolerance() / (BIAS_MARGIN * draws), coarsest), FINEST_TABLE);
    return Math.scalb(1.0, Math.getExponent(wanted) & ~1);
  }

  private static boolean haveCones(Increments steps) {
    return steps.distinctLaws().stream().allMatch(law -> law.cone() > 0);
  }

  private static boolean haveCones(ClockedSteps steps) {
    return haveCones(steps.calendar())
        && IntStream.range(0, steps.clocks())
            .allMatch(c -> steps.timeChange(0, c).process().cone() > 0);
  }

  private double relativeTolerance() {
    return settings
        .goal()
        .paths()
        .map(paths -> TYPICAL_DEVIATION / Math.sqrt((double) paths))
        .orElse(tolerance() / valuation().scale());
  }

  private double meanTolerance() {
    double scale = valuation().scale();
    double coarsest = (hasGreeks() ? MEAN_ERROR_FOR_GREEKS : MEAN_ERROR_FOR_PRICES) * scale;
    return Math.max(Math.min(coarsest, tolerance() / MEAN_MARGIN), FINEST_MEAN_ERROR * scale);
  }

  private boolean hasGreeks() {
    return !request.sensitivities().isEmpty();
  }

  public PricingRequest request() {
    return request;
  }

  public MonteCarloSettings settings() {
    return settings;
  }

  public Valuation valuation() {
    return request.valuation();
  }

  /** Returns the standard error to reach, if the size is not fixed. */
  public double tolerance() {
    return settings.goal().tolerance(valuation());
  }

  /** Returns the job's own paths, with no importance sampling. */
  public Simulation plain() {
    return plain;
  }

  /**
   * Returns the paths of the job's valuation or a moved one. All share the proposal of the job's
   * own.
   */
  public Simulation simulation(Valuation valuation, Component<ImportanceSampler> importance) {
    return simulations.computeIfAbsent(
        new SimulationKey(valuation, importance.instance()),
        key -> new Simulation(generators, valuation, proposal(importance), meanTolerance()));
  }

  private ImportanceSampler.@Nullable Proposal proposal(Component<ImportanceSampler> importance) {
    if (importance.instance().equals(ImportanceSampler.NONE)) {
      return null;
    }
    ImportanceSampler.Proposal proposal =
        proposals.computeIfAbsent(
            importance.instance(), sampler -> sampler.prepare(plain).orElse(null));
    Checks.require(
        proposal != null,
        MonteCarloSettings.IMPORTANCE.name(),
        importance.name(),
        "serve this contract, model and sampler");
    return proposal;
  }

  /** Returns the treated payoff, or nothing if the smoothing does not serve the valuation. */
  public Optional<TreatedPayoff> payoff(Valuation valuation, PayoffTreatment treatment) {
    return payoffs.computeIfAbsent(
        new PayoffKey(valuation, treatment),
        key -> TreatedPayoff.of(simulation(valuation, treatment.importance()), treatment));
  }

  /** Returns a basket's controls, if it handles the valuation's features and has any. */
  public Optional<Controls> controls(Simulation simulation, Component<ControlBasket> basket) {
    return controls.computeIfAbsent(
        new ControlsKey(simulation, basket),
        key ->
            simulation.drops().valuation().featureUnhandledBy(basket.instance()).isEmpty()
                    || basket.equals(WeightControl.BASKET)
                ? basket.instance().prepare(simulation).filter(found -> !found.names().isEmpty())
                : Optional.empty());
  }
}

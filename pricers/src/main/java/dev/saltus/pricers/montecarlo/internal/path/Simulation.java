package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.PricingException;
import dev.saltus.api.control.ImportanceRequest;
import dev.saltus.api.control.ImportanceSampler;
import dev.saltus.api.control.SimulationRequest;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.api.sampling.StepSampler;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.jspecify.annotations.Nullable;

/**
 * One valuation with the generator of its paths, and the importance sampling that moves its points.
 * Immutable.
 *
 * <p>A point's coordinates are the generator's, then those of the proposal, and then any of the
 * controls.
 */
public final class Simulation implements SimulationRequest, ImportanceRequest {
  /** Steps times paths of one batch, so that its arrays stay within a few megabytes. */
  private static final int BATCH_CELLS = 1 << 19;

  /** The fewest paths in a batch; shorter loops would not be vectorised. */
  private static final int SMALLEST_BATCH = 16;

  private final CashDrops drops;
  private final PathRequest request;
  private final double tolerance;
  private final ImportanceSampler.@Nullable Proposal proposal;
  private final PathGenerator generator;
  private final boolean substituted;

  /**
   * Prepares the paths.
   *
   * @param tolerance as in {@link #tolerance}
   */
  public Simulation(
      PathGenerators generators,
      Valuation valuation,
      ImportanceSampler.@Nullable Proposal proposal,
      double tolerance) {
    this.drops = new CashDrops(valuation);
    this.request = generators.request(drops.standIn());
    this.tolerance = tolerance;
    this.proposal = proposal;
    Optional<PathGenerator> substitute =
        proposal == null
            ? Optional.empty()
            : proposal.generator(new Simulation(generators, valuation, null, tolerance));
    this.substituted = substitute.isPresent();
    this.generator = substitute.orElseGet(() -> generators.of(request));
  }

  /** Returns what is simulated: with cash dividends, their {@linkplain CashDrops stand-in}. */
  @Override
  public Valuation valuation() {
    return request.valuation();
  }

  /** Returns the way from the simulated paths and valuation to the true ones. */
  public CashDrops drops() {
    return drops;
  }

  @Override
  public double accuracy() {
    return request.accuracy();
  }

  @Override
  public StepSampler sampler(StepLaw law, double lowestMoment, double highestMoment) {
    return request.sampler(law, lowestMoment, highestMoment);
  }

  @Override
  public Dynamics dynamics() {
    return valuation().dynamics().orElseThrow();
  }

  @Override
  public double tolerance() {
    return tolerance;
  }

  /** Substituted paths have none: what is built on the uniforms would not follow their weights. */
  @Override
  public Optional<QuantileTable> table(int date, int factor) {
    return independentSteps()
        .filter(steps -> !substituted)
        .map(steps -> steps.sampler(date, factor))
        .flatMap(StepSampler::table);
  }

  @Override
  public QuantileTable tabulate(LevyModel model, double time) {
    return request
        .sampler(new StepLaw(model, time), 0, model.strip().contains(1) ? 1 : 0)
        .table()
        .orElseThrow(() -> new PricingException("the sampler has no tables; inversion does"));
  }

  @Override
  public PathGenerator generator() {
    return generator;
  }

  /** Returns the generator, if it is the engine's own. */
  public Optional<IndependentStepGenerator> independentSteps() {
    return generator instanceof IndependentStepGenerator steps
        ? Optional.of(steps)
        : Optional.empty();
  }

  /** Returns the samplers of the engine's own generator, each once. */
  public List<StepSampler> samplers() {
    return generator instanceof ClockedGenerator clocked
        ? clocked.calendar().samplers()
        : independentSteps().map(IndependentStepGenerator::samplers).orElse(List.of());
  }

  /** Returns into how many substeps the clocks cut a path, if there are clocks. */
  public OptionalInt substeps() {
    return generator instanceof ClockedGenerator clocked
        ? clocked.clocks().stream()
            .mapToInt(clock -> clock.substeps().stream().reduce(0, Integer::sum))
            .max()
        : OptionalInt.empty();
  }

  @Override
  public boolean hasGaussianSteps() {
    return generator instanceof ClockedGenerator clocked && clocked.hasGaussianSteps();
  }

  ImportanceSampler.@Nullable Proposal proposal() {
    return proposal;
  }

  /** Returns how many uniforms a path takes. */
  public int dimensions() {
    return generator.dimensions() + (proposal == null ? 0 : proposal.extraDimensions());
  }

  /** Returns how many paths are built at once: a power of two. */
  public int batch() {
    int prices = valuation().schedule().size() * valuation().market().assets().size();
    int cells = Math.max(generator.dimensions(), prices);
    // Longer loops pay while a whole batch fits the second-level cache.
    int most = cells <= 32 ? 512 : cells <= 96 ? 256 : 128;
    return Math.max(
        SMALLEST_BATCH, Math.min(most, Integer.highestOneBit(BATCH_CELLS / Math.max(cells, 1))));
  }

  /** Returns whether values on its paths must be multiplied by likelihood ratios. */
  public boolean isWeighted() {
    return proposal != null || generator.isWeighted();
  }

  /** Returns the work to move one point, which is done even if its path is never built. */
  public double proposalCost() {
    return proposal == null ? 0 : proposal.cost();
  }

  /** Returns whether the paths are known to be those of another simulation but for the spots. */
  public boolean followsInProportion(Simulation other) {
    if (generator instanceof ClockedGenerator own
        && other.generator instanceof ClockedGenerator others) {
      return own.followsInProportion(others);
    }
    return generator instanceof IndependentStepGenerator own
        && other.generator instanceof IndependentStepGenerator others
        && own.followsInProportion(others);
  }

  /** Returns a bound on the bias of the price. */
  public OptionalDouble bias() {
    return inCurrency(generator.errorBound());
  }

  /** Returns a bound on the part of the bias that another simulation does not share. */
  public OptionalDouble biasApartFrom(Simulation other) {
    if (generator instanceof ClockedGenerator own
        && other.generator instanceof ClockedGenerator others) {
      return inCurrency(own.errorBoundApartFrom(others));
    }
    return generator instanceof IndependentStepGenerator own
            && other.generator instanceof IndependentStepGenerator others
        ? inCurrency(own.errorBoundApartFrom(others))
        : bias();
  }

  private OptionalDouble inCurrency(OptionalDouble share) {
    return share.isPresent() ? OptionalDouble.of(share.getAsDouble() * valuation().scale()) : share;
  }
}

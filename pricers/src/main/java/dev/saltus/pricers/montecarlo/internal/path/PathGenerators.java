package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.clock.PathClock;
import dev.saltus.api.model.Strip;
import dev.saltus.api.path.PathGenerator;
import dev.saltus.api.path.PathModel;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * Makes the generator for each valuation of one job: the engine's own for independent steps or for
 * clocks, or else the model's. The job's own valuation must come first.
 */
public final class PathGenerators {
  private final StepSamplers samplers;
  private final Valuation contract;
  private final double clockGoal;
  private @Nullable ClockedGenerator original;

  /**
   * Starts a job.
   *
   * @param clockGoal the bias that all clocks may add, as a share of the scale
   */
  public PathGenerators(StepSamplers samplers, Valuation contract, double clockGoal) {
    this.samplers = samplers;
    this.contract = contract;
    this.clockGoal = clockGoal;
  }

  /** Returns why a valuation's model gives no paths, if it gives none. */
  public static Optional<String> objection(Valuation valuation) {
    if (valuation.increments().isPresent() || valuation.model() instanceof PathModel) {
      return Optional.empty();
    }
    ClockedSteps steps = valuation.clockedSteps().orElse(null);
    if (steps == null) {
      return Optional.of("the model gives the law on single dates and no paths");
    }
    return IntStream.range(0, steps.clocks())
            .mapToObj(steps::clock)
            .allMatch(PathClock.class::isInstance)
        ? Optional.empty()
        : Optional.of("the clock gives its transform and no paths");
  }

  /** Returns the powers for which every asset's price has a mean on every date. */
  public static Strip strip(Valuation valuation) {
    Increments increments = valuation.increments().orElse(null);
    ClockedSteps clocked = valuation.clockedSteps().orElse(null);
    if (increments == null && clocked == null) {
      return ((PathModel) valuation.model()).strip(valuation.schedule().maturity());
    }
    return IntStream.range(0, valuation.model().assets())
        .mapToObj(
            asset ->
                increments != null
                    ? increments.strip(asset)
                    : Objects.requireNonNull(clocked).strip(asset))
        .reduce(Strip.ALL, Strip::intersect);
  }

  PathRequest request(Valuation valuation) {
    return samplers.request(valuation);
  }

  synchronized PathGenerator of(PathRequest request) {
    Valuation valuation = request.valuation();
    if (valuation.increments().isPresent()) {
      return IndependentStepGenerator.of(request);
    }
    if (valuation.model() instanceof PathModel model) {
      return model.paths(request);
    }
    int count = valuation.clockedSteps().orElseThrow().clocks();
    ClockedGenerator first = original;
    List<DrawnClock> clocks = new ArrayList<>();
    for (int c = 0; c < count; c++) {
      clocks.add(
          first == null
              ? DrawnClock.of(request, c, contract, clockGoal / count)
              : first.clocks().get(c).movedTo(request, c, contract, clockGoal / count));
    }
    ClockedGenerator generator = new ClockedGenerator(request, List.copyOf(clocks));
    original = first == null ? generator : first;
    return generator;
  }
}

package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.Checks;
import dev.saltus.api.InvalidInputException;
import dev.saltus.api.clock.ClockRequest;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.api.clock.PathClock;
import dev.saltus.api.clock.TimeChange;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.path.PathRequest;
import dev.saltus.api.pricing.ClockedSteps;
import dev.saltus.api.pricing.Valuation;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.montecarlo.internal.clock.LevyOnClock;
import dev.saltus.pricers.montecarlo.internal.clock.SubstepBias;
import dev.saltus.pricers.montecarlo.internal.clock.TimeRange;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * One clock of a valuation, and the process on it, ready to be drawn. A Greek's scenario keeps the
 * job's substeps and ladder, and so its uniforms. Immutable.
 *
 * @param stepper draws the clock
 * @param brownian the process, if it is a Brownian motion, which needs no table
 * @param ladder draws any other process
 * @param schemeError the bias, as a share of the scale, that moves smoothly with a Greek's variable
 */
record DrawnClock(
    List<Integer> substeps,
    ClockStepper stepper,
    @Nullable Decomposition<?> brownian,
    @Nullable LevyOnClock ladder,
    double schemeError) {
  /**
   * Of the bias that a clock may add: the share of its substeps, and of each part of a ladder's.
   */
  private static final double SUBSTEP_SHARE = 0.75;

  private static final double LADDER_SHARE = 0.25;

  /** A path may be wrong with this share of the chance that a table's draw may be. */
  private static final double TRUNCATION_SHARE = 0.1;

  /**
   * Prepares a clock of the job's own valuation.
   *
   * @param contract the job's valuation, whose dates the request may have added to
   * @param goal the bias that it may add, as a share of the scale
   */
  static DrawnClock of(PathRequest request, int index, Valuation contract, double goal) {
    ClockedSteps steps = request.valuation().clockedSteps().orElseThrow();
    PathClock clock = (PathClock) steps.clock(index);
    double[] lengths = lengths(steps);
    SubstepBias bias = new SubstepBias(contract, index);
    int[] parts = bias.substeps(lengths, SUBSTEP_SHARE * goal);
    List<Integer> substeps = Arrays.stream(parts).boxed().toList();
    ClockStepper stepper =
        clock.stepper(ClockRequest.of(lengths, parts, TRUNCATION_SHARE * request.accuracy()));
    TimeChange widest = widest(steps, index);
    double error = bias.with(lengths, parts);
    double shown = TimeRange.meanTime(clock, Arrays.stream(lengths).sum());
    if (shown > 0) {
      // A price moves with the log of the time shown by less than half the log-return's deviation.
      error +=
          stepper.errorBound(
              Math.min(Dispersion.of(contract), 1) / (2 * shown), Math.abs(widest.leverage()));
    }
    Decomposition<?> brownian = brownian(widest.process());
    if (brownian != null || shown == 0) {
      return new DrawnClock(substeps, stepper, brownian, null, error);
    }
    TimeRange range = TimeRange.of(clock, lengths, LADDER_SHARE * goal / 2);
    double jump = SubstepBias.largestJump(contract);
    LevyOnClock ladder =
        LevyOnClock.of(
            widest.process(),
            range,
            tabulation(request, index),
            widest.scale(),
            jump,
            LADDER_SHARE * goal);
    return new DrawnClock(
        substeps,
        stepper,
        null,
        ladder,
        error + range.lotError() + ladder.interpolationError(widest.scale(), jump));
  }

  /** Returns the same clock in a Greek's scenario. */
  DrawnClock movedTo(PathRequest request, int index, Valuation contract, double goal) {
    ClockedSteps steps = request.valuation().clockedSteps().orElseThrow();
    ClockRequest moved =
        ClockRequest.of(
                lengths(steps),
                substeps.stream().mapToInt(parts -> parts).toArray(),
                TRUNCATION_SHARE * request.accuracy())
            .movedFrom(stepper);
    ClockStepper own = ((PathClock) steps.clock(index)).stepper(moved);
    Checks.require(
        own.dimensions() == stepper.dimensions(),
        "clock",
        own.dimensions() + " uniforms",
        "take the job's own " + stepper.dimensions() + " uniforms for a Greek");
    LevyModel process = steps.timeChange(0, index).process();
    if (ladder != null) {
      return new DrawnClock(
          substeps, own, null, ladder.movedTo(process, tabulation(request, index)), schemeError);
    }
    // A Greek in a rate of jumps of 0 turns a Brownian motion into a process that needs tables.
    Decomposition<?> still = brownian(process);
    return new DrawnClock(
        substeps,
        own,
        still,
        still == null ? of(request, index, contract, goal).ladder : null,
        schemeError);
  }

  private static double[] lengths(ClockedSteps steps) {
    return IntStream.range(0, steps.dates()).mapToDouble(steps::length).toArray();
  }

  /** Returns the time change of the asset that loads most on a clock. */
  static TimeChange widest(ClockedSteps steps, int index) {
    return IntStream.range(0, steps.assets())
        .mapToObj(asset -> steps.timeChange(asset, index))
        .max(Comparator.comparingDouble(change -> Math.abs(change.scale())))
        .orElseThrow();
  }

  private static @Nullable Decomposition<?> brownian(LevyModel process) {
    if (process.atomRate() == 0) {
      return new Decomposition<>(0, 0, List.of());
    }
    return process
        .poissonJumps()
        .filter(whole -> whole.parts().stream().allMatch(jumps -> jumps.rate() == 0))
        .orElse(null);
  }

  private static Function<StepLaw, QuantileTable> tabulation(PathRequest request, int index) {
    ClockedSteps steps = request.valuation().clockedSteps().orElseThrow();
    DoubleSummaryStatistics scales =
        IntStream.range(0, steps.assets())
            .mapToDouble(asset -> steps.timeChange(asset, index).scale())
            .summaryStatistics();
    return law ->
        request
            .sampler(law, Math.min(scales.getMin(), 0), Math.max(scales.getMax(), 0))
            .table()
            .orElseThrow(
                () ->
                    new InvalidInputException(
                        "sampler",
                        "sampler must be inversion for a model on a clock, whose steps take every length"));
  }

  /** Returns a bound on the error of the tables in one step. */
  double tableError() {
    return ladder == null ? 0 : ladder.tableError();
  }
}

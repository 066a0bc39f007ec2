package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;

/**
 * Madan and Yor's CGMY: Brownian motion on a clock whose jumps above a threshold are drawn one by
 * one, while the smaller ones are replaced by their mean. The mean is kept exactly. With w the
 * variance that the clock loses, the variance of X falls by θ²w and its fourth cumulant by about
 * 3w.
 */
final class MadanYorSampler implements IncrementSampler {
  private static final String NAME = "madan-yor";
  private static final Parameter<Double> THRESHOLD =
      Parameter.number(
              "threshold", Range.positive(), "the smallest jump of the clock that is drawn")
          .withDefault(1e-5);

  private final double threshold;

  MadanYorSampler(double threshold) {
    this.threshold = threshold;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<TemperedStable> whole =
        SamplerRefusals.requireTemperedStable(NAME, request.model());
    double time = request.time();
    List<MadanYorClock> clocks = clocks(whole.parts());
    List<IncrementTerm> terms = new ArrayList<>();
    // The parts are centred and Brownian motion on a clock is not, so its mean leaves the drift.
    double drift = whole.mean();
    for (MadanYorClock clock : clocks) {
      Checks.require(
          threshold <= clock.largestThreshold(),
          THRESHOLD.name(),
          threshold,
          "be at most 36 / (G + M)^2, which is about " + Checks.rounded(clock.largestThreshold()));
      terms.add(onClock(clock.over(time, threshold), clock.theta()));
      drift -= clock.theta() * clock.mean();
    }
    Decomposition<MadanYorClock> onClocks = new Decomposition<>(drift, whole.variance(), clocks);
    return DecomposedStep.of(NAME, onClocks, time, terms, bias(clocks, time))
        .withChoices(Map.of(THRESHOLD.name(), threshold));
  }

  /** Pairs each upward part with a downward one of the same activity and index. */
  private static List<MadanYorClock> clocks(List<TemperedStable> parts) {
    List<TemperedStable> unpaired = new ArrayList<>(parts);
    List<MadanYorClock> clocks = new ArrayList<>();
    while (!unpaired.isEmpty()) {
      TemperedStable first = unpaired.remove(0);
      TemperedStable second =
          unpaired.stream()
              .filter(other -> other.upward() != first.upward())
              .filter(other -> other.activity() == first.activity())
              .filter(other -> other.index() == first.index())
              .findFirst()
              .orElseThrow(
                  () ->
                      SamplerRefusals.of(NAME, "its upward and downward jumps must share C and Y"));
      unpaired.remove(second);
      double down = first.upward() ? second.decay() : first.decay();
      double up = first.upward() ? first.decay() : second.decay();
      clocks.add(new MadanYorClock(first.activity(), down, up, first.index()));
    }
    return clocks;
  }

  private SamplerBias bias(List<MadanYorClock> clocks, double time) {
    if (clocks.isEmpty()) {
      return SamplerBias.NONE;
    }
    double variance = 0;
    double fourth = 0;
    double wholeFourth = 0;
    for (MadanYorClock clock : clocks) {
      double lost = clock.smallJumpMoment(2, threshold);
      variance += clock.theta() * clock.theta() * lost;
      fourth += 3 * lost;
      wholeFourth += clock.fourthCumulant();
    }
    return SamplerBias.ofSmallJumps(
        "The sampler madan-yor is biased: it replaces the clock's small jumps by their mean, which"
            + (" loses a variance of " + Checks.rounded(variance) + " a year and about ")
            + Checks.rounded(100 * fourth / wholeFourth)
            + "% of the fourth cumulant. A lower threshold lessens it.",
        time * clocks.stream().mapToDouble(clock -> clock.rate(threshold)).min().orElseThrow());
  }

  private static ClockedTerm onClock(PoissonSum clock, double theta) {
    return new ClockedTerm(
        theta,
        1,
        random -> {
          DoubleSupplier elapsed = clock.drawnFrom(random);
          return unused -> elapsed.getAsDouble();
        },
        clock.cost());
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    SamplerFactory() {
      super(
          IncrementSampler.class,
          NAME,
          "CGMY as Brownian motion on a clock without its small jumps; biased",
          THRESHOLD);
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      return new MadanYorSampler(arguments.get(THRESHOLD));
    }
  }
}

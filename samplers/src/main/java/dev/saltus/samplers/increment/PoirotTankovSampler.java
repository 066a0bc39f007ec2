package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.ArrayList;
import java.util.List;

/**
 * Poirot and Tankov's change of measure: tempered stable jumps are drawn as stable ones, and each
 * draw is weighted by the tempering. It is exact, and serves one date.
 */
final class PoirotTankovSampler implements IncrementSampler {
  private static final String NAME = "poirot-tankov";

  /** Beyond this mean square a few draws carry all the weight, and a sample's error misleads. */
  private static final double LARGEST_MEAN_SQUARE = 1000;

  /** The log of a double's relative rounding error. */
  private static final double LOG_ROUNDING = -36;

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<TemperedStable> whole =
        SamplerRefusals.requireTemperedStable(NAME, request.model());
    List<WeightedStable> terms = new ArrayList<>();
    double logMeanSquare = 0;
    for (TemperedStable part : whole.parts()) {
      checkTail(part, part.upward() ? request.highestMoment() : -request.lowestMoment());
      StableLaw law = StableLaw.of(NAME, part, request.time());
      logMeanSquare += law.logLaplace(2 * part.decay()) - 2 * law.logLaplace(part.decay());
      terms.add(new WeightedStable(law));
    }
    if (logMeanSquare > Math.log(LARGEST_MEAN_SQUARE)) {
      throw SamplerRefusals.of(
          NAME,
          "its jumps are so far from stable that the weights' mean square is exp("
              + Checks.rounded(logMeanSquare)
              + "), and no error bar would hold above 1000");
    }
    return DecomposedStep.of(NAME, whole, request.time(), terms, SamplerBias.NONE);
  }

  /** The draws whose weight underflows must carry no part of the moment. */
  private static void checkTail(TemperedStable part, double moment) {
    if (DecomposedStep.LOWEST_LOG_WEIGHT * (1 - moment / part.decay()) > LOG_ROUNDING) {
      throw SamplerRefusals.of(
          NAME,
          "with jumps that decay at only "
              + Checks.text(part.decay())
              + ", prices that overflow still count in the mean");
    }
  }

  private record WeightedStable(StableLaw law) implements IncrementTerm {
    @Override
    public void addTo(Draws draws, int firstDimension) {
      double decay = law.part().decay();
      double mean = law.temperedMean(decay);
      double logNorm = law.logLaplace(decay);
      double[] angles = draws.uniforms(firstDimension);
      double[] radii = draws.uniforms(firstDimension + 1);
      double[] increments = draws.increments();
      double[] logWeights = draws.weights();
      for (int i = 0; i < draws.count(); i++) {
        double draw = law.draw(angles[i], -Math.log(radii[i]));
        increments[i] += law.part().sign() * (draw - mean);
        logWeights[i] -= decay * draw + logNorm;
      }
    }

    @Override
    public double cost() {
      return StableLaw.COST;
    }

    @Override
    public int dimensions() {
      return 2;
    }

    @Override
    public boolean isWeighted() {
      return true;
    }
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    SamplerFactory() {
      super(
          IncrementSampler.class,
          NAME,
          "Tempered stable jumps as weighted stable ones; exact, for one date only");
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      return new PoirotTankovSampler();
    }
  }
}

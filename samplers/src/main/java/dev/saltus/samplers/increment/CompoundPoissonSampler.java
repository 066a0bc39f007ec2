package dev.saltus.samplers.increment;

import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.List;

/** Draws a diffusion and each of finitely many jumps. It is exact. */
final class CompoundPoissonSampler implements IncrementSampler {
  private static final String NAME = "compound-poisson";
  private static final double JUMP_COST = 4;

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<PoissonJumps> whole =
        request
            .model()
            .poissonJumps()
            .orElseThrow(
                () -> SamplerRefusals.of(NAME, "it is not declared to have finitely many jumps"));
    List<PoissonSum> terms =
        whole.parts().stream()
            .map(part -> new PoissonSum(0, part.rate() * request.time(), part.sizes(), JUMP_COST))
            .toList();
    return DecomposedStep.of(NAME, whole, request.time(), terms, SamplerBias.NONE);
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    SamplerFactory() {
      super(IncrementSampler.class, NAME, "Every jump of a model that has finitely many; exact");
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      return new CompoundPoissonSampler();
    }
  }
}

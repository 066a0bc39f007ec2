package dev.saltus.samplers.increment;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The built-in samplers that use a model's structure. */
public final class IncrementSamplersPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        SubordinationSampler.SamplerFactory.class,
        CompoundPoissonSampler.SamplerFactory.class,
        AcceptanceRejectionSampler.SamplerFactory.class,
        MadanYorSampler.SamplerFactory.class,
        RosinskiSampler.SamplerFactory.class,
        PoirotTankovSampler.SamplerFactory.class);
  }
}

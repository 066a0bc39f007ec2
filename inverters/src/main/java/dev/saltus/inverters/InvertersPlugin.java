package dev.saltus.inverters;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The inverters, and the sampler that draws from their tables. */
public final class InvertersPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(
        AutoInverter.InverterFactory.class,
        SinhInverter.InverterFactory.class,
        HilbertInverter.InverterFactory.class,
        FilonInverter.InverterFactory.class,
        FractionalFftInverter.InverterFactory.class,
        DensityInverter.InverterFactory.class,
        InversionSampler.SamplerFactory.class);
  }
}

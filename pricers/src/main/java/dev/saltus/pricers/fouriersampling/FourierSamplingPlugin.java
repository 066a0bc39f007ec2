package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Plugin;
import java.util.List;

/** The method that samples in the Fourier domain. */
public final class FourierSamplingPlugin implements Plugin {
  @Override
  public List<Class<? extends Factory<?>>> factories() {
    return List.of(FourierSamplingPricer.PricerFactory.class);
  }
}

package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Pricer;
import dev.saltus.pricers.internal.sampling.Goal;

/** Builds the method from a job's keys. */
final class FourierSamplingFactory extends Factory<Pricer> {
  static final String NAME = "fourier-sampling";

  FourierSamplingFactory() {
    super(
        Pricer.class,
        NAME,
        "Importance sampling of Parseval's integral: no paths, no tables and no bias",
        Goal.TOLERANCE,
        Goal.PATHS,
        Goal.MAX_SECONDS,
        Goal.SOURCE,
        Settings.DENSITY,
        Settings.FORM,
        Settings.DAMPING,
        Settings.ALPHA,
        Settings.THETA);
  }

  @Override
  public Pricer create(Arguments arguments) {
    return new FourierSamplingPricer(Goal.of(arguments), Settings.of(arguments));
  }
}

package dev.saltus.models;

import dev.saltus.api.model.PoissonJumps;
import org.apache.commons.rng.sampling.distribution.AhrensDieterMarsagliaTsangGammaSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/** Laws of a jump. The JDK's own normal and exponential draws differ between its releases. */
final class JumpSizes {
  private JumpSizes() {}

  static PoissonJumps.Sizes normal(double mean, double deviation) {
    return random -> {
      ContinuousSampler normal = ZigguratSampler.NormalizedGaussian.of(random::nextLong);
      return () -> mean + deviation * normal.sample();
    };
  }

  /** Returns a gamma law times a scale of either sign. */
  static PoissonJumps.Sizes gamma(double shape, double scale) {
    return random -> {
      ContinuousSampler gamma =
          shape == 1
              ? ZigguratSampler.Exponential.of(random::nextLong)
              : AhrensDieterMarsagliaTsangGammaSampler.of(random::nextLong, shape, 1);
      return () -> scale * gamma.sample();
    };
  }
}

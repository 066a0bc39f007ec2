package dev.saltus.models;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.numerics.special.ComplexMath;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** What a Brownian term with volatility sigma, which may be 0, does to a model of jumps. */
final class Diffusion {
  static final Parameter<Double> SIGMA =
      Parameter.number("sigma", Range.nonNegative(), "volatility of the Brownian part")
          .typically(0.05, 0.4);

  private Diffusion() {}

  static Complex exponent(double sigma, Complex u, Complex jumps) {
    return sigma == 0 ? jumps : ComplexMath.normalExponent(u, 0, sigma).add(jumps);
  }

  static double cone(double sigma, double jumpCone) {
    return sigma == 0 ? jumpCone : Math.min(jumpCone, Math.PI / 4);
  }

  static double atomRate(double sigma, double jumpRate) {
    return sigma == 0 ? jumpRate : Double.POSITIVE_INFINITY;
  }

  static Optional<Cumulants> cumulants(double sigma, Cumulants jumps) {
    return Optional.of(jumps.plus(new Cumulants(0, sigma * sigma, 0, 0)));
  }

  static <P> Optional<Decomposition<P>> decomposition(double sigma, List<P> parts) {
    return Optional.of(new Decomposition<>(0, sigma * sigma, parts));
  }

  /** Completes the tilt of a model whose jumps are tilted: the Brownian term gains a mean. */
  static LevyModel tilted(double sigma, double theta, LevyModel withTiltedJumps) {
    double mean = sigma * sigma * theta;
    return mean == 0 ? withTiltedJumps : new ShiftedDiffusion(withTiltedJumps, mean);
  }
}

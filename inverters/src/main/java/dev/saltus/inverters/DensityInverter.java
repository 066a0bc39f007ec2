package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.model.Density;
import dev.saltus.inverters.internal.density.LobattoCdf;
import dev.saltus.inverters.internal.density.NewtonQuantiles;
import dev.saltus.numerics.law.Moments;
import java.util.Optional;

/**
 * Derflinger, Hörmann and Leydold's inversion from a density alone: {@link LobattoCdf} integrates
 * it, and {@link NewtonQuantiles} inverts the result.
 */
final class DensityInverter extends BuiltInInverter {
  /** Rounding in the sum of the subintervals allows no finer one. */
  private static final double FINEST_RESOLUTION = 2e-14;

  /** The u-resolution that is reached however loose the request. */
  private static final double RESOLUTION = 1e-10;

  DensityInverter() {
    super("density");
  }

  @Override
  public Optional<String> objection(InversionRequest request) {
    Optional<Density> density = request.law().density();
    if (request.law().atom() > NEGLIGIBLE_ATOM) {
      return Optional.of("the law has an atom");
    }
    if (density.isEmpty()) {
      return Optional.of("the model has no density in closed form for this length of time");
    }
    return hasPole(density.get(), 1) || hasPole(density.get(), -1)
        ? Optional.of("the density is unbounded over so short a time")
        : Optional.empty();
  }

  private static boolean hasPole(Density density, double side) {
    return density.log(side * 1e-120) > density.log(side * 1e-60) + 1e-3;
  }

  @Override
  Cdf cdf(InversionRequest request) {
    CharacteristicFunction law = request.law();
    double resolution = Math.max(FINEST_RESOLUTION, Math.min(RESOLUTION, request.tolerance()));
    return new LobattoCdf(law.density().orElseThrow(), Moments.of(law), resolution);
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(
          new DensityInverter(),
          "Derflinger, Hörmann and Leydold's polynomials. Needs a bounded density.");
    }
  }
}

package dev.saltus.pricers.fourier;

import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.pricing.Pricer;
import java.util.Locale;

/** Builds {@link FourierPricer} from a job's keys. */
final class FourierFactory extends Factory<Pricer> {
  FourierFactory() {
    super(
        Pricer.class,
        FourierPricer.NAME,
        "deterministic prices by contour integral, cosine series or convolution",
        FourierPricer.TOLERANCE,
        FourierPricer.MAX_SECONDS,
        FourierPricer.SCHEME);
  }

  @Override
  public Pricer create(Arguments arguments) {
    FourierPricer pricer = FourierPricer.DEFAULT;
    pricer = arguments.find(FourierPricer.TOLERANCE).map(pricer::withTolerance).orElse(pricer);
    pricer = arguments.find(FourierPricer.MAX_SECONDS).map(pricer::withMaxSeconds).orElse(pricer);
    return arguments
        .find(FourierPricer.SCHEME)
        .map(key -> SchemeKind.valueOf(key.toUpperCase(Locale.ROOT)))
        .map(pricer::withScheme)
        .orElse(pricer);
  }
}

package dev.saltus.inverters;

import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.Strip;
import dev.saltus.numerics.law.Moments;

/** Chooses the fastest inverter that what the model declares allows. */
final class AutoInverter extends BuiltInInverter {
  /** Beyond this many terms in Hilbert's sum, Filon's panels are quicker. */
  private static final int FEW_TERMS = 1 << 13;

  /**
   * With less room to shift them, Hilbert's two lines cannot follow a tail as far as E[exp(X)]
   * needs.
   */
  private static final double WIDE_STRIP = 3;

  AutoInverter() {
    super("auto");
  }

  static BuiltInInverter choose(InversionRequest request) {
    BuiltInInverter sinh = new SinhInverter();
    if (sinh.objection(request).isEmpty()) {
      return sinh;
    }
    Strip strip = request.law().strip();
    boolean wide =
        Math.min(-strip.lower(), strip.upper()) >= WIDE_STRIP
            && Moments.of(request.law()).width() * WIDE_STRIP <= 1;
    HilbertInverter hilbert = new HilbertInverter();
    return wide && hilbert.servesWithin(FEW_TERMS, request) ? hilbert : new FilonInverter();
  }

  @Override
  Cdf cdf(InversionRequest request) {
    return choose(request).cdf(request);
  }

  static final class InverterFactory extends FixedFactory {
    InverterFactory() {
      super(new AutoInverter(), "The fastest inverter that can serve the model.");
    }
  }
}

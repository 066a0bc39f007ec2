package dev.saltus.inverters;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import java.util.Optional;

/** An inverter without parameters, whose refusal names one that can serve. */
abstract class BuiltInInverter implements CdfInverter {
  /** An atom below this is lost in rounding. */
  static final double NEGLIGIBLE_ATOM = 1e-18;

  private final String name;

  BuiltInInverter(String name) {
    this.name = name;
  }

  /** Returns its name in a job. */
  final String name() {
    return name;
  }

  @Override
  public final Cdf invert(InversionRequest request) {
    Optional<String> objection = objection(request);
    if (objection.isPresent()) {
      throw refusal(objection.get(), request);
    }
    try {
      return cdf(request);
    } catch (OutOfMemoryError e) {
      // Only a few large arrays were asked for, and they are garbage now.
      throw refusal("its grid does not fit in the Java heap", request);
    }
  }

  /** Returns the cdf of a law to which there is no objection. */
  abstract Cdf cdf(InversionRequest request);

  /** Returns whether a refusal should also ask for the model's cone. */
  boolean wantsCone(InversionRequest request) {
    return false;
  }

  /** Returns the failure that gives a reason, and names an inverter that can serve. */
  private PricingException refusal(String reason, InversionRequest request) {
    return new PricingException(
        "the inverter "
            + name()
            + " cannot serve this model: "
            + reason
            + ". Use "
            + AutoInverter.choose(request).name()
            + (wantsCone(request) ? ", or declare the model's cone" : ""));
  }

  /** A factory that always gives the same inverter. */
  abstract static class FixedFactory extends Factory<CdfInverter> {
    private final BuiltInInverter inverter;

    FixedFactory(BuiltInInverter inverter, String summary) {
      super(CdfInverter.class, inverter.name(), summary);
      this.inverter = inverter;
    }

    @Override
    public final CdfInverter create(Arguments arguments) {
      return inverter;
    }
  }
}

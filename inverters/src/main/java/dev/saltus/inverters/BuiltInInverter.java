package dev.saltus.inverters;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import java.util.Optional;

/** An inverter without parameters, which is its own factory. */
abstract class BuiltInInverter extends Factory<CdfInverter> implements CdfInverter {
  BuiltInInverter(String name, String summary) {
    super(CdfInverter.class, name, summary);
  }

  @Override
  public final CdfInverter create(Arguments arguments) {
    return this;
  }

  @Override
  public final Cdf invert(InversionRequest request) {
    Optional<String> objection = objection(request);
    if (objection.isPresent()) {
      throw refusal(objection.get(), request);
    }
    return cdf(request);
  }

  /** Returns the cdf of a law to which there is no objection. */
  abstract Cdf cdf(InversionRequest request);

  /** Returns the failure that gives a reason, and names an inverter that can serve. */
  final PricingException refusal(String reason, InversionRequest request) {
    return new PricingException(
        "the inverter "
            + name()
            + " cannot serve this model: "
            + reason
            + ". Use "
            + AutoInverter.choose(request).name());
  }
}

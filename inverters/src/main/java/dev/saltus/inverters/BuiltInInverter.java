package dev.saltus.inverters;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.Cdf;
import dev.saltus.api.inversion.CdfInverter;
import dev.saltus.api.inversion.InversionRequest;
import dev.saltus.api.model.CharacteristicFunction;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import java.util.Optional;

/** An inverter without parameters, which is its own factory. */
abstract class BuiltInInverter extends Factory<CdfInverter> implements CdfInverter {
  /** An atom below this is lost in rounding. */
  static final double NEGLIGIBLE_ATOM = 1e-18;

  /** The objection of a method whose work grows with the range of the characteristic function. */
  static final String TOO_SLOW =
      "its characteristic function decays too slowly along a straight line for this tolerance";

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
    try {
      return cdf(request);
    } catch (OutOfMemoryError e) {
      // Only a few large arrays were asked for, and they are garbage now.
      throw refusal("its grid does not fit in the Java heap", request);
    }
  }

  /** Returns the cdf of a law to which there is no objection. */
  abstract Cdf cdf(InversionRequest request);

  /** Returns a sum over values of the characteristic function, if it is finite. */
  static double finite(double sum) {
    if (!Double.isFinite(sum)) {
      throw new PricingException(
          "the model's transform is not finite inside its strip; check its exponent and strip");
    }
    return sum;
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
            + (request.law().cone() == 0 && reason.equals(TOO_SLOW)
                ? ", or declare the model's cone"
                : ""));
  }

  /** Returns why a method that rests on Chernoff's bounds and a decaying φ cannot serve a law. */
  static Optional<String> objectionToTruncation(CharacteristicFunction law) {
    if (law.strip().lower() == 0 || law.strip().upper() == 0) {
      return Optional.of("it needs exponential moments on both sides, and the strip ends at 0");
    }
    return law.atom() > NEGLIGIBLE_ATOM
        ? Optional.of("the law has an atom, so its characteristic function does not decay")
        : Optional.empty();
  }
}

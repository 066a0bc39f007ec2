package dev.saltus.api.inversion;

import dev.saltus.api.PricingException;
import dev.saltus.api.plugin.ExtensionPoint;
import java.util.Optional;

/** Computes a cdf from a characteristic function or a density. Immutable. */
@ExtensionPoint("inverter")
public interface CdfInverter {
  /** Returns why this inverter cannot serve the request, as a clause, or nothing if it can. */
  default Optional<String> objection(InversionRequest request) {
    return Optional.empty();
  }

  /**
   * Returns the cdf, within the request's tolerance unless its error bound says otherwise.
   *
   * @throws PricingException if it cannot serve the law
   */
  Cdf invert(InversionRequest request);
}

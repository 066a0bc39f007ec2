package dev.saltus.pricers.fourier;

import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Support;

/** Says why no scheme suits a valuation. The message is a clause, as {@link Support} wants it. */
final class Objection extends PricingException {
  private static final long serialVersionUID = 1;

  Objection(String clause) {
    super(clause);
  }
}

package dev.saltus.pricers.internal;

import dev.saltus.api.PricingException;
import dev.saltus.api.pricing.Support;

/** Says why a valid job is not one for a method, in a clause, as {@link Support} wants it. */
public final class UnsupportedJob extends PricingException {
  private static final long serialVersionUID = 1;

  public UnsupportedJob(String clause) {
    super(clause);
  }
}

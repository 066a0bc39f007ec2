package dev.saltus.pricers.fouriersampling;

import dev.saltus.api.PricingException;

/** Says why a valid job is not one for this method; the message is a clause. */
final class UnsupportedJob extends PricingException {
  private static final long serialVersionUID = 1;

  UnsupportedJob(String objection) {
    super(objection);
  }
}

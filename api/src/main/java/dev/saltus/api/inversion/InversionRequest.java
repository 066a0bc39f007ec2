package dev.saltus.api.inversion;

import dev.saltus.api.Checks;
import dev.saltus.api.model.CharacteristicFunction;

/** A law, and how closely its cdf is wanted. */
public final class InversionRequest {
  private final CharacteristicFunction law;
  private final double tolerance;

  private InversionRequest(CharacteristicFunction law, double tolerance) {
    this.law = law;
    this.tolerance = Checks.positive("tolerance", tolerance);
  }

  /** Returns a request for an absolute error of {@code tolerance} in the cdf. */
  public static InversionRequest of(CharacteristicFunction law, double tolerance) {
    return new InversionRequest(law, tolerance);
  }

  /** Returns the law. */
  public CharacteristicFunction law() {
    return law;
  }

  /** Returns the absolute error allowed in the cdf. */
  public double tolerance() {
    return tolerance;
  }
}

package dev.saltus.benchmarks.validation;

import dev.saltus.api.pricing.Estimate;
import java.util.Locale;

/**
 * One price or Greek beside its opinion.
 *
 * @param quantity {@link #PRICE}, or the name of a Greek
 */
record Finding(String quantity, Estimate stated, Opinion opinion) {
  static final String PRICE = "price";

  /** An opinion can test an interval only if its own is at most this share of it. */
  private static final double SHARP = 0.2;

  boolean isPrice() {
    return quantity.equals(PRICE);
  }

  /**
   * Returns the gap in errors. One error is half of the two sampling half-widths, added in
   * quadrature, plus both numerical errors.
   */
  double errorsOff() {
    Estimate other = opinion.estimate();
    double error =
        Math.hypot(stated.samplingHalfWidth(), other.samplingHalfWidth()) / 2
            + stated.numericalError().orElse(0)
            + other.numericalError().orElse(0);
    return gap() / (error + Math.ulp(other.value()));
  }

  /** Returns whether the result claims a whole interval, and the opinion can test that. */
  boolean testsInterval() {
    return stated.numericalError().isPresent()
        && opinion.estimate().halfWidth() <= SHARP * stated.halfWidth();
  }

  /** Returns whether the result's own interval holds the opinion, with no allowance for that. */
  boolean isInside() {
    return gap() <= stated.halfWidth();
  }

  private double gap() {
    return Math.abs(stated.value() - opinion.estimate().value());
  }

  String describe() {
    return String.format(
        Locale.ROOT,
        "%s %.10g ± %.2g against %.10g ± %.2g (%s): %.1f errors",
        quantity,
        stated.value(),
        stated.halfWidth(),
        opinion.estimate().value(),
        opinion.estimate().halfWidth(),
        opinion.source(),
        errorsOff());
  }
}

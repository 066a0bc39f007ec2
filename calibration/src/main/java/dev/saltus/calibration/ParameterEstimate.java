package dev.saltus.calibration;

import java.util.Locale;
import java.util.OptionalDouble;

/**
 * What a fit found out about one parameter.
 *
 * @param standardError from the curvature at the optimum; absent where that means nothing
 */
public record ParameterEstimate(
    String name, double value, OptionalDouble standardError, Status status) {
  /** How far the value can be relied on. */
  public enum Status {
    /** The data determine it. */
    FITTED,
    /** It was held. */
    FIXED,
    /** The fit would take it beyond what the model allows. */
    ON_BOUND,
    /** Very different values fit about as well. */
    UNDETERMINED;

    /** Returns it in words, such as "on bound". */
    public String words() {
      return name().toLowerCase(Locale.ROOT).replace('_', ' ');
    }
  }
}

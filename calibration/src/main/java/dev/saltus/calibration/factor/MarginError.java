package dev.saltus.calibration.factor;

import dev.saltus.api.model.Cumulants;
import java.util.OptionalDouble;

/**
 * How far an asset's law in a factor model lies from its margin.
 *
 * @param margin the margin's cumulants over a year
 * @param cumulants the factor model's, less those
 * @param volatilityRmse between the implied volatilities of the two, for options of {@link
 *     #MATURITY} years within two standard deviations of the forward; absent if the margin has no
 *     forward
 */
public record MarginError(
    String name, Cumulants margin, Cumulants cumulants, OptionalDouble volatilityRmse) {
  /** The maturity in years at which prices are compared. */
  public static final double MATURITY = 0.5;
}

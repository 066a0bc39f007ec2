package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import org.jspecify.annotations.Nullable;

/**
 * The units in which a chain's file is written. Each that is null is told from the file.
 *
 * @param strikeScale what the file's strikes are multiplied by: 1000 if 4400000 stands for 4400
 * @param volatility that of implied volatilities without a percent sign
 */
public record ChainUnits(
    @Nullable PriceUnit price, @Nullable Double strikeScale, @Nullable VolatilityUnit volatility) {
  /** Takes all from the file. */
  public static final ChainUnits DETECT = new ChainUnits(null, null, null);

  /** What a price of 1 is worth. */
  public enum PriceUnit {
    /** One of the currency of the strikes. */
    CURRENCY,
    /** A hundredth of that, as with prices in cents or for a contract of 100. */
    CENTS,
    /** One of the underlying, as with options on coins. */
    UNDERLYING
  }

  /** How a volatility of 20% is written. */
  public enum VolatilityUnit {
    /** 0.2 */
    FRACTION,
    /** 20 */
    PERCENT
  }

  /** Checks the scale. */
  public ChainUnits {
    if (strikeScale != null) {
      Checks.positive("strikeScale", strikeScale);
    }
  }
}

package dev.saltus.api.market;

import dev.saltus.api.Checks;
import java.util.List;

/**
 * One underlying.
 *
 * @param name by which contracts and Greeks refer to it
 * @param spot today's price, above 0
 * @param dividendYield continuous yields
 * @param dividends proportional dividends on dates, on top of the yield
 */
public record Asset(String name, double spot, Curve dividendYield, List<Dividend> dividends) {
  /** Checks the spot. */
  public Asset {
    Checks.positive("spot", spot);
    dividends = List.copyOf(dividends);
  }

  /** Returns an asset with a flat dividend yield. */
  public static Asset of(String name, double spot, double dividendYield) {
    return new Asset(name, spot, Curve.flat(Checks.finite("dividend", dividendYield)), List.of());
  }

  /** Returns a copy with another spot. */
  public Asset withSpot(double newSpot) {
    return new Asset(name, newSpot, dividendYield, dividends);
  }
}

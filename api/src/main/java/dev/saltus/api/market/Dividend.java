package dev.saltus.api.market;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;

/**
 * A proportional dividend. A price observed at its time is already without it.
 *
 * @param time in years, above 0
 * @param fraction of the price that is paid, in [0, 1)
 */
public record Dividend(double time, double fraction) {
  /** Checks the ranges. */
  public Dividend {
    Checks.positive("time", time);
    new Range(0, true, 1, false).check("fraction", fraction);
  }
}

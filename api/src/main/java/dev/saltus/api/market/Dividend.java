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
  /** The relative slack that lets a dividend typed as 0.25 meet a date computed as 3 × (1/12). */
  static final double SAME_TIME = 1e-12;

  /** Checks the ranges. */
  public Dividend {
    Checks.positive("time", time);
    new Range(0, true, 1, false).check("fraction", fraction);
  }

  /** Returns whether a price observed at a time is without this dividend. */
  public boolean isPaidBy(double date) {
    return time <= date * (1 + SAME_TIME);
  }
}

package dev.saltus.api.market;

import dev.saltus.api.Checks;

/**
 * A dividend of a fixed amount: the price drops by it, to no less than 0, and a price of 0 stays
 * there. A price observed at its time is already without it. A {@linkplain Dividend proportional
 * dividend} of the same time is paid first.
 *
 * @param time in years, above 0
 * @param amount in the units of the price, at least 0
 */
public record CashDividend(double time, double amount) {
  /** Checks the ranges. */
  public CashDividend {
    Checks.positive("time", time);
    Checks.nonNegative("amount", amount);
  }

  /** Returns whether a price observed at a time is without this dividend. */
  public boolean isPaidBy(double date) {
    return time <= date * (1 + Dividend.SAME_TIME);
  }

  /** Returns whether a date is this dividend's time, but for rounding. */
  public boolean isPaidAt(double date) {
    return isPaidBy(date) && date <= time * (1 + Dividend.SAME_TIME);
  }
}

package dev.saltus.calibration.chain;

import dev.saltus.api.Checks;
import dev.saltus.api.payoff.OptionType;

/**
 * The market in one option.
 *
 * @param root the start of its symbol, such as SPX or SPXW; empty if the file has none
 * @param bid 0 if there is none; a single price stands for both bid and ask
 * @param ask 0 if there is none
 */
public record Quote(
    String root, Expiry expiry, OptionType type, double strike, double bid, double ask) {
  /** Checks the numbers. */
  public Quote {
    Checks.positive("strike", strike);
    Checks.finite("bid", bid);
    Checks.finite("ask", ask);
  }

  double mid() {
    return (bid + ask) / 2;
  }

  double spread() {
    return ask - bid;
  }

  boolean isTwoSided() {
    return bid > 0 && ask >= bid;
  }
}

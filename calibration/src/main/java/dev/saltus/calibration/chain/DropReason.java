package dev.saltus.calibration.chain;

import java.util.Locale;

/** Why a quote was not fitted. Each is counted once, under the first reason that applies. */
public enum DropReason {
  /** Its strike, expiry, type or price could not be read. */
  UNREADABLE,
  /** It was quoted on a date other than the one asked for. */
  OTHER_DATE,
  /** Its expiry was not asked for. */
  OTHER_EXPIRY,
  /** It expires on the date of the quotes, or before. */
  EXPIRED,
  /** Another root serves its expiry. */
  OTHER_ROOT,
  /** The same option is listed again, with a spread at least as narrow. */
  REPEATED,
  /** Nothing gives the forward of its expiry. */
  NO_FORWARD,
  /** The other side of its strike is out of the money. */
  IN_THE_MONEY,
  /** Its strike is too far from the forward. */
  OUTSIDE_MONEYNESS,
  /** Nobody bids for it. */
  NO_BID,
  /** Its ask is missing, or below its bid. */
  ASK_BELOW_BID,
  /** No volatility gives its price. */
  NO_IMPLIED_VOLATILITY,
  /** It is an arbitrage against the quotes of neighbouring strikes. */
  ARBITRAGE;

  /** Returns it in words, such as "in the money". */
  public String words() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}

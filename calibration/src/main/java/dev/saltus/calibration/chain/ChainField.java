package dev.saltus.calibration.chain;

import dev.saltus.calibration.chain.internal.reading.ColumnRole;
import java.util.List;

/** What a column of a chain can hold. Each is known by its usual headers, in any letter case. */
public enum ChainField {
  /** The date of expiry; under the header "maturity", perhaps a time in years. */
  EXPIRY,
  /** The time to expiry in years. */
  YEARS,
  /** The time to expiry in calendar days. */
  DAYS,
  /** The date of the quotes. */
  DATE,
  /** The underlying's price. */
  SPOT,
  /** The option's symbol, which may give its root, expiry, type and strike. */
  SYMBOL,
  /** The root of the symbol. */
  ROOT,
  /** American or European. */
  STYLE,
  /** The strike. */
  STRIKE,
  /** Call or put. */
  TYPE,
  /** The bid. */
  BID,
  /** The ask. */
  ASK,
  /** One price, used only where there is no bid and ask. */
  PRICE,
  /** An implied volatility, used only where there is no price. */
  VOLATILITY,
  /** The call's bid, in a row that has both sides. */
  CALL_BID,
  /** The call's ask. */
  CALL_ASK,
  /** The call's one price. */
  CALL_PRICE,
  /** The put's bid. */
  PUT_BID,
  /** The put's ask. */
  PUT_ASK,
  /** The put's one price. */
  PUT_PRICE;

  /** Returns the headers by which it is known, the most telling first. */
  public List<String> headers() {
    return role().headers();
  }

  /** Returns its name in a flag, such as {@code call-bid}. */
  public String key() {
    return role().key();
  }

  ColumnRole role() {
    return ColumnRole.valueOf(name());
  }
}

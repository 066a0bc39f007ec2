package dev.saltus.calibration.chain;

import java.util.List;
import java.util.Locale;

/** What a column of a chain can hold. Each is known by its usual headers, in any letter case. */
public enum ChainField {
  /** The date of expiry; under the header "maturity", perhaps a time in years. */
  EXPIRY(
      "expiry",
      "expiration date",
      "expiration",
      "expiry date",
      "exp date",
      "expire date",
      "exdate",
      "exp",
      "expires",
      "maturity date",
      "maturity"),
  /** The time to expiry in years. */
  YEARS(
      "years",
      "T",
      "tau",
      "ttm",
      "time to maturity",
      "time to expiry",
      "years to expiry",
      "years to maturity"),
  /** The time to expiry in calendar days. */
  DAYS("dte", "days", "days to expiry", "days to expiration", "days to maturity"),
  /** The date of the quotes. */
  DATE(
      "quote date",
      "valuation date",
      "data date",
      "as of",
      "as of date",
      "trade date",
      "date",
      "quote datetime"),
  /** The underlying's price. */
  SPOT("spot", "spot price", "underlying price", "underlying last", "stock price", "S0"),
  /** The option's symbol, which may give its root, expiry, type and strike. */
  SYMBOL("contract symbol", "contract name", "option symbol", "contract", "symbol"),
  /** The root of the symbol. */
  ROOT("root", "option root", "ticker", "underlying symbol"),
  /** American or European. */
  STYLE("exercise style", "exercise", "style"),
  /** The strike. */
  STRIKE("strike", "strike price", "K", "exercise price"),
  /** Call or put. */
  TYPE(
      "option type",
      "call/put",
      "put/call",
      "cp",
      "cp flag",
      "right",
      "type",
      "option",
      "kind",
      "side"),
  /** The bid. */
  BID("bid", "bid price", "best bid"),
  /** The ask. */
  ASK("ask", "ask price", "best ask", "offer", "best offer"),
  /** One price, used only where there is no bid and ask. */
  PRICE(
      "mid",
      "midpoint",
      "mid price",
      "mark",
      "price",
      "option price",
      "premium",
      "settlement",
      "settle",
      "last",
      "last price",
      "last sale",
      "close"),
  /** An implied volatility, used only where there is no price. */
  VOLATILITY("implied volatility", "implied vol", "iv", "volatility"),
  /** The call's bid, in a row that has both sides. */
  CALL_BID("call bid", "calls bid", "c bid", "bid call", "call bid price"),
  /** The call's ask. */
  CALL_ASK("call ask", "calls ask", "c ask", "ask call", "call ask price"),
  /** The call's one price. */
  CALL_PRICE("call mid", "call price", "call", "calls", "call last", "c last"),
  /** The put's bid. */
  PUT_BID("put bid", "puts bid", "p bid", "bid put", "put bid price"),
  /** The put's ask. */
  PUT_ASK("put ask", "puts ask", "p ask", "ask put", "put ask price"),
  /** The put's one price. */
  PUT_PRICE("put mid", "put price", "put", "puts", "put last", "p last");

  private final String headers;

  ChainField(String... headers) {
    this.headers = String.join(",", headers);
  }

  /** Returns the headers by which it is known, the most telling first. */
  public List<String> headers() {
    return List.of(headers.split(",", -1));
  }

  /** Returns its name in a flag, such as {@code call-bid}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

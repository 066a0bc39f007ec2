package dev.saltus.calibration.chain.internal.reading;

import java.util.List;
import java.util.Locale;

/** The headers behind each constant of the public {@code ChainField}, which says what it means. */
public enum ColumnRole {
  EXPIRY(
      "expiry,expiration date,expiration,expiry date,exp date,expire date,exdate,exp,expires,"
          + "maturity date,maturity,expiration timestamp,expiry group"),
  YEARS(
      "years,T,tau,ttm,time to maturity,time to expiry,years to expiry,years to maturity,"
          + "time to expiration,years to expiration,time to expiry years,time to maturity years,tte"),
  DAYS(
      "dte,days,days to expiry,days to expiration,days to maturity,days left,"
          + "time to expiry days,time to maturity days,time to expiration days,maturity days,T days"),
  DATE("quote date,valuation date,data date,as of,as of date,trade date,date,quote datetime"),
  SPOT(
      "spot,spot price,underlying price,underlying last,stock price,S0,"
          + "active underlying price,underlying value,index price,underlying"),
  SYMBOL("contract symbol,contract name,option symbol,instrument name,contract,symbol"),
  ROOT("root,option root,ticker,underlying symbol"),
  STYLE("exercise style,exercise,style"),
  STRIKE("strike,strike price,K,exercise price"),
  TYPE("option type,call/put,put/call,cp,cp flag,right,type,option,kind,side"),
  BID("bid,bid price,best bid,best bid price,closing bid,px bid,bid px"),
  ASK("ask,ask price,best ask,offer,best offer,best ask price,closing ask,px ask,ask px"),
  PRICE(
      "mid,midpoint,mid price,mark,price,option price,premium,settlement,settle,last,"
          + "last price,last sale,close,mark price,ltp,last traded price,px last"),
  VOLATILITY(
      "implied volatility,implied vol,iv,volatility,impl volatility,impl vol,"
          + "mark iv,mid iv,ivm"),
  CALL_BID("call bid,calls bid,c bid,bid call,call bid price"),
  CALL_ASK("call ask,calls ask,c ask,ask call,call ask price"),
  CALL_PRICE("call mid,call price,call,calls,call last,c last"),
  PUT_BID("put bid,puts bid,p bid,bid put,put bid price"),
  PUT_ASK("put ask,puts ask,p ask,ask put,put ask price"),
  PUT_PRICE("put mid,put price,put,puts,put last,p last");

  private final String headers;

  ColumnRole(String headers) {
    this.headers = headers;
  }

  /** Returns the headers by which it is known, the most telling first. */
  public List<String> headers() {
    return List.of(headers.split(",", -1));
  }

  /** Returns its name for users, such as {@code call-bid}. */
  public String key() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}

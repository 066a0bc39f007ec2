package dev.saltus.formats.text;

/**
 * Something that a caller can give to settle what its input leaves open. A {@link Message} names it
 * as Java does; the command line has a flag for each.
 */
public enum Hint {
  DECIMAL_MARK("Conventions.decimalMark"),
  DATE_ORDER("Conventions.dateOrder"),
  SHEET("the argument sheet"),
  CHAIN_COLUMNS("ChainHints.columns"),
  QUOTE_DATE("ChainHints.date"),
  ONLY_EXPIRY("ChainHints.expiry"),
  OPTION_TYPE("ChainHints.type"),
  STYLE("ChainHints.american"),
  PRICE_UNIT("ChainUnits.price"),
  STRIKE_SCALE("ChainUnits.strikeScale"),
  VOLATILITY_UNIT("ChainUnits.volatility"),
  EXPIRIES("Selection.expiries"),
  MONEYNESS("Selection.moneyness"),
  ROOT("Selection.root"),
  SPOT("Carry.spot"),
  RATE("Carry.rate"),
  DIVIDEND("Carry.dividend"),
  FORWARD("Carry.forward"),
  DISCOUNT("Carry.discount"),
  HISTORY_COLUMNS("HistoryHints.columns"),
  DATE_COLUMN("HistoryHints.dateColumn"),
  RETURNS("Content.LOG_RETURNS"),
  SIMPLE_RETURNS("Content.SIMPLE_RETURNS"),
  UNIT("HistoryHints.unit"),
  FROM("HistoryHints.from"),
  TO("HistoryHints.to"),
  HORIZON("HistoryHints.horizon"),
  WITHOUT_ZEROS("Returns.without(0)"),
  FIXING("ModelFamily.fixing"),
  SETTING("setting"),
  TIME("time"),
  ASSET("asset");

  private final String inJava;

  Hint(String inJava) {
    this.inJava = inJava;
  }

  /** Returns the member of a type, or the argument, by which a Java caller gives it. */
  public String inJava() {
    return inJava;
  }
}

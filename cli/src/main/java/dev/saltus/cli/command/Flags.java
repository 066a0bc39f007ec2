package dev.saltus.cli.command;

import dev.saltus.formats.text.Hint;
import dev.saltus.formats.text.Message;

/** Words the library's hints as the flags that give them. */
public final class Flags {

  private Flags() {}

  /** Returns a message as a user of the command line needs it. */
  public static String text(Message message) {
    return message.text(Flags::of);
  }

  /** Returns the flag that gives a hint. */
  public static String of(Hint hint) {
    return switch (hint) {
      case DECIMAL_MARK -> "--decimal";
      case DATE_ORDER -> "--date-order";
      case SHEET -> "--sheet";
      case CHAIN_COLUMNS -> "--columns";
      case QUOTE_DATE -> "--date";
      case OPTION_TYPE -> "--type";
      case STYLE -> "--style";
      case PRICE_UNIT -> "--price-unit";
      case STRIKE_SCALE -> "--strike-scale";
      case VOLATILITY_UNIT -> "--volatility-unit";
      case ONLY_EXPIRY, EXPIRIES -> "--expiry";
      case MONEYNESS -> "--moneyness";
      case ROOT -> "--root";
      case SPOT -> "--spot";
      case RATE -> "--rate";
      case DIVIDEND -> "--dividend";
      case FORWARD -> "--forward";
      case DISCOUNT -> "--discount";
      case HISTORY_COLUMNS -> "--column";
      case DATE_COLUMN -> "--date-column";
      case RETURNS -> "--returns";
      case SIMPLE_RETURNS -> "--simple-returns";
      case UNIT -> "--unit";
      case FROM -> "--from";
      case TO -> "--to";
      case HORIZON -> "--horizon";
      case WITHOUT_ZEROS -> "--drop-zeros";
      case FIXING -> "--fix";
      case SETTING -> "--set";
      case TIME -> "--time";
      case ASSET -> "--asset";
    };
  }
}

package dev.saltus.api.payoff;

/** The side of an option. */
public enum OptionType {
  /** Pays when the level ends above the strike. */
  CALL,
  /** Pays when the level ends below the strike. */
  PUT;

  /** Returns 1 for a call and −1 for a put. */
  public int sign() {
    return this == CALL ? 1 : -1;
  }
}

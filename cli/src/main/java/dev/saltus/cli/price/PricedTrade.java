package dev.saltus.cli.price;

import dev.saltus.api.pricing.Result;
import dev.saltus.assembly.CrossCheck;
import dev.saltus.assembly.Trade;
import java.util.Optional;

/** A trade with its result, and with the other methods' opinions if they were asked for. */
record PricedTrade(String name, Trade trade, Result result, Optional<CrossCheck> check) {
  /** The detail that Europeans have, and that gets a column in CSV. */
  static final String IMPLIED_VOLATILITY = "impliedVolatility";

  /** The detail that Americans have, and that gets a column where there is one. */
  static final String PREMIUM = "earlyExercisePremium";

  /** Returns the price times the quantity. */
  double value() {
    return trade.quantity() * result.price();
  }
}

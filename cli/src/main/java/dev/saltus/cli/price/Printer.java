package dev.saltus.cli.price;

import dev.saltus.assembly.Total;

/** Writes results as they arrive, in order and on one thread. */
interface Printer {
  /** Is called once before all else, unless the input is so bad that there is nothing to print. */
  default void begin() {}

  void priced(PricedTrade priced);

  void failed(FailedTrade failed);

  /** Follows the last trade of a book. */
  void total(Total total);

  /** Completes the output. */
  default void end() {}
}

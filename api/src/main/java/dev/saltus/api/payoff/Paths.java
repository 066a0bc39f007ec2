package dev.saltus.api.payoff;

import dev.saltus.api.Experimental;

/**
 * A block of simulated paths on a contract's dates, with one array across paths for each asset and
 * date. The arrays belong to the engine, may be longer than {@link #count}, and are for reading
 * only. Dates are counted from 0; today is not one of them unless the schedule says so.
 */
public interface Paths {
  /** Returns the number of paths. */
  int count();

  /** Returns the number of assets. */
  int assets();

  /** Returns the number of dates. */
  int dates();

  /** Returns today's price of an asset. */
  double spot(int asset);

  /** Returns the prices of an asset on a date. */
  double[] prices(int asset, int date);

  /** Returns log(price / spot) of an asset on a date. */
  double[] logReturns(int asset, int date);

  /**
   * Returns working space with an entry for each path, so that a payoff need not allocate. Each
   * slot from 0 up is another array, and its contents are undefined until written.
   */
  double[] scratch(int slot);

  /**
   * Returns, for a payoff with a {@link Trigger}, the chance that each path would have triggered on
   * this date, had it not been steered away. All are 0 on ordinary paths.
   */
  double[] triggerChances(int date);

  /**
   * Returns the number of random clocks whose rates these paths show; 0 without stochastic
   * volatility.
   */
  @Experimental
  default int clocks() {
    return 0;
  }

  /** Returns a clock's rates on a date: under Heston's model, the variances. */
  @Experimental
  default double[] rates(int clock, int date) {
    throw new IndexOutOfBoundsException("these paths have no clock " + clock);
  }
}

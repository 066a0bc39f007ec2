package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.PricingException;

/** Says that a job's tables would pass their bound on memory. */
public final class TooManyTables extends PricingException {
  private static final long serialVersionUID = 1;

  TooManyTables(int tables, long mostBytes) {
    super(
        "the job needs over "
            + tables
            + " tables of steps, and more than the "
            + (mostBytes >> 20)
            + " MB that they may take. A Greek that moves the model needs its own: ask for one such at a time, or use fewer dates");
  }
}

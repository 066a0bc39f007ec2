package dev.saltus.inverters.internal.table;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.sampling.StepSampler;

/** A table that knows what it costs to keep and to draw from. */
public interface SizedTable extends QuantileTable {
  /** Returns about how many bytes it takes. */
  long bytes();

  /** Returns the work for one draw, as in {@link StepSampler#cost}. */
  double cost();
}

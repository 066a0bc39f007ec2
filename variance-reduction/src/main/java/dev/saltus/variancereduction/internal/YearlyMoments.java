package dev.saltus.variancereduction.internal;

import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.numerics.law.Moments;
import java.util.HashMap;
import java.util.Map;

/**
 * The rates at which steps gather their mean and their variance. Deriving moments from a transform
 * is costly, so it is done once for each process. It belongs to one thread.
 */
public final class YearlyMoments {
  private final Map<LevyModel, Moments> known = new HashMap<>();

  /** Returns the moments of one year of a step's own process. */
  public Moments of(StepLaw step) {
    return known.computeIfAbsent(step.process(), process -> Moments.of(process.logReturn(1)));
  }
}

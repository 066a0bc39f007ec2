package dev.saltus.api.payoff;

import dev.saltus.api.Experimental;
import java.util.List;

/**
 * The contract ends on the first date on which every asset is at or above level × its reference.
 *
 * <p>Unlike other traits this one is a promise. An engine may steer paths away from the trigger,
 * and the payoff must then weigh ending and going on by {@link Paths#triggerChances}. What it pays
 * on ending must not depend on that date's prices.
 *
 * @param references the price of each asset that counts as 1
 * @param levels on each date; infinity where the contract cannot end
 */
@Experimental
public record Trigger(List<Double> references, List<Double> levels) implements Trait {
  /** Copies the lists. */
  public Trigger {
    references = List.copyOf(references);
    levels = List.copyOf(levels);
  }
}

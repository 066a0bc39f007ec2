package dev.saltus.api.pricing;

import dev.saltus.api.Experimental;
import dev.saltus.api.payoff.Paths;
import java.util.function.Consumer;

/** A pricer that can also hand out its paths, for a file or a picture. */
@Experimental
public interface PathSimulator extends Pricer {
  /**
   * Passes {@code count} risk-neutral paths on the contract's dates to a consumer, a block at a
   * time and in order. A block is valid only during the call.
   */
  void simulate(PricingRequest request, long count, Consumer<Paths> consumer);
}

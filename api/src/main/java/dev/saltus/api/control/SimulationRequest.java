package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.StepLaw;
import dev.saltus.api.pricing.Dynamics;
import dev.saltus.api.pricing.Increments;
import dev.saltus.api.pricing.Valuation;
import java.util.Optional;

/** What is being simulated, for a control basket or a smoothing to prepare for. */
public interface SimulationRequest {
  /** Returns the valuation. */
  Valuation valuation();

  /** Returns its steps, each with its law. */
  default Increments increments() {
    return valuation().increments().orElseThrow();
  }

  /** Returns its steps as those of Lévy processes. */
  Dynamics dynamics();

  /**
   * Returns whether each block has {@link GaussianSteps}: one asset, and a Brownian motion on one
   * clock.
   */
  @Experimental
  default boolean hasGaussianSteps() {
    return false;
  }

  /** Returns the absolute error allowed in a mean, for a control of the size of the payoff. */
  double tolerance();

  /** Returns the table behind one factor's step, if the sampler draws by inversion. */
  Optional<QuantileTable> table(int date, int factor);

  /**
   * Returns a table of any other increment, as accurate as the run's own.
   *
   * @throws PricingException if the sampler does not draw by inversion
   */
  QuantileTable tabulate(LevyModel model, double time);

  /** Returns a table of a step's law, as {@link #tabulate(LevyModel, double)} does. */
  default QuantileTable tabulate(StepLaw law) {
    return tabulate(law.process(), law.time());
  }
}

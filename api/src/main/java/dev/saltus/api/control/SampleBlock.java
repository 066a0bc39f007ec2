package dev.saltus.api.control;

import dev.saltus.api.Experimental;
import dev.saltus.api.payoff.Paths;
import java.util.Optional;

/** A block of paths with the random numbers behind them. The arrays are for reading only. */
public interface SampleBlock {
  /** Returns the number of paths. */
  int count();

  /** Returns the paths, which are built when first asked for. */
  Paths paths();

  /** Returns the uniforms whose quantiles are one factor's step, where the step has a table. */
  double[] uniforms(int date, int factor);

  /**
   * Returns one of the further uniforms, which are independent of the paths. All baskets share
   * them.
   */
  double[] extraUniforms(int index);

  /**
   * Returns the steps given the clock and the jumps, where the request {@linkplain
   * SimulationRequest#hasGaussianSteps has those}.
   */
  @Experimental
  default Optional<GaussianSteps> gaussianSteps() {
    return Optional.empty();
  }
}

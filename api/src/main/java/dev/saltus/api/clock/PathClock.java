package dev.saltus.api.clock;

import dev.saltus.api.Experimental;
import org.apache.commons.numbers.complex.Complex;

/** A clock that also gives its paths, so that {@code monte-carlo} serves every model on it. */
@Experimental
public interface PathClock extends Clock {
  /** Returns what draws the clock over a request's steps. */
  ClockStepper stepper(ClockRequest request);

  /**
   * Returns about by how much drawing in substeps of some length changes the a in E[exp(aI + kM)];
   * by default 0, for exact steps. The engine turns it into the bias of a price, and shortens the
   * substeps until that is small.
   */
  default double substepError(double substep, Complex a, Complex k) {
    return 0;
  }
}

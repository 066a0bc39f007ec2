package dev.saltus.pricers.fourier;

import java.util.OptionalDouble;

/**
 * The absolute error that a job allows. A job that names none aims high, and settles for an error
 * that sampling would not better by default.
 *
 * @param given what the job asks for
 * @param scale the size of the contract's amounts
 */
record Tolerance(OptionalDouble given, double scale) {
  private static final double OF_ONE_INTEGRAL = 1e-12;
  private static final double AIM = 1e-8;
  private static final double ACCEPTABLE = 1e-4;

  /** Returns the aim of a scheme for which further digits cost next to nothing. */
  double ofOneIntegral() {
    return given.orElse(OF_ONE_INTEGRAL * scale);
  }

  /** Returns the error at which refinement stops. */
  double aim() {
    return given.orElse(AIM * scale);
  }

  /** Returns the error above which the job has missed its tolerance. */
  double acceptable() {
    return given.orElse(ACCEPTABLE * scale);
  }
}

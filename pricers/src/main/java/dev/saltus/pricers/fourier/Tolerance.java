package dev.saltus.pricers.fourier;

import java.util.OptionalDouble;

/**
 * The absolute error that a job allows. A job that names none aims high, and settles for an error
 * that sampling would not better by default.
 *
 * @param given what the job asks for
 * @param scale the size of the contract's amounts
 * @param differenced whether Greeks are wanted, whose differences magnify every error
 */
record Tolerance(OptionalDouble given, double scale, boolean differenced) {
  private static final double OF_ONE_INTEGRAL = 1e-12;
  private static final double AIM = 1e-8;
  private static final double ACCEPTABLE = 1e-4;
  private static final double LOOSEST = 1e-3;
  private static final double TAIL_SHARE = 0.02;
  private static final double LEAST_TAIL_ERROR = 1e-15;

  /** Returns the aim of a scheme for which further digits cost next to nothing. */
  double ofOneIntegral() {
    return given.orElse(OF_ONE_INTEGRAL * scale);
  }

  /** Returns the error allowed to one integral, which Greeks need small whatever the job allows. */
  double integralError() {
    return Math.min(ofOneIntegral(), differenced ? OF_ONE_INTEGRAL * scale : scale);
  }

  /** Returns the error allowed to truncated tails, likewise. */
  double tailError() {
    double whole = Math.min(aim(), (differenced ? AIM : LOOSEST) * scale);
    return Math.max(TAIL_SHARE * whole, LEAST_TAIL_ERROR * scale);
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

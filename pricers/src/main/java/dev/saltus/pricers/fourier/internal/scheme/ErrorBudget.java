package dev.saltus.pricers.fourier.internal.scheme;

import java.util.OptionalDouble;

/**
 * The absolute error that a job allows. A job that names none aims high, and settles for an error
 * that sampling would not better by default.
 *
 * @param given what the job asks for
 * @param scale the size of the contract's amounts
 * @param differenced whether Greeks are wanted, whose differences magnify every error
 */
public record ErrorBudget(OptionalDouble given, double scale, boolean differenced) {

  /** All are shares of the scale. One integral gets this near rounding at little cost. */
  private static final double OF_ONE_INTEGRAL = 1e-12;

  /** What a grid reaches in a few levels on most laws. */
  private static final double AIM = 1e-8;

  /** Monte Carlo's default: beyond it, sampling is the better method. */
  private static final double ACCEPTABLE = 1e-4;

  /** Tails are cut no more coarsely, since a window narrows only with the logarithm. */
  private static final double LOOSEST = 1e-3;

  /** Of the whole error; small, for the same reason. */
  private static final double TAIL_SHARE = 0.02;

  /** Below rounding, a wider window gains nothing. */
  private static final double LEAST_TAIL_ERROR = 1e-15;

  /** Returns the aim of a scheme for which further digits cost next to nothing. */
  public double ofOneIntegral() {
    return given.orElse(OF_ONE_INTEGRAL * scale);
  }

  /** Returns the error allowed to one integral, which Greeks need small whatever the job allows. */
  public double integralError() {
    return Math.min(ofOneIntegral(), differenced ? OF_ONE_INTEGRAL * scale : scale);
  }

  /** Returns the error allowed to truncated tails, likewise. */
  public double tailError() {
    double whole = Math.min(aim(), (differenced ? AIM : LOOSEST) * scale);
    return Math.max(TAIL_SHARE * whole, LEAST_TAIL_ERROR * scale);
  }

  /** Returns the error at which refinement stops. */
  public double aim() {
    return given.orElse(AIM * scale);
  }

  /** Returns the error above which the job has missed its tolerance. */
  public double acceptable() {
    return given.orElse(ACCEPTABLE * scale);
  }
}

package dev.saltus.api.payoff;

/** A contract's dates as a job gives them, before the maturity is known. */
@FunctionalInterface
public interface Dates {
  /** The word in a job for every moment up to the maturity. */
  String CONTINUOUS = "continuous";

  /**
   * Returns every moment up to the maturity, which no schedule lists. A job gives it only to a
   * parameter that {@code orContinuous} has marked.
   */
  static Dates continuous() {
    return EveryMoment.INSTANCE;
  }

  /** Returns the dates T/n, 2T/n, ..., T. */
  static Dates count(int count) {
    return maturity -> Schedule.even(maturity, count);
  }

  /** Returns the given times, in years. */
  static Dates times(double... times) {
    double[] copy = times.clone();
    return maturity -> Schedule.of(maturity, copy);
  }

  /** Returns whether these are every moment, so that {@link #until} would refuse. */
  default boolean isContinuous() {
    return false;
  }

  /** Returns the schedule of a contract that pays at {@code maturity}. */
  Schedule until(double maturity);

  /**
   * Returns the schedule for a contract that heeds {@link Schedule#daysOn}. Days that the job's day
   * count maps to one time are then one date, where {@link #until} would refuse them.
   */
  default Schedule daysUntil(double maturity) {
    return until(maturity);
  }
}

package dev.saltus.api.payoff;

/** A contract's dates as a job gives them, before the maturity is known. */
@FunctionalInterface
public interface Dates {
  /** Returns the dates T/n, 2T/n, ..., T. */
  static Dates count(int count) {
    return maturity -> Schedule.even(maturity, count);
  }

  /** Returns the given times, in years. */
  static Dates times(double... times) {
    double[] copy = times.clone();
    return maturity -> Schedule.of(maturity, copy);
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

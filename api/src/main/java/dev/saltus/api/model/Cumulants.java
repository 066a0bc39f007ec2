package dev.saltus.api.model;

/**
 * The first four cumulants of a law.
 *
 * @param mean the first
 * @param variance the second
 * @param third the third central moment
 * @param fourth the fourth central moment less three times the squared variance
 */
public record Cumulants(double mean, double variance, double third, double fourth) {
  /** Returns each cumulant multiplied by {@code time}: those of a Lévy process after that time. */
  public Cumulants times(double time) {
    return new Cumulants(mean * time, variance * time, third * time, fourth * time);
  }

  /** Returns the cumulants of {@code c} times the variable. */
  public Cumulants scaled(double c) {
    return new Cumulants(c * mean, c * c * variance, c * c * c * third, c * c * c * c * fourth);
  }

  /** Returns the cumulants of the sum of two independent variables. */
  public Cumulants plus(Cumulants other) {
    return new Cumulants(
        mean + other.mean, variance + other.variance, third + other.third, fourth + other.fourth);
  }
}

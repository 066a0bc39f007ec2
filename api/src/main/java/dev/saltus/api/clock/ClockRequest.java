package dev.saltus.api.clock;

import dev.saltus.api.Checks;
import dev.saltus.api.Experimental;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** The steps over which a clock is to be drawn. Immutable. */
@Experimental
public final class ClockRequest {
  private final double[] lengths;
  private final int[] substeps;
  private final double accuracy;
  private final @Nullable ClockStepper original;

  private ClockRequest(
      double[] lengths, int[] substeps, double accuracy, @Nullable ClockStepper original) {
    Checks.require(
        substeps.length == lengths.length, "substeps", substeps.length, "be as many as the steps");
    this.lengths = lengths;
    this.substeps = substeps;
    this.accuracy = Checks.positive("accuracy", accuracy);
    this.original = original;
  }

  /** Returns the request for steps of these lengths in years, the first of them from today. */
  public static ClockRequest of(double[] lengths, int[] substeps, double accuracy) {
    return new ClockRequest(lengths.clone(), substeps.clone(), accuracy, null);
  }

  /** Returns the same request for a Greek's scenario, given the stepper of the job itself. */
  public ClockRequest movedFrom(ClockStepper stepper) {
    return new ClockRequest(lengths, substeps, accuracy, stepper);
  }

  /** Returns the number of steps. */
  public int steps() {
    return lengths.length;
  }

  /** Returns a step's length in years; 0 for a date of today. */
  public double length(int step) {
    return lengths[step];
  }

  /**
   * Returns into how many equal parts to cut a step: 0 if it takes no time, and else at least 1.
   */
  public int substeps(int step) {
    return substeps[step];
  }

  /** Returns the chance with which a path may be wrong, as when it has more jumps than uniforms. */
  public double accuracy() {
    return accuracy;
  }

  /**
   * Returns the job's own stepper, if this request is for a slightly moved clock or dates. The new
   * one must take the same uniforms, and should move its paths continuously.
   */
  public Optional<ClockStepper> original() {
    return Optional.ofNullable(original);
  }
}

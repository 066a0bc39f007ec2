package dev.saltus.api.sampling;

import dev.saltus.api.Checks;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.LevyModel;

/** The increment that is to be drawn, and how accurately. */
public final class StepRequest {
  private final LevyModel model;
  private final double time;
  private final double accuracy;
  private final double lowestMoment;
  private final double highestMoment;

  private StepRequest(
      LevyModel model, double time, double accuracy, double lowestMoment, double highestMoment) {
    this.model = model;
    this.time = Checks.positive("time", time);
    this.accuracy = Checks.positive("accuracy", accuracy);
    this.lowestMoment = lowestMoment;
    this.highestMoment = highestMoment;
  }

  /** Returns a request whose tails must carry E[exp(X)], if that is finite. */
  public static StepRequest of(LevyModel model, double time, double accuracy) {
    return new StepRequest(model, time, accuracy, 0, model.strip().contains(1) ? 1 : 0);
  }

  /** Returns a copy whose tails must carry E[exp(zX)] for z from lowest ≤ 0 to highest ≥ 0. */
  public StepRequest withMoments(double lowest, double highest) {
    return new StepRequest(model, time, accuracy, lowest, highest);
  }

  /** Returns the model; its drift is left out of the draws. */
  public LevyModel model() {
    return model;
  }

  /** Returns the length of the step in years. */
  public double time() {
    return time;
  }

  /** Returns the error aimed at, in the sense of {@link QuantileTable#errorBound}. */
  public double accuracy() {
    return accuracy;
  }

  /** Returns the lowest z for which E[exp(zX)] matters. */
  public double lowestMoment() {
    return lowestMoment;
  }

  /** Returns the highest z for which E[exp(zX)] matters. */
  public double highestMoment() {
    return highestMoment;
  }
}

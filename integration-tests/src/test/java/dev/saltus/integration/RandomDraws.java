package dev.saltus.integration;

import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;

/** Runs a step's sampler on pseudo-random numbers, without a pricer. */
final class RandomDraws implements Draws {
  private final StepSampler step;
  private final SplittableRandom random = new SplittableRandom(1);
  private final double[][] uniforms;
  private final double[] increments;
  private final double[] growth;
  private final double[] weights;

  RandomDraws(StepSampler step, int count) {
    this.step = step;
    uniforms = new double[step.dimensions()][count];
    increments = new double[count];
    growth = new double[count];
    weights = new double[count];
  }

  /** Fills the arrays with new draws. */
  RandomDraws next() {
    for (double[] coordinate : uniforms) {
      Arrays.setAll(coordinate, i -> random.nextDouble());
    }
    step.sample(this);
    return this;
  }

  @Override
  public int count() {
    return increments.length;
  }

  @Override
  public double[] uniforms(int dimension) {
    return uniforms[dimension];
  }

  @Override
  public RandomGenerator random() {
    return random;
  }

  @Override
  public double[] increments() {
    return increments;
  }

  @Override
  public double[] growth() {
    return growth;
  }

  @Override
  public double[] weights() {
    return weights;
  }
}

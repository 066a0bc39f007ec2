package dev.saltus.testkit;

import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.DoubleUnaryOperator;
import java.util.random.RandomGenerator;

/** One step's inputs and outputs in plain arrays, padded with NaN. */
final class SeededDraws implements Draws {
  private final int count;
  private final RandomGenerator random;
  private final double[][] uniforms;
  private final double[] increments;
  private final double[] growth;
  private final double[] weights;

  SeededDraws(double[][] uniforms, int count, RandomGenerator random) {
    this.count = count;
    this.random = random;
    this.uniforms = uniforms;
    increments = ArrayPaths.padded(count);
    growth = ArrayPaths.padded(count);
    weights = ArrayPaths.padded(count);
  }

  /** Returns a sampler's draws, the same on every call. */
  static SeededDraws of(StepSampler step, int count) {
    SplittableRandom random = new SplittableRandom(1);
    double[][] uniforms = new double[step.dimensions()][];
    Arrays.setAll(uniforms, d -> random.doubles(count).toArray());
    SeededDraws draws = new SeededDraws(uniforms, count, random);
    step.sample(draws);
    if (!step.isWeighted()) {
      Arrays.fill(draws.weights, 1);
    }
    return draws;
  }

  SampleStatistics sample(DoubleUnaryOperator function) {
    return SampleStatistics.of(count, i -> weights[i] * function.applyAsDouble(increments[i]));
  }

  @Override
  public int count() {
    return count;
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

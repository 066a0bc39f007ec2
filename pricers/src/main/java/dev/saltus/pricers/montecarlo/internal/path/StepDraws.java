package dev.saltus.pricers.montecarlo.internal.path;

import dev.saltus.api.sampling.Draws;
import java.util.SplittableRandom;
import java.util.random.RandomGenerator;
import org.jspecify.annotations.Nullable;

/** What a sampler sees of one step of a batch. It belongs to one thread. */
public final class StepDraws implements Draws {
  private final double[] increments;
  private final double[] growth;
  private final double[] weights;
  private double[][] uniforms = new double[0][];
  private @Nullable RandomGenerator random;
  private long key;
  private int count;
  private int first;

  public StepDraws(int capacity) {
    increments = new double[capacity];
    growth = new double[capacity];
    weights = new double[capacity];
  }

  public void load(double[][] points, int size, long batchKey) {
    uniforms = points;
    count = size;
    key = batchKey;
    random = null;
  }

  void startAt(int coordinate) {
    first = coordinate;
  }

  @Override
  public int count() {
    return count;
  }

  @Override
  public double[] uniforms(int dimension) {
    return uniforms[first + dimension];
  }

  @Override
  public RandomGenerator random() {
    if (random == null) {
      random = new SplittableRandom(key).split();
    }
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

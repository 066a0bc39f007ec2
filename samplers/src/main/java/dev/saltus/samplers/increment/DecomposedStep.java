package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.PricingException;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.sampling.Draws;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.numerics.table.FastNormal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;

/** An increment that is a constant plus independent terms. */
record DecomposedStep(
    double shift, List<IncrementTerm> terms, SamplerBias bias, Map<String, Object> choices)
    implements StepSampler {
  /** A draw with a smaller log weight counts for nothing, and its exponential may overflow. */
  static final double LOWEST_LOG_WEIGHT = -600;

  /** Some milliseconds a draw, at which no run would end. */
  private static final double HIGHEST_COST = 1e6;

  private static final double EXP_COST = 2;

  /**
   * Returns the step of a decomposition whose parts have become these terms.
   *
   * @param sampler its name, for a refusal
   * @throws PricingException if a draw would take too long
   */
  static DecomposedStep of(
      String sampler,
      Decomposition<?> whole,
      double time,
      List<? extends IncrementTerm> parts,
      SamplerBias bias) {
    List<IncrementTerm> terms = new ArrayList<>(parts);
    if (whole.variance() > 0) {
      terms.add(new Brownian(Math.sqrt(whole.variance() * time)));
    }
    DecomposedStep step =
        new DecomposedStep(whole.mean() * time, List.copyOf(terms), bias, Map.of());
    if (!(step.cost() <= HIGHEST_COST)) {
      throw SamplerRefusals.of(
          sampler,
          "one draw would take the work of " + Checks.rounded(step.cost()) + " draws from a table");
    }
    return step;
  }

  DecomposedStep withChoices(Map<String, Object> made) {
    return new DecomposedStep(shift, terms, bias, made);
  }

  @Override
  public void sample(Draws draws) {
    int count = draws.count();
    double[] increments = draws.increments();
    boolean weighted = isWeighted();
    Arrays.fill(increments, 0, count, shift);
    if (weighted) {
      Arrays.fill(draws.weights(), 0, count, 0);
    }
    int dimension = 0;
    for (IncrementTerm term : terms) {
      term.addTo(draws, dimension);
      dimension += term.dimensions();
    }
    if (weighted) {
      exponentiateWeights(draws.weights(), increments, count);
    }
    double[] growth = draws.growth();
    for (int i = 0; i < count; i++) {
      growth[i] = Math.exp(increments[i]);
    }
  }

  private static void exponentiateWeights(double[] weights, double[] increments, int count) {
    for (int i = 0; i < count; i++) {
      boolean counts = weights[i] > LOWEST_LOG_WEIGHT;
      increments[i] = counts ? increments[i] : 0;
      weights[i] = counts ? Math.exp(weights[i]) : 0;
    }
  }

  @Override
  public OptionalDouble errorBound() {
    return bias.bound();
  }

  @Override
  public List<String> warnings() {
    return bias.warnings();
  }

  @Override
  public int dimensions() {
    return Math.max(1, terms.stream().mapToInt(IncrementTerm::dimensions).sum());
  }

  @Override
  public boolean isWeighted() {
    for (IncrementTerm term : terms) {
      if (term.isWeighted()) {
        return true;
      }
    }
    return false;
  }

  @Override
  public double cost() {
    return EXP_COST + terms.stream().mapToDouble(IncrementTerm::cost).sum();
  }

  private record Brownian(double deviation) implements IncrementTerm {
    @Override
    public void addTo(Draws draws, int firstDimension) {
      double[] uniforms = draws.uniforms(firstDimension);
      double[] increments = draws.increments();
      for (int i = 0; i < draws.count(); i++) {
        increments[i] += deviation * FastNormal.quantile(uniforms[i]);
      }
    }

    @Override
    public double cost() {
      return 1;
    }

    @Override
    public int dimensions() {
      return 1;
    }
  }
}

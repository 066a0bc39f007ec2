package dev.saltus.samplers.increment;

import dev.saltus.api.sampling.Draws;
import dev.saltus.numerics.table.FastNormal;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.random.RandomGenerator;

/**
 * θZ + σ√Z N, for a clock Z and a normal N. Each takes one coordinate of the source.
 *
 * @param clock makes, from a block's generator, the function that draws Z given its coordinate
 * @param cost the work for one draw
 */
record ClockedTerm(
    double theta, double sigma, Function<RandomGenerator, DoubleUnaryOperator> clock, double cost)
    implements IncrementTerm {
  @Override
  public void addTo(Draws draws, int firstDimension) {
    DoubleUnaryOperator elapsed = clock.apply(draws.random());
    double[] normals = draws.uniforms(firstDimension);
    double[] clocks = draws.uniforms(firstDimension + dimensions() - 1);
    double[] increments = draws.increments();
    for (int i = 0; i < draws.count(); i++) {
      double z = elapsed.applyAsDouble(clocks[i]);
      increments[i] += theta * z + sigma * Math.sqrt(z) * FastNormal.quantile(normals[i]);
    }
  }

  @Override
  public int dimensions() {
    return sigma == 0 ? 1 : 2;
  }
}

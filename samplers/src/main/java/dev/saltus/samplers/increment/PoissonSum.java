package dev.saltus.samplers.increment;

import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.sampling.Draws;
import java.util.function.DoubleSupplier;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A constant plus a Poisson number of jumps. The count comes from exponential gaps, which is exact
 * for every mean and costs less than the jumps do.
 *
 * @param jumpCost the work for one jump
 */
record PoissonSum(double shift, double meanCount, PoissonJumps.Sizes sizes, double jumpCost)
    implements IncrementTerm {
  /** Returns independent draws of the sum. */
  DoubleSupplier drawnFrom(RandomGenerator random) {
    ContinuousSampler gap = ZigguratSampler.Exponential.of(random::nextLong);
    DoubleSupplier size = sizes.drawnFrom(random);
    return () -> {
      double sum = shift;
      for (double arrival = gap.sample(); arrival < meanCount; arrival += gap.sample()) {
        sum += size.getAsDouble();
      }
      return sum;
    };
  }

  @Override
  public void addTo(Draws draws, int firstDimension) {
    DoubleSupplier sum = drawnFrom(draws.random());
    double[] increments = draws.increments();
    for (int i = 0; i < draws.count(); i++) {
      increments[i] += sum.getAsDouble();
    }
  }

  @Override
  public double cost() {
    return 1 + meanCount * jumpCost;
  }
}

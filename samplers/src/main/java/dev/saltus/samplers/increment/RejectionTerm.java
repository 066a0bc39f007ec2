package dev.saltus.samplers.increment;

import dev.saltus.api.sampling.Draws;
import java.util.random.RandomGenerator;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ContinuousUniformSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * A tempered stable part as a sum of equal pieces, each a stable draw S that is accepted with the
 * probability exp(−decay (S + truncation)). Draws below −truncation should be accepted more often
 * than always, and that is the only bias.
 *
 * @param piece the stable law of one piece
 * @param pieces a whole number
 */
record RejectionTerm(StableLaw piece, double pieces, double truncation) implements IncrementTerm {
  @Override
  public void addTo(Draws draws, int firstDimension) {
    RandomGenerator random = draws.random();
    ContinuousSampler uniform = ContinuousUniformSampler.of(random::nextLong, 0, 1, true);
    ContinuousSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
    double decay = piece.part().decay();
    double mean = pieces * piece.temperedMean(decay);
    double[] increments = draws.increments();
    for (int i = 0; i < draws.count(); i++) {
      double sum = 0;
      for (int accepted = 0; accepted < pieces; ) {
        double draw = piece.draw(uniform.sample(), exponential.sample());
        if (decay * (draw + truncation) <= exponential.sample()) {
          sum += draw;
          accepted++;
        }
      }
      increments[i] += piece.part().sign() * (sum - mean);
    }
  }

  @Override
  public double cost() {
    double decay = piece.part().decay();
    return StableLaw.COST * pieces * Math.exp(decay * truncation - piece.logLaplace(decay));
  }

  /**
   * Returns Chernoff's bound on the chance that some piece lies below −truncation, when the stable
   * law is weighted by exp(−tempering × S). At the part's own decay it bounds the distance in total
   * variation, and at decay + z the relative error of E[exp(−zS)].
   */
  double missedMass(double tempering) {
    if (piece.part().index() < 1) {
      return 0;
    }
    double saddle = piece.temperingFor(-truncation);
    if (saddle <= tempering) {
      return 1;
    }
    // The Laplace exponent at the saddle is truncation × saddle / Y.
    double log =
        truncation * (tempering - saddle * (1 - 1 / piece.part().index()))
            - piece.logLaplace(tempering);
    return Math.min(1, pieces * Math.exp(log));
  }
}

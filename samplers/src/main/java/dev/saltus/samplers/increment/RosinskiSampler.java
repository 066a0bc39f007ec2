package dev.saltus.samplers.increment;

import dev.saltus.api.Checks;
import dev.saltus.api.Range;
import dev.saltus.api.model.Decomposition;
import dev.saltus.api.model.PoissonJumps;
import dev.saltus.api.model.TemperedStable;
import dev.saltus.api.plugin.Arguments;
import dev.saltus.api.plugin.Factory;
import dev.saltus.api.plugin.Parameter;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.apache.commons.numbers.gamma.Gamma;
import org.apache.commons.rng.sampling.distribution.ContinuousSampler;
import org.apache.commons.rng.sampling.distribution.ZigguratSampler;

/**
 * Rosiński's series for tempered stable jumps: each jump of a stable process, cut down to E U^(1/Y)
 * / decay if that is smaller, with E exponential and U uniform. The series stops at the size ε
 * above which a year has {@code terms} stable jumps on average, and is centred exactly.
 *
 * <p>What it leaves out is independent of what it keeps, with mean 0 and a variance of at most
 * activity × ε^(2−Y) / (2 − Y) a year. The law of a path does not depend on the dates.
 */
final class RosinskiSampler implements IncrementSampler {
  private static final String NAME = "rosinski";
  private static final Parameter<Long> TERMS =
      Parameter.integer("terms", Range.closed(1, 1e9), "terms of the series a year, on each side")
          .withDefault(1000L);

  private static final double JUMP_COST = 10;

  private final long terms;

  RosinskiSampler(long terms) {
    this.terms = terms;
  }

  @Override
  public StepSampler prepare(StepRequest request) {
    Decomposition<TemperedStable> whole =
        SamplerRefusals.requireTemperedStable(NAME, request.model());
    double count = terms * request.time();
    List<PoissonSum> sums = whole.parts().stream().map(part -> series(part, count)).toList();
    return DecomposedStep.of(NAME, whole, request.time(), sums, bias(whole, count))
        .withChoices(Map.of(TERMS.name(), terms));
  }

  /** Returns log ε. */
  private double logSmallest(TemperedStable part) {
    return Math.log(part.activity() / (part.index() * terms)) / part.index();
  }

  private PoissonSum series(TemperedStable part, double count) {
    double logSmallest = logSmallest(part);
    double power = 1 / part.index();
    PoissonJumps.Sizes sizes =
        random -> {
          ContinuousSampler exponential = ZigguratSampler.Exponential.of(random::nextLong);
          return () -> {
            double stable = Math.exp(logSmallest + power * exponential.sample());
            double cut = exponential.sample() * Math.exp(-power * exponential.sample());
            return part.sign() * Math.min(stable, cut / part.decay());
          };
        };
    double mean = part.sign() * meanJump(part.index(), part.decay(), logSmallest);
    return new PoissonSum(-count * mean, count, sizes, JUMP_COST);
  }

  /**
   * Returns the mean of a kept jump. Integrating out E leaves
   *
   * <pre>(Y²/decay) ∫ exp(−Ys) (1 − exp(−s)) (1 − exp(−ε decay exp(s))) ds</pre>
   *
   * over s above 0. The last factor rises from 0 to 1 about s = −log(ε decay); well past that the
   * integral is elementary.
   */
  static double meanJump(double index, double decay, double logSmallest) {
    double turn = -logSmallest - Math.log(decay);
    double start = Math.max(0, turn - 200);
    int panels = (int) Math.ceil(Math.max(0, turn + 4 - start));
    GaussIntegrator rule = new GaussIntegratorFactory().legendre(12, 0, 1);
    double integral = 0;
    for (int panel = 0; panel < panels; panel++) {
      double left = start + panel;
      integral +=
          rule.integrate(
              offset -> {
                double s = left + offset;
                return Math.exp(-index * s) * Math.expm1(-s) * Math.expm1(-Math.exp(s - turn));
              });
    }
    double end = start + panels;
    integral += Math.exp(-index * end) * (1 / index - Math.exp(-end) / (1 + index));
    return index * index * integral / decay;
  }

  private SamplerBias bias(Decomposition<TemperedStable> whole, double count) {
    if (whole.parts().isEmpty()) {
      return SamplerBias.NONE;
    }
    double lost = 0;
    double total = whole.variance();
    for (TemperedStable part : whole.parts()) {
      double power = 2 - part.index();
      double all = part.activity() * Gamma.value(power) / Math.pow(part.decay(), power);
      lost += Math.min(all, part.activity() * Math.exp(power * logSmallest(part)) / power);
      total += all;
    }
    return SamplerBias.ofSmallJumps(
        "The sampler rosinski is biased: it leaves out small jumps with a variance of up to "
            + (Checks.rounded(lost) + " a year, " + Checks.rounded(100 * lost / total))
            + "% of the model's, and the price moves as if that variance were lost."
            + " More terms lessen it.",
        count);
  }

  static final class SamplerFactory extends Factory<IncrementSampler> {
    SamplerFactory() {
      super(
          IncrementSampler.class,
          NAME,
          "Tempered stable jumps by a truncated series; biased",
          TERMS);
    }

    @Override
    public IncrementSampler create(Arguments arguments) {
      return new RosinskiSampler(arguments.get(TERMS));
    }
  }
}

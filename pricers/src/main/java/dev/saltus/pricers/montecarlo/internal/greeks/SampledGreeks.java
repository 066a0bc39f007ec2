package dev.saltus.pricers.montecarlo.internal.greeks;

import dev.saltus.api.pricing.Estimate;
import dev.saltus.api.pricing.Result;
import dev.saltus.api.pricing.Sensitivity;
import dev.saltus.api.sampling.RandomSource;
import dev.saltus.numerics.payoff.PayoffBreaks;
import dev.saltus.pricers.internal.Dispersion;
import dev.saltus.pricers.internal.Stencil;
import dev.saltus.pricers.internal.sampling.FinishedRun;
import dev.saltus.pricers.internal.sampling.GrowingSample;
import dev.saltus.pricers.internal.sampling.SamplingRun;
import dev.saltus.pricers.internal.sampling.Tally;
import dev.saltus.pricers.montecarlo.internal.estimator.ControlVariateEstimator;
import dev.saltus.pricers.montecarlo.internal.estimator.PathIntegrand;
import dev.saltus.pricers.montecarlo.internal.estimator.PreparedJob;
import dev.saltus.pricers.montecarlo.internal.estimator.TreatedPayoff;
import dev.saltus.pricers.montecarlo.internal.estimator.UnservedStep;
import dev.saltus.pricers.montecarlo.internal.path.TooManyTables;
import dev.saltus.pricers.montecarlo.internal.planning.Planner;
import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;

/**
 * Reads the Greeks off a finished run, and bounds what their differences add to their errors. A
 * Greek that the run leaves too vague to use gets a run of its own, with a longer step if all
 * breaks are known.
 */
public final class SampledGreeks {
  /** The share of the run that is repeated with doubled steps, to see the error of differencing. */
  private static final int SUBSAMPLE = 16;

  /** The least size of that repeat. */
  private static final int SMALLEST_SUBSAMPLE = 256;

  /**
   * The standard errors by which the repeat must show a change for that to count as more than
   * noise.
   */
  private static final double SIGNIFICANT = 3;

  /** A Greek's own run doubles in this many rounds, and looks at the clock between them. */
  private static final int ROUNDS = 4;

  // Streams that neither the price's run nor its trials use.
  private static final int REPEAT_STREAM = -100;
  private static final int FIRST_OWN_STREAM = 1 << 20;

  /**
   * A Greek is of use if its error is below this share of its size. Its own run aims at half of
   * that, and leaves the rest to the step.
   */
  private static final double USEFUL = 0.04;

  /**
   * A Greek below this share of its natural size is as good as 0, and is held to that share and not
   * to its value.
   */
  private static final double NEGLIGIBLE = 0.1;

  // The seconds of one core, by count, that a Greek's own run may take: to be of use, and to escape
  // a warning.
  // Either may be as many as the price took.
  private static final double SECONDS_TO_BE_USEFUL = 0.3;
  private static final double SECONDS_TO_ESCAPE_WARNING = 3;

  /**
   * Such a Greek may change a rare jump far more than an ordinary path. It then has a spike where
   * that jump meets a payment, a coincidence which no probe finds.
   */
  private static final Set<Sensitivity.Kind> MOVES_THE_LAW =
      Set.of(Sensitivity.Kind.PARAMETER, Sensitivity.Kind.TIME);

  private final PreparedJob job;
  private final Planner.Plan plan;
  private final long startNanos;

  /** Creates the reader; {@code maxSeconds} counts from the given {@link System#nanoTime}. */
  public SampledGreeks(PreparedJob job, Planner.Plan plan, long startNanos) {
    this.job = job;
    this.plan = plan;
    this.startNanos = startNanos;
  }

  /** Adds every Greek and its warnings to a result, given the price's run. */
  public void addTo(
      Result.Builder result,
      GreekDifferences differences,
      PathIntegrand integrand,
      FinishedRun run) {
    List<Stencil> stencils = differences.stencils();
    if (stencils.isEmpty()) {
      return;
    }
    List<Estimate> greeks = read(differences, integrand, run.sample());
    List<Integer> vague =
        differences.greeks().stream()
            .filter(g -> error(greeks.get(g)) > USEFUL * size(stencils.get(g), greeks.get(g)))
            .toList();
    if (!vague.isEmpty() && job.settings().goal().paths().isEmpty() && !isLate()) {
      try {
        List<Estimate> again =
            sampleAgain(vague, (double) run.sample().points() * integrand.cost());
        for (int k = 0; k < vague.size(); k++) {
          if (improves(again.get(k), greeks.get(vague.get(k)))) {
            greeks.set(vague.get(k), again.get(k));
          }
        }
      } catch (UnservedStep | TooManyTables beyondReach) {
        // The first estimates stand, with their errors and any warning.
      }
    }
    for (int g = 0; g < stencils.size(); g++) {
      result
          .greek(stencils.get(g).sensitivity().name(), greeks.get(g))
          .warnings(stencils.get(g).warnings(greeks.get(g)));
    }
  }

  /** A long step that contradicts a short one has straddled a break that nothing declared. */
  private static boolean improves(Estimate second, Estimate first) {
    return error(second) < error(first)
        && Math.abs(second.value() - first.value()) <= 2 * (first.halfWidth() + second.halfWidth());
  }

  private static double error(Estimate greek) {
    return greek.standardError() + greek.numericalError().orElse(0);
  }

  private static double size(Stencil stencil, Estimate greek) {
    return Math.max(Math.abs(greek.value()), NEGLIGIBLE * stencil.naturalSize(0));
  }

  private boolean isLate() {
    return job.settings().goal().isLate(startNanos);
  }

  private List<Estimate> sampleAgain(List<Integer> vague, double priceSeconds) {
    GreekDifferences differences =
        GreekDifferences.of(job, vague, PayoffBreaks.areKnown(job.valuation().payoff()));
    PathIntegrand integrand =
        differences.integrand(job, GreekControls.weigh(job, plan, differences));
    RandomSource source = job.settings().goal().source().instance();
    GrowingSample sample =
        new GrowingSample(integrand, source, job.request(), FIRST_OWN_STREAM, source.replicates())
            .growTo(SamplingRun.LEAST_POINTS);
    while (!isLate()) {
      double seconds = 0;
      for (int row = 0; row < vague.size(); row++) {
        Stencil stencil = differences.stencils().get(row);
        Estimate greek = estimate(differences, integrand, sample, row, OptionalDouble.empty());
        if (greek.standardError()
            > Stencil.WARNING_SHARE / 2 * stencil.naturalSize(greek.value())) {
          seconds = SECONDS_TO_ESCAPE_WARNING;
        } else if (greek.standardError() > USEFUL / 2 * size(stencil, greek)) {
          seconds = Math.max(seconds, SECONDS_TO_BE_USEFUL);
        }
      }
      if (seconds == 0
          || 2.0 * (double) sample.points() * integrand.cost() > Math.max(seconds, priceSeconds)) {
        break;
      }
      long points = sample.points();
      for (int round = 1; round <= ROUNDS && !isLate(); round++) {
        sample.growTo(points + points / ROUNDS * round);
      }
    }
    return read(differences, integrand, sample);
  }

  private List<Estimate> read(
      GreekDifferences differences, PathIntegrand integrand, GrowingSample sample) {
    PathIntegrand doubled;
    try {
      doubled = differences.ofErrors().integrand(job, integrand.design());
    } catch (UnservedStep beyondTheControls) {
      doubled = differences.ofErrors().integrand(job, integrand.design().withoutControls());
    }
    GrowingSample repeat =
        new GrowingSample(
                doubled, job.settings().goal().source().instance(), job.request(), REPEAT_STREAM, 1)
            .growTo(Math.max(SMALLEST_SUBSAMPLE, Long.highestOneBit(sample.points() / SUBSAMPLE)));
    double[][] weights = differences.scenarios().weights();
    List<Estimate> greeks = new ArrayList<>();
    for (int row = 0; row < weights.length; row++) {
      Stencil stencil = differences.stencils().get(row);
      double value = sample.pooled(integrand.differenceOutput(row)).mean();
      double differencing =
          differencing(stencil, value, repeat.pooled(doubled.differenceOutput(row)));
      OptionalDouble carried =
          carriedError(
              integrand.estimators(),
              weights[row],
              integrand.design().greekCoefficients().get(row),
              unit(stencil));
      Estimate sampled = estimate(differences, integrand, sample, row, carried);
      // Where there is no bound for the step's bias to join, it widens the sampling error.
      greeks.add(
          carried.isPresent()
              ? new Estimate(
                  value,
                  sampled.standardError(),
                  OptionalDouble.of(carried.getAsDouble() + differencing),
                  sampled.samplingHalfWidth())
              : new Estimate(
                  value,
                  sampled.standardError() + differencing,
                  carried,
                  sampled.samplingHalfWidth() + 2 * differencing));
    }
    return greeks;
  }

  private static double unit(Stencil stencil) {
    return Math.pow(stencil.length(), -stencil.sensitivity().order());
  }

  /**
   * Returns the bias of a difference, from its change under a doubled step. Where noise hides that
   * change, the bias is at most that of a function which is smooth over the stencil's length.
   */
  private static double differencing(Stencil stencil, double value, Tally change) {
    double noise = Math.sqrt(change.variance() / (double) change.count());
    double seen = Math.abs(change.mean());
    double ifSmooth =
        stencil.naturalSize(value)
            * Math.pow(stencil.step() / stencil.length(), 2)
            * (stencil.isCentral() ? 0.5 : 3);
    return seen > SIGNIFICANT * noise ? seen : Math.min(seen + noise, ifSmooth);
  }

  /**
   * A difference has a spike on the few paths whose step straddles a break. If a sample has met
   * none, their chance is below 3/n and the break's density below that over the step, which bounds
   * what they hold. A control that follows the payoff closely cancels its spikes too.
   */
  private Estimate estimate(
      GreekDifferences differences,
      PathIntegrand integrand,
      GrowingSample sample,
      int row,
      OptionalDouble numericalError) {
    Stencil stencil = differences.stencils().get(row);
    boolean second = stencil.sensitivity().order() == 2;
    double spike = second ? stencil.kink() / stencil.step() : 0;
    if (PayoffBreaks.mayJump(job.valuation())) {
      double jump = Math.max(integrand.unseenSize(), plan.fit().pilot().typicalPayment());
      double relativeStep = stencil.step() / stencil.length() * Dispersion.of(job.valuation());
      spike +=
          integrand.estimators().get(0).payoff().shareOfJumpsLeft(relativeStep)
              * jump
              / stencil.step()
              / (second ? stencil.length() : 2);
    }
    if (MOVES_THE_LAW.contains(stencil.sensitivity().kind())) {
      spike += integrand.unseenSize() * unit(stencil);
    }
    List<Double> coefficients = integrand.design().greekCoefficients().get(row);
    boolean followsPayoff =
        integrand.spikeSize() == 0
            && coefficients.stream().anyMatch(coefficient -> coefficient != 0);
    double unseen = Math.max(spike, integrand.unseenSize() * unit(stencil));
    return sample.estimate(
        integrand.differenceOutput(row),
        unseen,
        spike * (followsPayoff ? plan.shareLeft() : 1),
        numericalError);
  }

  /**
   * Returns the numerical error that the scenarios' prices carry into a difference. The bias of a
   * table that they share moves smoothly with the variable; all else is magnified by the weights.
   */
  private static OptionalDouble carriedError(
      List<ControlVariateEstimator> estimators,
      double[] weights,
      List<Double> coefficients,
      double unit) {
    TreatedPayoff own = estimators.get(0).payoff();
    OptionalDouble shared = own.simulation().bias();
    if (shared.isEmpty() || own.exercisesEarly()) {
      return OptionalDouble.empty();
    }
    double total = shared.getAsDouble() * unit;
    for (int s = 0; s < weights.length; s++) {
      ControlVariateEstimator estimator = estimators.get(s);
      OptionalDouble apart = estimator.payoff().simulation().biasApartFrom(own.simulation());
      if (apart.isEmpty()) {
        return apart;
      }
      total +=
          Math.abs(weights[s]) * (apart.getAsDouble() + estimator.numericalError(coefficients));
    }
    return OptionalDouble.of(total);
  }
}

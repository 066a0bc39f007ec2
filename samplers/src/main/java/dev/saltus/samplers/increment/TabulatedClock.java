package dev.saltus.samplers.increment;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.sampling.IncrementSampler;
import dev.saltus.api.sampling.StepRequest;
import dev.saltus.api.sampling.StepSampler;
import dev.saltus.numerics.law.Moments;

/** A clock that is drawn from a table of its quantiles, and the error that this causes. */
final class TabulatedClock {
  /** The table is first asked for this many times the accuracy, which suits most models. */
  private static final double TIGHTENING = 30;

  /** A table is asked for no more than this, which is near the rounding of its cdf. */
  private static final double FINEST_ACCURACY = 1e-12;

  /** The largest values of |x| n(x) / 2 and of n(x), for the normal density n. */
  private static final double SPREAD_EFFECT = 0.121;

  private static final double SHIFT_EFFECT = 0.4;

  /** The clock's lower tail is halved this often, down to the smallest uniform of a source. */
  private static final int OCTAVES = 52;

  private static final double COST = 3;

  private final Subordination part;
  private final StepSampler step;
  private final QuantileTable table;
  private final double drift;
  private final double errorBound;

  private TabulatedClock(
      IncrementSampler tables, StepRequest request, Subordination part, double accuracy) {
    double first = part.clockMoment(request.lowestMoment());
    double second = part.clockMoment(request.highestMoment());
    this.part = part;
    step =
        tables.prepare(
            StepRequest.of(part.clock(), request.time(), accuracy)
                .withMoments(
                    Math.min(0, Math.min(first, second)), Math.max(0, Math.max(first, second))));
    table = step.table().orElseThrow();
    drift = part.clock().drift() * request.time();
    errorBound = table.errorBound() + carriedError(request);
  }

  /**
   * Tabulates one of the clocks of the request's model.
   *
   * @param tables a sampler whose every step has a table
   */
  static TabulatedClock of(IncrementSampler tables, StepRequest request, Subordination part) {
    double accuracy = request.accuracy() / TIGHTENING;
    TabulatedClock clock = new TabulatedClock(tables, request, part, accuracy);
    double excess = clock.errorBound / request.accuracy();
    if (excess <= 1 || accuracy <= FINEST_ACCURACY) {
      return clock;
    }
    // At worst the increment's error goes with the square root of the clock's.
    double finest = Math.max(FINEST_ACCURACY, accuracy / (4 * excess * excess));
    TabulatedClock finer = new TabulatedClock(tables, request, part, finest);
    return finer.errorBound < clock.errorBound ? finer : clock;
  }

  ClockedTerm term() {
    return new ClockedTerm(part.theta(), part.sigma(), random -> this::quantile, COST);
  }

  /** Returns the clock's own sampler, for its choices and warnings. */
  StepSampler step() {
    return step;
  }

  /** Returns the bound for the model's increment, as in {@link StepSampler#errorBound}. */
  double errorBound() {
    return errorBound;
  }

  /** A table may stray below 0 by as much as its error, where no clock can be. */
  private double quantile(double uniform) {
    return drift + Math.max(0, table.quantile(uniform));
  }

  /**
   * An error δ in the clock moves the increment by up to |θ|δ + σ√δ on average, and that root is
   * reached if the clock is often near 0. If it seldom is, or a diffusion smooths the law, the
   * change in the increment's cdf is the better bound, and is proportional to δ.
   */
  private double carriedError(StepRequest request) {
    double time = request.time();
    double error = table.errorBound() * Moments.of(part.clock().logReturn(time)).width();
    double shift = Math.abs(part.theta()) * error;
    double rate = part.sigma() * part.sigma();
    double inX = shift + Math.sqrt(rate * error);
    if (inX == 0) {
      return 0;
    }
    double diffusion = request.model().subordination().orElseThrow().variance() * time;
    double inU = 0;
    for (int octave = 1; octave <= OCTAVES; octave++) {
      double mass = Math.scalb(1.0, -octave);
      double variance = diffusion + rate * Math.max(0, quantile(mass) - error);
      double change =
          SPREAD_EFFECT * rate * error / variance + SHIFT_EFFECT * shift / Math.sqrt(variance);
      inU += change < 1 ? mass * change : mass;
    }
    return Math.min(inU, inX / Moments.of(request.model().logReturn(time)).width());
  }
}

package dev.saltus.models.affine;

import dev.saltus.api.clock.ClockDraws;
import dev.saltus.api.clock.ClockRequest;
import dev.saltus.api.clock.ClockStepper;
import dev.saltus.numerics.chisquared.BesselCount;
import dev.saltus.numerics.chisquared.GammaTable;
import dev.saltus.numerics.chisquared.NoncentralChiTable;
import dev.saltus.numerics.table.FastNormal;
import java.util.Arrays;
import java.util.stream.IntStream;

/**
 * Draws a {@link CirClock}. In each {@link CirSubstep} the next rate is exact, and the time is a
 * gamma variable with the exact mean and variance given both ends. Each is a quantile at a normal
 * score, so paths are continuous in the parameters. The noise follows from the equation of the
 * rate.
 *
 * <p>A step's score drives the sum of its substeps' scores. The uniforms are those that split it,
 * and then those of the times.
 */
final class CirStepper implements ClockStepper {
  /** The work of a substep in table steps, and of one more normal score. */
  private static final double SUBSTEP_COST = 8;

  private static final double SCORE_COST = 1;

  /** Degrees of freedom that differ by less differ by rounding, as when vega scales the clock. */
  private static final double SAME_DEGREES = 1e-14;

  private final CirClock clock;
  private final ClockRequest request;
  private final NoncentralChiTable nextRates;
  private final BesselCount counts;
  private final CirSubstep[] substeps;
  private final int splits;
  private final int total;

  CirStepper(CirClock clock, ClockRequest request) {
    this.clock = clock;
    this.request = request;
    double degrees =
        Math.max(
            4 * clock.kappa() * clock.theta() / (clock.xi() * clock.xi()),
            NoncentralChiTable.LEAST_DEGREES);
    if (request.original().orElse(null) instanceof CirStepper original
        && Math.abs(original.nextRates.degrees() / degrees - 1) < SAME_DEGREES) {
      this.nextRates = original.nextRates;
      this.counts = original.counts;
    } else {
      this.nextRates = new NoncentralChiTable(degrees);
      this.counts = new BesselCount(degrees / 2);
    }
    this.substeps = new CirSubstep[request.steps()];
    Arrays.setAll(
        substeps,
        step ->
            new CirSubstep(
                clock, degrees, request.length(step) / Math.max(request.substeps(step), 1)));
    this.splits = splits(request);
    this.total = total(request);
  }

  private static int total(ClockRequest request) {
    return IntStream.range(0, request.steps()).map(request::substeps).sum();
  }

  private static double years(ClockRequest request) {
    return IntStream.range(0, request.steps()).mapToDouble(request::length).sum();
  }

  private static int splits(ClockRequest request) {
    return IntStream.range(0, request.steps())
        .map(step -> Math.max(request.substeps(step) - 1, 0))
        .sum();
  }

  @Override
  public int dimensions() {
    return splits + total;
  }

  @Override
  public boolean takesScores() {
    return true;
  }

  @Override
  public void advance(ClockDraws draws) {
    int count = draws.count();
    double[] start = draws.scratch(0);
    double[] scores = draws.scratch(1);
    Arrays.fill(start, 0, count, clock.v0());
    int split = 0;
    int shape = splits;
    for (int step = 0; step < substeps.length; step++) {
      double[] before = step == 0 ? start : draws.rates(step - 1);
      System.arraycopy(before, 0, draws.rates(step), 0, count);
      Arrays.fill(draws.times(step), 0, count, 0);
      for (int left = request.substeps(step); left > 0; left--) {
        if (left > 1) {
          FastNormal.quantiles(draws.uniforms(split++), scores, count);
          splitOff(draws.scores(step), scores, left, count);
        }
        substep(draws, step, left > 1 ? scores : draws.scores(step), draws.uniforms(shape++));
      }
      noises(
          before,
          draws.rates(step),
          draws.times(step),
          request.length(step),
          draws.noises(step),
          count);
    }
  }

  /** Turns fresh scores into the first substep's, and the score of a sum into that of the rest. */
  private static void splitOff(double[] ofSum, double[] fresh, int substeps, int count) {
    double first = Math.sqrt(1.0 / substeps);
    double rest = Math.sqrt(1 - 1.0 / substeps);
    for (int i = 0; i < count; i++) {
      double whole = ofSum[i];
      ofSum[i] = rest * whole - first * fresh[i];
      fresh[i] = first * whole + rest * fresh[i];
    }
  }

  private void substep(ClockDraws draws, int step, double[] scores, double[] uniforms) {
    int count = draws.count();
    CirSubstep substep = substeps[step];
    double[] rates = draws.rates(step);
    double[] roots = draws.scratch(2);
    double[] ends = draws.scratch(3);
    double[] means = draws.scratch(4);
    double[] variances = draws.scratch(5);
    substep.roots(rates, roots, count);
    nextRates.quantiles(roots, scores, ends, means, variances, count);
    substep.land(roots, ends, count);
    counts.moments(roots, means, variances, count);
    substep.timeVariances(rates, ends, means, variances, count);
    substep.timeMeans(rates, ends, means, count);
    System.arraycopy(ends, 0, rates, 0, count);
    FastNormal.quantiles(uniforms, roots, count);
    GammaTable.quantiles(means, variances, roots, ends, count);
    double[] times = draws.times(step);
    for (int i = 0; i < count; i++) {
      times[i] += means[i];
    }
  }

  private void noises(
      double[] before, double[] after, double[] times, double length, double[] noises, int count) {
    double kappa = clock.kappa();
    double inflow = kappa * clock.theta() * length;
    double factor = 1 / clock.xi();
    for (int i = 0; i < count; i++) {
      noises[i] = (after[i] - before[i] - inflow + kappa * times[i]) * factor;
    }
  }

  /**
   * An error in the mean of a rate lasts while the clock remembers it; both kinds reach M over ξ.
   */
  @Override
  public double errorBound(double perTime, double perNoise) {
    double years = years(request);
    double shown = clock.meanTime(clock.v0(), years);
    double inRates = 0;
    double inTimes = BesselCount.MEAN_ERROR * shown;
    for (int step = 0; step < substeps.length; step++) {
      int parts = request.substeps(step);
      double length = request.length(step) / Math.max(parts, 1);
      inRates +=
          parts
              * substeps[step].spread()
              / 2
              * (nextRates.meanError() + NoncentralChiTable.LEAST_DEGREES);
      // Given both ends, I has a variance below ξ²h² I/12, and a scale below ξ²h²/12.
      double scale = Math.pow(clock.xi() * length, 2) / 12;
      inTimes +=
          parts == 0
              ? 0
              : parts * GammaTable.MEAN_ERROR * (scale + Math.sqrt(scale * shown * length / years));
    }
    return perTime * (inTimes + inRates * Decay.integral(clock.kappa(), years))
        + perNoise * (inRates + clock.kappa() * inTimes) / clock.xi();
  }

  @Override
  public double cost() {
    return SUBSTEP_COST * total + SCORE_COST * splits;
  }

  /**
   * Draws a clock whose ξ is 0, or as good as 0, as the limit of the other. The rate and the time
   * are certain, and the noise is normal, with the share that would move the rate on the score.
   */
  record Certain(CirClock clock, ClockRequest request) implements ClockStepper {
    @Override
    public int dimensions() {
      return splits(request) + total(request);
    }

    @Override
    public boolean takesScores() {
      return true;
    }

    @Override
    public void advance(ClockDraws draws) {
      int count = draws.count();
      double[] scores = draws.scratch(0);
      double[] others = draws.scratch(1);
      double rate = clock.v0();
      int split = 0;
      int shape = splits(request);
      for (int step = 0; step < request.steps(); step++) {
        double[] noises = draws.noises(step);
        Arrays.fill(noises, 0, count, 0);
        Arrays.fill(draws.times(step), 0, count, clock.meanTime(rate, request.length(step)));
        for (int left = request.substeps(step); left > 0; left--) {
          double length = request.length(step) / request.substeps(step);
          if (left > 1) {
            FastNormal.quantiles(draws.uniforms(split++), scores, count);
            splitOff(draws.scores(step), scores, left, count);
          }
          double[] own = left > 1 ? scores : draws.scores(step);
          FastNormal.quantiles(draws.uniforms(shape++), others, count);
          double time = clock.meanTime(rate, length);
          double explained = Math.min(explainedVariance(rate, length), time);
          double onScore = Math.sqrt(explained);
          double onOther = Math.sqrt(time - explained);
          for (int i = 0; i < count; i++) {
            noises[i] += onScore * own[i] + onOther * others[i];
          }
          rate += (clock.theta() - rate) * clock.kappa() * Decay.integral(clock.kappa(), length);
        }
        Arrays.fill(draws.rates(step), 0, count, rate);
      }
    }

    /** Returns the variance of the regression of M on ∫ exp(−κ(h − s)) dM, which moves the rate. */
    private double explainedVariance(double rate, double length) {
      double fading = Math.exp(-clock.kappa() * length);
      double memory = Decay.integral(clock.kappa(), length);
      double covariance = clock.theta() * memory + (rate - clock.theta()) * length * fading;
      double variance = memory * (rate * fading + clock.theta() * clock.kappa() * memory / 2);
      return variance > 0 ? covariance * covariance / variance : 0;
    }

    /** To first order, ξ moves a price by less than ξ times the years. */
    @Override
    public double errorBound(double perTime, double perNoise) {
      return clock.xi() * years(request);
    }

    @Override
    public double cost() {
      return SCORE_COST * dimensions();
    }
  }
}

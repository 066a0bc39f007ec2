package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.pricing.Increments;
import dev.saltus.numerics.table.FastNormal;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;

/**
 * The Brownian motion W whose steps are the normal quantiles of a block's uniforms, reduced to a
 * few summaries as it goes. It belongs to one thread.
 */
final class BrownianPaths {
  /** What can be kept of a path, with its work for each date. */
  enum PathSummary {
    /** W on the last date. */
    END(0),
    /** The weighted sum of W over the dates. */
    SUM(UnitCosts.PASS),
    /** The weighted sum of exp(W). */
    SUM_OF_EXPONENTIALS(UnitCosts.EXP),
    /** The peak of sign × W over today and the dates, had the same normals driven even steps. */
    PEAK(3 * UnitCosts.PASS),
    /** The supremum of sign × W over all times. That takes one further uniform a date. */
    SUPREMUM(UnitCosts.EXP);

    final double cost;

    PathSummary(double cost) {
      this.cost = cost;
    }
  }

  /**
   * Which motion is run, and how it is summarised.
   *
   * @param weights on each date
   */
  record Coupling(
      BrownianMotion motion,
      Increments increments,
      TimedSteps steps,
      ExtremeSide side,
      IntToDoubleFunction weights) {
    /**
     * Returns what multiplies a step's normal; under a negative loading the asset falls with it.
     */
    double deviation(double step) {
      return Math.copySign(motion.sigma() * Math.sqrt(step), increments.loading(0, 0));
    }

    /** Returns the mean of the weighted sum of W. */
    double meanOfSum() {
      return motion.drift() * integral(1);
    }

    /** Returns the variance of the weighted sum of W. */
    double varianceOfSum() {
      return motion.sigma() * motion.sigma() * integral(2);
    }

    /** Returns the integral over time of a power of the weight that is still to come. */
    private double integral(int power) {
      double later = 0;
      double sum = 0;
      for (int date = increments.dates() - 1; date >= 0; date--) {
        later += weights.applyAsDouble(date);
        sum += increments.length(date) * Math.pow(later, power);
      }
      return sum;
    }
  }

  private final Coupling coupling;
  private final Set<PathSummary> wanted;
  private final Map<PathSummary, double[]> rows = new EnumMap<>(PathSummary.class);
  private double[] normals = new double[0];
  private double[] evenLevels = new double[0];

  BrownianPaths(Coupling coupling, Set<PathSummary> wanted) {
    this.coupling = coupling;
    this.wanted = wanted;
  }

  /** Returns a wanted summary of each path of the last block. */
  double[] row(PathSummary summary) {
    return rows.computeIfAbsent(summary, unused -> new double[0]);
  }

  void run(SampleBlock block) {
    int count = block.count();
    normals = RowArithmetic.zeroed(normals, count);
    evenLevels = RowArithmetic.zeroed(evenLevels, count);
    for (PathSummary summary : PathSummary.values()) {
      rows.put(summary, RowArithmetic.zeroed(row(summary), count));
    }
    double[] levels = row(PathSummary.END);
    for (int date = 0; date < coupling.increments().dates(); date++) {
      if (date >= coupling.steps().first()) {
        advance(block, date);
      }
      summarise(levels, coupling.weights().applyAsDouble(date), count);
    }
  }

  private void advance(SampleBlock block, int date) {
    int count = block.count();
    double step = coupling.increments().length(date);
    double drift = coupling.motion().drift();
    FastNormal.quantiles(block.uniforms(date, 0), normals, count);
    if (wanted.contains(PathSummary.SUPREMUM)) {
      raiseSuprema(block.extraUniforms(date), coupling.deviation(step), drift * step, count);
    }
    if (wanted.contains(PathSummary.PEAK)) {
      double evenStep = coupling.steps().length();
      RowArithmetic.advance(
          coupling.deviation(evenStep), normals, drift * evenStep, evenLevels, count);
      RowArithmetic.raise(coupling.side().sign, evenLevels, 0, row(PathSummary.PEAK), count);
    }
    RowArithmetic.advance(
        coupling.deviation(step), normals, drift * step, row(PathSummary.END), count);
  }

  private void summarise(double[] levels, double weight, int count) {
    if (wanted.contains(PathSummary.SUM)) {
      RowArithmetic.addMultiple(weight, levels, row(PathSummary.SUM), count);
    }
    if (wanted.contains(PathSummary.SUM_OF_EXPONENTIALS)) {
      double[] sums = row(PathSummary.SUM_OF_EXPONENTIALS);
      for (int i = 0; i < count; i++) {
        sums[i] += weight * Math.exp(levels[i]);
      }
    }
  }

  /**
   * A bridge that rises by y with variance v peaks at (y + √(y² − 2v log U)) / 2 above its start.
   * That passes a height g only if 2g(g − y) < −v log U, and −log U ≤ (1 − U)/U spares most of the
   * logarithms.
   */
  private void raiseSuprema(double[] uniforms, double deviation, double drift, int count) {
    double[] levels = row(PathSummary.END);
    double[] suprema = row(PathSummary.SUPREMUM);
    double sign = coupling.side().sign;
    double variance = deviation * deviation;
    for (int i = 0; i < count; i++) {
      double start = sign * levels[i];
      double rise = sign * (deviation * normals[i] + drift);
      double gap = suprema[i] - start;
      double u = uniforms[i];
      if (2 * gap * (gap - rise) * u < variance * (1 - u)) {
        double peak = (rise + Math.sqrt(rise * rise - 2 * variance * Math.log(u))) / 2;
        suprema[i] = Math.max(suprema[i], start + peak);
      }
    }
  }
}

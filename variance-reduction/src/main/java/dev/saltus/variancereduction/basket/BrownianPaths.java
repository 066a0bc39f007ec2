package dev.saltus.variancereduction.basket;

import dev.saltus.api.control.SampleBlock;
import dev.saltus.api.pricing.Dynamics;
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
  enum Summary {
    /** W on the last date. */
    END(0),
    /** The weighted sum of W over the dates. */
    SUM(Work.PASS),
    /** The weighted sum of exp(W). */
    SUM_OF_EXPONENTIALS(Work.EXP),
    /** The peak of sign × W over today and the dates, had the same normals driven even steps. */
    PEAK(3 * Work.PASS),
    /** The supremum of sign × W over all times. That takes one further uniform a date. */
    SUPREMUM(Work.EXP);

    final double cost;

    Summary(double cost) {
      this.cost = cost;
    }
  }

  /**
   * Which motion is run, and how it is summarised.
   *
   * @param weights on each date
   */
  record Plan(
      BrownianMotion motion,
      Dynamics dynamics,
      Steps steps,
      Side side,
      IntToDoubleFunction weights) {
    /**
     * Returns what multiplies a step's normal; under a negative loading the asset falls with it.
     */
    double deviation(double step) {
      return Math.copySign(motion.sigma() * Math.sqrt(step), dynamics.loading(0, 0));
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
      for (int date = dynamics.dates() - 1; date >= 0; date--) {
        later += weights.applyAsDouble(date);
        sum += dynamics.step(date) * Math.pow(later, power);
      }
      return sum;
    }
  }

  private final Plan plan;
  private final Set<Summary> wanted;
  private final Map<Summary, double[]> rows = new EnumMap<>(Summary.class);
  private double[] normals = new double[0];
  private double[] evenLevels = new double[0];

  BrownianPaths(Plan plan, Set<Summary> wanted) {
    this.plan = plan;
    this.wanted = wanted;
  }

  /** Returns a wanted summary of each path of the last block. */
  double[] row(Summary summary) {
    return rows.computeIfAbsent(summary, unused -> new double[0]);
  }

  void run(SampleBlock block) {
    int count = block.count();
    normals = Rows.zeroed(normals, count);
    evenLevels = Rows.zeroed(evenLevels, count);
    for (Summary summary : Summary.values()) {
      rows.put(summary, Rows.zeroed(row(summary), count));
    }
    double[] levels = row(Summary.END);
    for (int date = 0; date < plan.dynamics().dates(); date++) {
      if (date >= plan.steps().first()) {
        advance(block, date);
      }
      summarise(levels, plan.weights().applyAsDouble(date), count);
    }
  }

  private void advance(SampleBlock block, int date) {
    int count = block.count();
    double step = plan.dynamics().step(date);
    double drift = plan.motion().drift();
    FastNormal.quantiles(block.uniforms(date, 0), normals, count);
    if (wanted.contains(Summary.SUPREMUM)) {
      raiseSuprema(block.extraUniforms(date), plan.deviation(step), drift * step, count);
    }
    if (wanted.contains(Summary.PEAK)) {
      double evenStep = plan.steps().length();
      Rows.advance(plan.deviation(evenStep), normals, drift * evenStep, evenLevels, count);
      Rows.raise(plan.side().sign, evenLevels, 0, row(Summary.PEAK), count);
    }
    Rows.advance(plan.deviation(step), normals, drift * step, row(Summary.END), count);
  }

  private void summarise(double[] levels, double weight, int count) {
    if (wanted.contains(Summary.SUM)) {
      Rows.addMultiple(weight, levels, row(Summary.SUM), count);
    }
    if (wanted.contains(Summary.SUM_OF_EXPONENTIALS)) {
      double[] sums = row(Summary.SUM_OF_EXPONENTIALS);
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
    double[] levels = row(Summary.END);
    double[] suprema = row(Summary.SUPREMUM);
    double sign = plan.side().sign;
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

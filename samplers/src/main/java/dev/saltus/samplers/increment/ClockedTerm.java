package dev.saltus.samplers.increment;

import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.Subordination;
import dev.saltus.api.sampling.Draws;
import dev.saltus.numerics.FastNormal;

/**
 * θZ + σ√Z N, with the clock Z drawn from a table of its quantiles.
 *
 * @param clockDrift the certain part of Z, which its table leaves out
 */
record ClockedTerm(Subordination part, QuantileTable table, double clockDrift) implements Term {
  /** The largest values of |x| n(x) / 2 and of n(x), for the normal density n. */
  private static final double SPREAD_EFFECT = 0.121;

  private static final double SHIFT_EFFECT = 0.4;

  private static final int OCTAVES = 52;

  @Override
  public void addTo(Draws draws, int firstDimension) {
    double[] clocks = draws.uniforms(firstDimension);
    double[] normals = draws.uniforms(firstDimension + dimensions() - 1);
    double[] increments = draws.increments();
    for (int i = 0; i < draws.count(); i++) {
      double z = clock(clocks[i]);
      increments[i] +=
          part.theta() * z + part.sigma() * Math.sqrt(z) * FastNormal.quantile(normals[i]);
    }
  }

  /** A table may stray below 0 by as much as its error, where no clock can be. */
  private double clock(double uniform) {
    return clockDrift + Math.max(0, table.quantile(uniform));
  }

  @Override
  public double cost() {
    return 3;
  }

  @Override
  public int dimensions() {
    return part.sigma() == 0 ? 1 : 2;
  }

  /**
   * Carries the table's error over to the increment. An error δ in Z moves the increment by up to
   * |θ|δ + σ√δ on average, and that root is reached if the clock is often near 0. If it seldom is,
   * the change in the increment's cdf is the better bound, and is proportional to δ.
   *
   * @param clockDeviation the standard deviation of Z
   * @param deviation that of the whole increment
   * @param diffusion the variance of the increment's Brownian term, which smooths its cdf
   */
  double errorBound(double clockDeviation, double deviation, double diffusion) {
    double error = table.errorBound() * clockDeviation;
    if (error == 0 || deviation == 0) {
      return table.errorBound();
    }
    double shift = Math.abs(part.theta()) * error;
    double spread = part.sigma() * part.sigma() * error;
    double inX = (shift + Math.sqrt(spread)) / deviation;
    double inU = 0;
    for (int octave = 1; octave <= OCTAVES; octave++) {
      double mass = Math.scalb(1.0, -octave);
      double variance = diffusion + part.sigma() * part.sigma() * Math.max(0, clock(mass) - error);
      double change =
          variance == 0
              ? 1
              : SPREAD_EFFECT * spread / variance + SHIFT_EFFECT * shift / Math.sqrt(variance);
      inU += mass * Math.min(1, change);
    }
    return table.errorBound() + Math.min(inX, inU);
  }
}

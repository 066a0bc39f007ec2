package dev.saltus.pricers.fouriersampling.internal.density;

import java.util.Arrays;

/**
 * The density of ±sinh t, where the log of the density of t is linear between nodes and beyond the
 * last. Its quantile has a closed form, and a weight uses this very density, so the table's
 * coarseness costs variance and causes no bias.
 */
public final class TabulatedDensity implements FrequencyDensity {
  private final double[] nodes;
  private final double[] logDensities;
  private final double[] densities;
  private final double[] slopes;

  /** Minus the chance of exceeding each node, so that the entries increase. */
  private final double[] negatedTails;

  /**
   * Normalises a table.
   *
   * @param heights the log of the density of t at each node, up to a constant
   * @param finalDecay the rate at which that falls beyond the last node
   */
  TabulatedDensity(double[] nodes, double[] heights, double finalDecay) {
    int last = nodes.length - 1;
    double[] tails = new double[nodes.length];
    this.nodes = nodes;
    this.slopes = new double[nodes.length];
    slopes[last] = -finalDecay;
    tails[last] = Math.exp(heights[last]) / finalDecay;
    for (int k = last - 1; k >= 0; k--) {
      double width = nodes[k + 1] - nodes[k];
      double rise = heights[k + 1] - heights[k];
      slopes[k] = rise / width;
      double growth = rise == 0 ? 1 : Math.expm1(rise) / rise;
      tails[k] = tails[k + 1] + Math.exp(heights[k]) * width * growth;
    }
    double total = tails[0];
    this.negatedTails = Arrays.stream(tails).map(tail -> -tail / total).toArray();
    this.logDensities = Arrays.stream(heights).map(height -> height - Math.log(total)).toArray();
    this.densities = Arrays.stream(logDensities).map(Math::exp).toArray();
  }

  @Override
  public double draw(double tail, double[] out, int index) {
    int cell = cell(negatedTails, -tail);
    double flat = (-negatedTails[cell] - tail) / densities[cell];
    double offset;
    if (cell == nodes.length - 1) {
      offset = Math.log(-tail / negatedTails[cell]) / slopes[cell];
    } else {
      offset = slopes[cell] == 0 ? flat : Math.log1p(slopes[cell] * flat) / slopes[cell];
    }
    double growth = Math.exp(nodes[cell] + offset);
    out[index] = (growth - 1 / growth) / 2;
    return logDensities[cell] + slopes[cell] * offset - Math.log(growth + 1 / growth);
  }

  @Override
  public double logDensity(double x) {
    double cosh = Math.sqrt(1 + x * x);
    double t = Math.log(Math.abs(x) + cosh);
    int cell = cell(nodes, t);
    return logDensities[cell] + slopes[cell] * (t - nodes[cell]) - Math.log(2 * cosh);
  }

  /** Returns the last index whose entry is at most the key. */
  private static int cell(double[] increasing, double key) {
    int found = Arrays.binarySearch(increasing, key);
    return found >= 0 ? found : -found - 2;
  }
}

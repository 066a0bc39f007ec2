package dev.saltus.inverters.internal.table;

import java.util.Arrays;

/** The table of a law that has no spread. */
public record ConstantTable(double value) implements SizedTable {
  @Override
  public double quantile(double u) {
    return value;
  }

  @Override
  public void quantiles(double[] u, double[] x, double[] growth, int count) {
    Arrays.fill(x, 0, count, value);
    Arrays.fill(growth, 0, count, Math.exp(value));
  }

  @Override
  public double cdf(double x) {
    return x >= value ? 1 : 0;
  }

  @Override
  public double errorBound() {
    return 0;
  }

  @Override
  public long bytes() {
    return 256;
  }

  @Override
  public double cost() {
    return 1;
  }
}

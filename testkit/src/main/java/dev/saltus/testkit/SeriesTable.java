package dev.saltus.testkit;

import dev.saltus.api.PricingException;
import dev.saltus.api.inversion.QuantileTable;
import dev.saltus.api.model.CharacteristicFunction;
import java.util.Arrays;
import org.apache.commons.numbers.complex.Complex;

/**
 * A quantile table from the cosine series of a smooth law with light tails, interpolated linearly
 * on a fine even grid.
 */
final class SeriesTable implements QuantileTable {
  private static final int CELLS = 1 << 13;
  private static final int MAX_TERMS = 4000;
  private static final double LOG_TAIL = -23;

  private final double lowest;
  private final double spacing;
  private final double[] cdf = new double[CELLS + 1];

  SeriesTable(CharacteristicFunction law) {
    lowest = end(law, law.strip().lower());
    double length = end(law, law.strip().upper()) - lowest;
    spacing = length / CELLS;
    double[] sines = new double[2 * CELLS];
    Arrays.setAll(sines, j -> Math.sin(Math.PI * j / CELLS));
    Arrays.setAll(cdf, j -> (double) j / CELLS);
    for (int k = 1; ; k++) {
      double u = k * Math.PI / length;
      Complex log = law.log(Complex.ofCartesian(u, 0));
      if (log.getReal() < LOG_TAIL) {
        break;
      }
      if (k == MAX_TERMS) {
        throw new PricingException(
            "the reference simulation needs a smooth law: add a diffusion or take longer steps");
      }
      double weight = 2 / (k * Math.PI) * log.subtractImaginary(u * lowest).exp().getReal();
      for (int j = 1; j < CELLS; j++) {
        cdf[j] += weight * sines[(k * j) % sines.length];
      }
    }
    for (int j = 1; j < CELLS; j++) {
      cdf[j] = Math.min(1, Math.max(cdf[j], cdf[j - 1]));
    }
  }

  /** Returns the nearest point at which Chernoff's bound makes a tail negligible. */
  private static double end(CharacteristicFunction law, double stripEnd) {
    double nearest = Double.POSITIVE_INFINITY;
    double sign = Math.signum(stripEnd);
    for (double z = Math.min(0.95 * Math.abs(stripEnd), 4096); z > 0.01; z *= 0.8) {
      double distance = (law.logMgf(sign * z) - LOG_TAIL) / z;
      nearest = distance < nearest ? distance : nearest;
    }
    if (Double.isInfinite(nearest)) {
      throw new PricingException("the reference simulation needs exponential tails on both sides");
    }
    return sign * nearest;
  }

  @Override
  public double quantile(double u) {
    int cell = 0;
    for (int half = CELLS / 2; half > 0; half /= 2) {
      cell += cdf[cell + half] < u ? half : 0;
    }
    double mass = cdf[cell + 1] - cdf[cell];
    return lowest + spacing * (cell + (mass > 0 ? (u - cdf[cell]) / mass : 0));
  }

  @Override
  public void quantiles(double[] u, double[] x, double[] growth, int count) {
    for (int i = 0; i < count; i++) {
      x[i] = quantile(u[i]);
      growth[i] = Math.exp(x[i]);
    }
  }

  @Override
  public double cdf(double x) {
    double place = Math.max(0, Math.min(CELLS, (x - lowest) / spacing));
    int cell = Math.min((int) place, CELLS - 1);
    return cdf[cell] + (place - cell) * (cdf[cell + 1] - cdf[cell]);
  }

  @Override
  public double errorBound() {
    double bend = 0;
    for (int j = 1; j < CELLS; j++) {
      bend = Math.max(bend, Math.abs(cdf[j + 1] - 2 * cdf[j] + cdf[j - 1]));
    }
    return Math.max(bend / 4, spacing * spacing);
  }
}

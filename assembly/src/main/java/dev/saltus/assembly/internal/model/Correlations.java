package dev.saltus.assembly.internal.model;

import dev.saltus.api.Range;
import dev.saltus.api.model.Cumulants;
import dev.saltus.api.model.LevyModel;
import dev.saltus.api.model.MultiAssetModel;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.apache.commons.numbers.complex.Complex;

/** The correlations of a multi-asset model's log-returns, which are the same at every horizon. */
public final class Correlations {
  private Correlations() {}

  /** Returns the matrix, or nothing if an asset's variance is 0 or not known to be finite. */
  public static Optional<List<List<Double>>> of(MultiAssetModel model) {
    double[] variances = model.factors().stream().mapToDouble(Correlations::variance).toArray();
    double[] deviations = new double[model.assets()];
    Arrays.setAll(deviations, asset -> Math.sqrt(covariance(model, variances, asset, asset)));
    if (!Arrays.stream(deviations).allMatch(Range.positive()::contains)) {
      return Optional.empty();
    }
    List<List<Double>> rows = new ArrayList<>();
    for (int a = 0; a < deviations.length; a++) {
      List<Double> row = new ArrayList<>();
      for (int b = 0; b < deviations.length; b++) {
        row.add(a == b ? 1 : covariance(model, variances, a, b) / (deviations[a] * deviations[b]));
      }
      rows.add(row);
    }
    return Optional.of(rows);
  }

  private static double covariance(MultiAssetModel model, double[] variances, int a, int b) {
    double sum = 0;
    for (int factor = 0; factor < variances.length; factor++) {
      sum += model.loading(a, factor) * model.loading(b, factor) * variances[factor];
    }
    return sum;
  }

  /** Re ψ(h) = −c₂h²/2 + c₄h⁴/24 − ..., and two values of h remove the term in c₄. */
  private static double variance(LevyModel factor) {
    Optional<Cumulants> cumulants = factor.cumulants();
    if (cumulants.isPresent()) {
      return cumulants.get().variance();
    }
    double h = 0.01 * Math.min(1, Math.min(-factor.strip().lower(), factor.strip().upper()));
    double near = factor.exponent(Complex.ofCartesian(h, 0)).getReal();
    double far = factor.exponent(Complex.ofCartesian(2 * h, 0)).getReal();
    return (far - 16 * near) / (6 * h * h);
  }
}

package dev.saltus.api.model;

import java.util.List;
import java.util.OptionalDouble;

/** Log-returns X = ΛZ: a matrix of loadings applied to independent Lévy factors. */
public interface MultiAssetModel extends Model {
  /** Returns the factors Z. */
  List<LevyModel> factors();

  /** Returns the entry of Λ, of either sign, by which a factor moves an asset. */
  double loading(int asset, int factor);

  @Override
  int assets();

  /**
   * Returns the correlation of two assets' log-returns, which is the same over every period. There
   * is none if an asset never moves, or loads on a factor that declares no cumulants.
   */
  default OptionalDouble correlation(int first, int second) {
    double correlation =
        covariance(first, second)
            / Math.sqrt(covariance(first, first) * covariance(second, second));
    return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
  }

  private double covariance(int first, int second) {
    double covariance = 0;
    for (int factor = 0; factor < factors().size(); factor++) {
      double weight = loading(first, factor) * loading(second, factor);
      if (weight != 0) {
        covariance +=
            weight * factors().get(factor).cumulants().map(Cumulants::variance).orElse(Double.NaN);
      }
    }
    return covariance;
  }
}

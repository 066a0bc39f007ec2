package dev.saltus.api.model;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;

/**
 * Log-returns X = ΛZ: a matrix of loadings applied to independent factors, each any model of one
 * asset. If all are Lévy processes, it is a {@link MultiAssetModel}.
 */
public interface LinearFactorModel extends Model {
  /**
   * Returns the model with a row of loadings for each asset; a {@link MultiAssetModel} if it can
   * be.
   */
  static LinearFactorModel of(List<? extends Model> factors, List<List<Double>> loadings) {
    return LoadedFactors.of(factors, loadings);
  }

  /** Returns the factors Z. */
  List<? extends Model> factors();

  /** Returns the entry of Λ, of either sign, by which a factor moves an asset. */
  double loading(int asset, int factor);

  @Override
  int assets();

  /** Returns an asset's row of Λ. */
  default List<Double> loadingsOf(int asset) {
    return IntStream.range(0, factors().size()).mapToObj(f -> loading(asset, f)).toList();
  }

  /** Returns one asset's log-return as a model of its own, if its law is known. */
  default Optional<MarginalModel> margin(int asset) {
    return factors().stream().allMatch(AdditiveModel.class::isInstance)
        ? Optional.of(
            AdditiveCombination.of(
                factors().stream().map(AdditiveModel.class::cast).toList(), loadingsOf(asset)))
        : Optional.empty();
  }

  /**
   * Returns the correlation of two assets' log-returns from today to a time above 0. There is none
   * if an asset does not move, or loads on a factor that declares no cumulants.
   */
  default OptionalDouble correlation(int first, int second, double time) {
    double correlation =
        covariance(first, second, time)
            / Math.sqrt(covariance(first, first, time) * covariance(second, second, time));
    return Double.isNaN(correlation) ? OptionalDouble.empty() : OptionalDouble.of(correlation);
  }

  private double covariance(int first, int second, double time) {
    double covariance = 0;
    for (int factor = 0; factor < factors().size(); factor++) {
      double weight = loading(first, factor) * loading(second, factor);
      if (weight != 0) {
        Optional<Cumulants> cumulants =
            factors().get(factor) instanceof MarginalModel marginal
                ? marginal.logReturn(time).cumulants()
                : Optional.empty();
        covariance += weight * cumulants.map(Cumulants::variance).orElse(Double.NaN);
      }
    }
    return covariance;
  }

  @Override
  default Model seenAfter(double elapsed) {
    List<Model> later = factors().stream().map(factor -> factor.seenAfter(elapsed)).toList();
    return later.equals(factors())
        ? this
        : of(later, IntStream.range(0, assets()).mapToObj(this::loadingsOf).toList());
  }
}

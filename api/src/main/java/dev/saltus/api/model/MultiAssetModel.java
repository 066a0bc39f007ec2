package dev.saltus.api.model;

import java.util.List;
import java.util.OptionalDouble;

/** Log-returns X = ΛZ: a matrix of loadings applied to independent Lévy factors. */
public interface MultiAssetModel extends LinearFactorModel {
  @Override
  List<LevyModel> factors();

  @Override
  double loading(int asset, int factor);

  @Override
  int assets();

  /**
   * Returns the correlation of two assets' log-returns, which is the same over every period. There
   * is none if an asset never moves, or loads on a factor that declares no cumulants.
   */
  default OptionalDouble correlation(int first, int second) {
    return correlation(first, second, 1);
  }
}
